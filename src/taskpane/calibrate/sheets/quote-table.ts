import type { FittedModel, FittedQuote } from "../../../calibration/types";
import { asQuoted } from "../../../calibration/chain/chain";
import { address, type Area, type Block, calculated, cell, down, type Look, type Value } from "../../workbook/plan";
import { expiryName } from "../quotes/types";

const PRICE: Look = { format: "#,##0.0000" };
const VOL: Look = { format: "0.00%" };

/** The formulas for the columns of the fit's prices and volatilities, from those that describe the options. */
export type ModelColumns = (
  columns: Readonly<Record<"years" | "strike" | "type" | "modelPrice" | "modelVol", Block>> & {
    /** For a fit that marks the options as they are quoted, where it was fitted to others. */
    readonly quoted?: Readonly<Record<"type" | "mark", Block>>;
  },
) => Block[];

export type QuoteColumns = Readonly<
  Record<"strike" | "bid" | "ask" | "priceError" | "marketVol" | "modelVol" | "volError", Area>
>;

export function isCounted({ used, unavailable }: FittedQuote): boolean {
  return used && !unavailable;
}

export function hasVolError(quote: FittedQuote): boolean {
  return isCounted(quote) && quote.vol !== null && quote.modelVol !== null;
}

function noteOn({ used, unavailable, modelVol, throughParity }: FittedQuote): string | null {
  const notes = [
    unavailable && "#N/A at the fitted parameters: left out of the totals.",
    !used && "Not used by this objective.",
    !unavailable && modelVol === null && "The model gives no volatility: left out of the volatility error.",
    throughParity && "From the other type, by parity.",
  ];
  return notes.filter(Boolean).join(" ") || null;
}

/** Whether some option was fitted as another: an American one as European, or one in the money as its twin. */
export function isConverted({ expiries }: FittedModel): boolean {
  return expiries.some(({ quotes }) => quotes.some(({ quoted }) => quoted));
}

/** The quotes from row `top` on, under a header: first as quoted, with any `marks`, and then as they were fitted. */
export function quoteTable(
  fit: FittedModel,
  top: number,
  modelColumns: ModelColumns,
  marks?: readonly (number | null)[],
): { blocks: Block[]; columns: QuoteColumns } {
  const rows = fit.expiries.flatMap((expiry) => expiry.quotes.map((quote) => ({ quote, expiry })));
  const headers: Block[] = [];
  function column(
    header: string,
    pick: (quote: FittedQuote, expiry: FittedModel["expiries"][number], place: number) => Value,
    look: Look = {},
  ): Block {
    const values = rows.map(({ quote, expiry }, place) => pick(quote, expiry, place));
    headers.push(cell(top - 1, headers.length, header, { style: "header", align: look.align ?? "right" }));
    return down(top, headers.length - 1, values, look);
  }

  const expiry = column("Expiry", (_, term) => expiryName(term), { align: "left" });
  const strike = column("Strike", (quote) => quote.strike);
  const quoted = isConverted(fit) && {
    type: column("Type", (quote) => asQuoted(quote).type, { align: "right" }),
    bid: column("Bid", (quote) => asQuoted(quote).bid, PRICE),
    ask: column("Ask", (quote) => asQuoted(quote).ask, PRICE),
  };
  const mark = marks && column("Mark", (_quote, _term, place) => marks[place], PRICE);
  const premium = quoted && column("Early exercise", (quote) => asQuoted(quote).premium, PRICE);
  const asFitted = (name: string): string => (quoted ? `European ${name.toLowerCase()}` : name);
  const type = column(asFitted("Type"), (quote) => quote.type, { align: "right" });
  const bid = column(asFitted("Bid"), (quote) => quote.bid, PRICE);
  const ask = column(asFitted("Ask"), (quote) => quote.ask, PRICE);
  const priceName = quoted ? "European model" : fit.surface ? "Mark" : "Model price";
  const modelPrice = column(priceName, (quote) => (quote.unavailable ? null : quote.modelPrice), PRICE);
  const marketPrice = column(quoted ? "European market" : "Market price", (quote) => quote.price, PRICE);
  const priceError = column("Price error", (quote) => (isCounted(quote) ? quote.priceError : ""), PRICE);
  const marketVol = column("Market vol", (quote) => quote.vol, VOL);
  const modelVol = column("Model vol", (quote) => quote.modelVol, VOL);
  const volError = column("Vol error", (quote) => (hasVolError(quote) ? quote.volError : ""), VOL);
  const counts = column("Counts", (quote) => Number(quote.used), { style: "input", align: "left" });
  const years = column("Years", (_, term) => term.years, { format: "0.0000" });
  const symbol = column("Symbol", (quote) => quote.symbol, { align: "left" });
  const note = column("Note", noteOn, { style: "note", align: "left" });

  // Only #N/A is passed over. Any other error, as from a parameter out of range, shows in the totals.
  const [isOff, hasNoPrice] = [`(${address(counts)}=0)`, `ISNA(${address(modelPrice)})`];
  const hasNoVol = `ISNA(${address(modelVol)})+(${address(marketVol)}=0)`;
  const blocks = [
    ...headers,
    ...[expiry, years, strike, type, bid, ask, marketPrice, marketVol, counts, symbol, note],
    ...(quoted && premium ? [...Object.values(quoted), premium] : []),
    ...modelColumns({
      years,
      strike,
      type,
      modelPrice,
      modelVol,
      quoted: quoted && mark ? { type: quoted.type, mark } : undefined,
    }),
    calculated(`IF(${isOff}+${hasNoPrice},"",${address(modelPrice)}-${address(marketPrice)})`, priceError),
    calculated(`IF(${isOff}+${hasNoPrice}+${hasNoVol},"",${address(modelVol)}-${address(marketVol)})`, volError),
  ];
  return { blocks, columns: { strike, bid, ask, priceError, marketVol, modelVol, volError } };
}
