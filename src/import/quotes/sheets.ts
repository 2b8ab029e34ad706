export * from "../table/sheets";
