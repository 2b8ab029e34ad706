// The words with which statements say what a row is, and which way it is held.
import type { OptionType } from "../../core/option-type";
import { fold } from "../../core/text";
import { parseType } from "../cells/symbols";
import { type MaybeCell, textOf } from "../cells/text";

/** "account" is the part of an account that holds a position, and "other" is an instrument that a book cannot hold. */
export type Kind = OptionType | "option" | "future option" | "future" | "share" | "cash" | "bond" | "account" | "other";

/** The first that matches counts, so "Equity Option" is an option. */
const KINDS: readonly (readonly [Kind, RegExp])[] = [
  ["other", /\b(?:warrants?|war|rights?|swaps?|cfds?|structured|forwards?|certificates?(?! of dep))\b/],
  ["future option", /^(?:fs?op|optfut)$|\bfutures? ?options?\b|\boptions? on futures?\b/],
  ["option", /^opt(?:idx|stk)?$|option(?:s|en)?\b|\bopcion|期权/],
  ["future", /^fut(?:idx|stk)?$|\bfutures?\b|期货/],
  ["cash", /\b(?:cash|money ?market|sweep|deposits?|forex|fx|currency|currencies)\b/],
  ["share", /\b(?:etfs?|etns?|funds?|adrs?|reits?)\b/],
  ["bond", /\b(?:bonds?|bills?|fixed income|treasury|treasuries|cds?|anleihen?)\b/],
  ["share", /\b(?:shares?|stocks?|equity|equities|common|preferred)\b/],
  ["share", /^(?:stk|eq|underlying|spot|index|aktien?|actions?|accion(?:es)?|azion[ei]|股票|акци[яи])$/],
  ["account", /^(?:margin|financing)$/],
];
const SIDES = [
  [1, /^(?:b|buy|bought|bot|bt[oc]|l|long|kauf|achat|compra|\+|\+?1)$/],
  [-1, /^(?:s|sell|sold|sld|st[oc]|ss|short|write|written|verkauf|vente|venta|[-−]1?)$/],
] as const;
/** What a broker adds to a side, as in "Sell to Open" and SELL_SHORT. */
const PURPOSE = /(?:[ _]?to)?[ _]?(?:open|close|cover|short)$/;
const LONGEST_KIND = 40;

export function parseKind(cell: MaybeCell): Kind | undefined {
  const text = textOf(cell);
  if (text.length > LONGEST_KIND) return undefined;
  const words = fold(text).replace(/_/g, " ");
  const type = parseType(words.replace(/^(?:equity|index|stock) /, ""));
  return type ?? KINDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** 1 for a word such as Buy or Long, and −1 for Sell or Short. */
export function parseSide(cell: MaybeCell): 1 | -1 | undefined {
  const text = fold(textOf(cell));
  return SIDES.find(([, pattern]) => pattern.test(text.replace(PURPOSE, "") || text))?.[0];
}
