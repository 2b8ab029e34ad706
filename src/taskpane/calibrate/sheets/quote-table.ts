import type { FittedModel, FittedQuote } from "../../../calibration/types";
import { asQuoted } from "../../../calibration/chain/chain";
import { address, type Area, type Block, calculated, cell, down, type Look, type Value } from "../../workbook/plan";
import { expiryName } from "../quotes/types";

const PRICE: Look = { format: "#,##0.0000" };
const VOL: Look = { format: "0.00%" };

/** The formulas for the columns of the fit's prices and volatilities, from those that describe the options. */
export type ModelColumns = (
  columns: Readonly<Record<"years" | "strike" | "type" | "modelPrice" | "modelVol", Block>>,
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

/** The quotes from row `top` on, under a header. They are as fitted: European, whatever the file quotes. */
export function quoteTable(
  fit: FittedModel,
  top: number,
  modelColumns: ModelColumns,
): { blocks: Block[]; columns: QuoteColumns } {
  const rows = fit.expiries.flatMap((expiry) => expiry.quotes.map((quote) => ({ quote, expiry })));
  const headers: Block[] = [];
  function column(
    header: string,
    pick: (quote: FittedQuote, expiry: FittedModel["expiries"][number]) => Value,
    look: Look = {},
  ): Block {
    const values = rows.map(({ quote, expiry }) => pick(quote, expiry));
    headers.push(cell(top - 1, headers.length, header, { style: "header", align: look.align ?? "right" }));
    return down(top, headers.length - 1, values, look);
  }

  const expiry = column("Expiry", (_, term) => expiryName(term), { align: "left" });
  const years = column("Years", (_, term) => term.years, { format: "0.0000" });
  const strike = column("Strike", (quote) => quote.strike);
  const type = column("Type", (quote) => quote.type, { align: "right" });
  const bid = column("Bid", (quote) => quote.bid, PRICE);
  const ask = column("Ask", (quote) => quote.ask, PRICE);
  const marketPrice = column("Market price", (quote) => quote.price, PRICE);
  const modelPrice = column("Model price", (quote) => (quote.unavailable ? null : quote.modelPrice), PRICE);
  const priceError = column("Price error", (quote) => (isCounted(quote) ? quote.priceError : ""), PRICE);
  const marketVol = column("Market vol", (quote) => quote.vol, VOL);
  const modelVol = column("Model vol", (quote) => quote.modelVol, VOL);
  const volError = column("Vol error", (quote) => (hasVolError(quote) ? quote.volError : ""), VOL);
  const counts = column("Counts", (quote) => Number(quote.used), { style: "input", align: "left" });
  const symbol = column("Symbol", (quote) => quote.symbol, { align: "left" });

  const quoted = rows.some(({ quote }) => quote.quoted)
    ? [
        column("Quoted type", (quote) => asQuoted(quote).type),
        column("Quoted bid", (quote) => asQuoted(quote).bid, PRICE),
        column("Quoted ask", (quote) => asQuoted(quote).ask, PRICE),
        column("Early exercise", (quote) => asQuoted(quote).premium, PRICE),
      ]
    : [];
  const note = column("Note", noteOn, { style: "note", align: "left" });

  // Only #N/A is passed over. Any other error, as from a parameter out of range, shows in the totals.
  const [isOff, hasNoPrice] = [`(${address(counts)}=0)`, `ISNA(${address(modelPrice)})`];
  const hasNoVol = `ISNA(${address(modelVol)})+(${address(marketVol)}=0)`;
  const blocks = [
    ...headers,
    ...[expiry, years, strike, type, bid, ask, marketPrice, marketVol, counts, symbol, ...quoted, note],
    ...modelColumns({ years, strike, type, modelPrice, modelVol }),
    calculated(`IF(${isOff}+${hasNoPrice},"",${address(modelPrice)}-${address(marketPrice)})`, priceError),
    calculated(`IF(${isOff}+${hasNoPrice}+${hasNoVol},"",${address(modelVol)}-${address(marketVol)})`, volError),
  ];
  return { blocks, columns: { strike, bid, ask, priceError, marketVol, modelVol, volError } };
}
