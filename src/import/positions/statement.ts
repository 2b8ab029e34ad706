// Which sections of a statement list what is held, as against its trades, its cash and its gains.
import { cached } from "../../core/collections";
import { isNumeric } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { parseSymbol, parseType } from "../cells/symbols";
import { type MaybeCell, type Row, textOf } from "../cells/text";
import { headerKey } from "../table/columns";
import { headerRowsOf, type Section, sectionsOf } from "../table/sections";
import type { Grid, Sheet } from "../types";
import { POSITION_COLUMNS } from "./columns";
import { parseKind } from "./words";

export interface Part extends Section {
  /** The words that start each of its rows, or else the line above its header. */
  readonly title: string;
}

export interface Statement {
  readonly sheet: Sheet;
  readonly holdings: readonly Part[];
  /** Those that have quantities too, but of something else. */
  readonly others: readonly Part[];
}

export const HOLDINGS_TITLE = /(?<!closed )\b(?:positions|holdings)\b/i;
const ACTIVITY_TITLE =
  /\b(?:trades|transactions|activity|orders|history|transfers|corporate actions|accruals|performance|profits? and loss(?:es)?|realized|closed)\b/i;
/** Headers that no list of holdings has. */
const ACTIVITY_HEADER =
  /^(?:exectime|timeplaced|trans(?:action)?(?:type|code|date)|activity(?:date|type|description)|proceeds|poseffect|ordertype|tradeid|debit|credit|datesold)$/;
/** Headers that a desk's own list of open trades may have too. */
const TRADE_HEADER = /^(?:tradedate|datetime|settle(?:ment)?date|(?:ib)?commissions?|fees|action|buysell|paydate)$/;
/** These may count money. */
const VAGUE_QUANTITY = /^(?:amount|size)$/;
const NAMING_COLUMNS = ["symbol", "underlying", "type", "strike", "description"] as const;

const namesOf = (cell: MaybeCell): ReturnType<typeof POSITION_COLUMNS.namedBy> => POSITION_COLUMNS.namedBy(cell);
const filledOf = (row: Row = []): Row => row.filter((cell) => !isEmpty(cell));

/** A section whose rows all start as its header does ends with them. One that opens with BOS ends at EOS. */
function partOf(section: Section): Part {
  const { sheet, headerRow, header, body } = section;
  const tag = textOf(header[0]);
  const upTo = (isPast: (row: Row) => boolean): Grid => body.slice(0, (body.findIndex(isPast) + 1 || Infinity) - 1);
  if (tag !== "" && !isEmpty(header[0]) && textOf(body[0]?.[0]) === tag) {
    return { ...section, title: tag, body: upTo((row) => !isEmpty(row[0]) && textOf(row[0]) !== tag) };
  }
  const above = [1, 2].map((rows) => filledOf(sheet.grid[headerRow - rows])).find((row) => row.length > 0) ?? [];
  if (above[0] !== "BOS") return { ...section, title: above.length === 1 ? textOf(above[0]) : "" };
  return { ...section, title: textOf(above[2]), body: upTo((row) => row[0] === "EOS" && row[1] === above[1]) };
}

/** The first of the lists that is not empty. */
function firstFilled(...lists: readonly (readonly Part[])[]): readonly Part[] {
  return lists.find((list) => list.length > 0) ?? [];
}

export function statementOf(sheet: Sheet, withoutQuantities: boolean): Statement {
  const named = cached(namesOf);
  const needed = withoutQuantities ? NAMING_COLUMNS : (["quantity"] as const);
  const isNeeded = (cell: MaybeCell): boolean => needed.some((name) => named(cell).has(name));

  let hasHeader = false;
  // The first header may have one known word. Further down it takes more, or a damaged position could pass for one.
  function isHeader(row: Row): boolean {
    const filled = filledOf(row);
    if (filled.some((cell) => isNumeric(cell) || parseType(cell) || parseSymbol(cell))) return false;
    const isKnown = (cell: MaybeCell): boolean =>
      named(cell).has("quantity") ||
      (named(cell).size > 0 && textOf(cell).length > 2 && (parseKind(cell) ?? "cash") === "cash") ||
      ACTIVITY_HEADER.test(headerKey(cell));
    const isSure = (cell: MaybeCell): boolean => isNeeded(cell) && !HOLDINGS_TITLE.test(textOf(cell));
    const isFirst = !hasHeader && filled.length > (withoutQuantities ? 0 : 1) && filled.some(isSure);
    hasHeader ||= isFirst;
    return isFirst || filled.filter(isKnown).length >= 2 || /^header$/i.test(textOf(row[1]));
  }

  const parts = sectionsOf(sheet, headerRowsOf(sheet.grid, isHeader)).map(partOf);
  const headed = parts.filter(({ header }) => header.some(isNeeded));
  const hasRows = ({ body }: Part): boolean => body.some((row) => !row.every(isEmpty));
  const counted = headed.some(hasRows)
    ? headed.filter((part) => hasRows(part) || filledOf(part.header).length > 3)
    : headed;
  const has = ({ header }: Part, pattern: RegExp): boolean => header.some((cell) => pattern.test(headerKey(cell)));
  const isTitled = ({ title }: Part): boolean => HOLDINGS_TITLE.test(title);
  const isActivity = (part: Part): boolean =>
    !isTitled(part) && (has(part, ACTIVITY_HEADER) || (parts.length > 1 && ACTIVITY_TITLE.test(part.title)));
  const possible = counted.filter((part) => !isActivity(part));
  const sure = possible.filter((part) =>
    part.header.some((cell) => isNeeded(cell) && !VAGUE_QUANTITY.test(headerKey(cell))),
  );
  const holdings = firstFilled(
    sure.filter((part) => isTitled(part) && part.title === textOf(part.header[0])),
    sure.some((part) => !has(part, TRADE_HEADER))
      ? sure.filter(
          (part) => isTitled(part) || part.header.filter((cell) => TRADE_HEADER.test(headerKey(cell))).length < 2,
        )
      : sure,
    possible,
  );
  const chosen = new Set(holdings);
  return {
    sheet,
    holdings,
    others: counted.filter((part) => !chosen.has(part) && part.body.some((row) => row.some(isNumeric))),
  };
}
