export * from "../facts";
