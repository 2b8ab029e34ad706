// A table's rows of totals.
import { fold } from "../../core/text";
import { type MaybeCell, textOf } from "../cells/text";

const WORD = "(?:sub-? ?)?(?:totals?|totale|totaal)|summe|gesamt(?:summe)?|ergebnis|итого?|合计|合計";
/** As in Account Total, OVERALL TOTALS and Total (USD), but not in Total Stock Market Fund. */
const TOTAL = new RegExp(
  String.raw`^(?:(?:[\p{L}\d.&]+ ){0,3}(?:${WORD})|sum|average|mean)(?: ?\(.*\)| (?:for|in|of) .*)?:?$`,
  "u",
);
const STARTS_TOTAL = new RegExp(String.raw`^(?:${WORD}|tot|sum|average|mean)(?!\p{L})`, "u");

/** Whether a cell says only that its row adds up others. SUM may still be a ticker. */
export function isTotalLabel(cell: MaybeCell): boolean {
  return typeof cell === "string" && cell.length <= 60 && TOTAL.test(fold(textOf(cell)));
}

/** A looser test, for where no name can stand: "Total calls" passes too. */
export function mayBeTotalLabel(cell: MaybeCell): boolean {
  return isTotalLabel(cell) || (typeof cell === "string" && STARTS_TOTAL.test(fold(textOf(cell))));
}
