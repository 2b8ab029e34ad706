export * from "../table/findings";
