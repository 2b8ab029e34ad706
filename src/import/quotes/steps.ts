export * from "../table/steps";
