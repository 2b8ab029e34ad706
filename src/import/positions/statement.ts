// Which sections of a statement list what is held, as against its trades, its cash and its gains.
import { cached } from "../../core/collections";
import { isNumeric } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { parseSymbol } from "../cells/symbols";
import { type MaybeCell, type Row, textOf } from "../cells/text";
import { headerKey } from "../table/columns";
import { headerRowsOf, type Section, sectionsOf } from "../table/sections";
import type { Grid, Sheet } from "../types";
import { POSITION_COLUMNS } from "./columns";
import { parseKind } from "./words";

export interface Part extends Section {
  /** The words that start each of its rows, or else the line above its header. */
  readonly title: string;
  readonly isTagged: boolean;
}

export interface Statement {
  readonly sheet: Sheet;
  readonly holdings: readonly Part[];
  /** Those that have quantities too, but of something else. */
  readonly others: readonly Part[];
  /** Those that list options under a header with no quantity. */
  readonly uncounted: readonly Part[];
}

export const HOLDINGS_TITLE = /^(?!.*\bclosed (?:positions|holdings)).*\b(?:positions|holdings)\b/i;
const ACTIVITY_TITLE =
  /\b(?:trades|transactions|activity|orders|history|transfers|corporate actions|accruals|performance|profits? and loss(?:es)?|realized|closed)\b/i;
/** Headers that only a broker's history has. */
const HISTORY_HEADER = /^(?:exectime|timeplaced|transcode|activity(?:date|type|description)|datesold)$/;
/** Headers that a desk's own list of open trades may have too. They count only beside a section without them. */
const TRADE_HEADER =
  /^(?:trade(?:date|id)|transaction(?:type|date)|datetime|settle(?:ment)?date|(?:ib)?commissions?|fees|proceeds|action|buysell|poseffect|ordertype|debit|credit|paydate)$/;
/** These may count money. */
const VAGUE_QUANTITY = /^(?:amount|size)$/;
const NAMING_COLUMNS = ["symbol", "underlying", "type", "strike", "description"] as const;

const filledOf = (row: Row = []): Row => row.filter((cell) => !isEmpty(cell));
const isMarkedHeader = (row: Row): boolean => /^header$/i.test(textOf(row[1]));
const isOptionCell = (cell: MaybeCell): boolean => /^(?:call|put)$/i.test(textOf(cell)) || parseSymbol(cell) !== null;

function countHeaders({ header }: Part, pattern: RegExp): number {
  return header.filter((cell) => pattern.test(headerKey(cell))).length;
}

/** Some statements start each row with its section's name, and others put a section between rows BOS and EOS. */
function partOf(section: Section): Part {
  const { sheet, headerRow, header, body } = section;
  const upTo = (isPast: (row: Row) => boolean): Grid => body.slice(0, (body.findIndex(isPast) + 1 || Infinity) - 1);
  const tag = textOf(header[0]);
  if (isMarkedHeader(header)) {
    // A row of data with a slip in its tag is still this section's, and so are those after it.
    const isPast = ([own, mark]: Row): boolean => !isEmpty(own) && textOf(own) !== tag && !/^data$/i.test(textOf(mark));
    return { ...section, title: tag, isTagged: true, body: upTo(isPast) };
  }
  const above = [1, 2].map((rows) => filledOf(sheet.grid[headerRow - rows])).find((row) => row.length > 0) ?? [];
  if (above[0] === "BOS") {
    const own = upTo((row) => row[0] === "EOS" && row[1] === above[1]);
    return { ...section, title: textOf(above[2]), isTagged: true, body: own };
  }
  return { ...section, title: above.length === 1 ? textOf(above[0]) : "", isTagged: false };
}

/** Of the sections that have quantities, those that list what is held. */
function holdingsAmong(counted: readonly Part[], isSure: (part: Part) => boolean): readonly Part[] {
  const isTitled = ({ title }: Part): boolean => HOLDINGS_TITLE.test(title);
  const isHistory = (part: Part): boolean =>
    countHeaders(part, HISTORY_HEADER) > 0 ||
    (ACTIVITY_TITLE.test(part.title) &&
      (counted.length > 1 || part.isTagged || /^transactions|history/i.test(part.title)));
  const possible = counted.filter((part) => isTitled(part) || !isHistory(part));
  const sure = possible.filter(isSure);
  const choices = [
    sure.filter((part) => part.isTagged && isTitled(part)),
    sure.filter((part) => isTitled(part) || countHeaders(part, TRADE_HEADER) < 2),
    sure,
    possible,
  ];
  return choices.find((parts) => parts.length > 0) ?? [];
}

export function statementOf(sheet: Sheet, withoutQuantities: boolean): Statement {
  const named = cached((cell: MaybeCell) => POSITION_COLUMNS.namedBy(cell));
  const needed = withoutQuantities ? NAMING_COLUMNS : (["quantity"] as const);
  const isNeeded = (cell: MaybeCell): boolean => needed.some((name) => named(cell).has(name));
  // Stock or P may head a column, but is likelier what a position holds.
  const isHeading = cached(
    (cell: MaybeCell): boolean =>
      named(cell).has("quantity") ||
      (named(cell).size > 0 && textOf(cell).length > 2 && (parseKind(cell) ?? "cash") === "cash") ||
      [HISTORY_HEADER, TRADE_HEADER].some((pattern) => pattern.test(headerKey(cell))),
  );

  let hasHeader = false;
  // The first header may have one known word. Further down it takes two, or a damaged position could pass for one.
  function isHeader(row: Row): boolean {
    const filled = filledOf(row);
    if (filled.some(isNumeric) || filled.some(isOptionCell)) return false;
    const isFirst =
      !hasHeader &&
      filled.length > (withoutQuantities ? 0 : 1) &&
      filled.some((cell) => isNeeded(cell) && !HOLDINGS_TITLE.test(textOf(cell)));
    hasHeader ||= isFirst;
    return isFirst || isMarkedHeader(row) || filled.filter(isHeading).length >= 2;
  }

  const parts = sectionsOf(sheet, headerRowsOf(sheet.grid, isHeader)).map(partOf);
  const counted = parts.filter(({ header }) => header.some(isNeeded));
  const isSure = ({ header }: Part): boolean =>
    header.some((cell) => isNeeded(cell) && !VAGUE_QUANTITY.test(headerKey(cell)));
  const holdings = holdingsAmong(counted, isSure);
  const chosen = new Set(holdings);
  const listsOptions = ({ header, title, isTagged, body }: Part): boolean =>
    !isTagged && !header.some(isNeeded) && !ACTIVITY_TITLE.test(title) && body.some((row) => row.some(isOptionCell));
  return {
    sheet,
    holdings,
    others: counted.filter((part) => !chosen.has(part) && part.body.some((row) => row.some(isNumeric))),
    uncounted: parts.filter((part) => part.headerRow > holdings[0]?.headerRow && listsOptions(part)),
  };
}
