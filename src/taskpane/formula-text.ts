import { address, type Area } from "./workbook/plan";

/** An area is written as its address, and `undefined` leaves the argument out. */
type FormulaArgument = Area | number | string | boolean | undefined;

/** The name under which this workbook knows one of our formulas: a manifest with a namespace puts it in the URL. */
export function formulaName(id: string): string {
  const namespace = new URLSearchParams(globalThis.location?.search).get("namespace") ?? "";
  return /^[A-Za-z][\w.]*$/.test(namespace) ? `${namespace}.${id}` : id;
}

function argumentText(argument: FormulaArgument): string {
  if (argument === undefined) return "";
  if (typeof argument === "object") return address(argument);
  return typeof argument === "string" ? `"${argument.replaceAll('"', '""')}"` : String(argument).toUpperCase();
}

/** A call of one of our formulas in Excel's English syntax, without the leading equals sign. */
export function formulaCall(id: string, args: readonly FormulaArgument[]): string {
  const given = args.slice(0, args.findLastIndex((argument) => argument !== undefined) + 1);
  return `${formulaName(id)}(${given.map(argumentText).join(",")})`;
}
