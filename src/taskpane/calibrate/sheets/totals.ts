import { rootMeanSquare, scoresOf } from "../../../calibration/problem/scores";
import type { FittedModel } from "../../../calibration/types";
import { address, type Area } from "../../workbook/plan";
import { hasVolError, isCounted, type QuoteColumns } from "./quote-table";

interface Total {
  readonly name: string;
  readonly format: string;
  readonly formula: (columns: QuoteColumns) => string;
  /** What the formula comes to. It differs from `fitted` where the worksheet has no answer for some quotes. */
  readonly now: number | null;
  readonly fitted: number | null;
}

const rootMeanSquareOf = (errors: Area): string => `SQRT(SUMSQ(${address(errors)})/COUNT(${address(errors)}))`;
const sumOver = (errors: Area, term: string): string => `SUM(IF(${address(errors)}="",0,${term}))`;

/** The errors in price and in volatility, and the fit's own where that is another. */
export function errorTotals(fit: FittedModel): Total[] {
  const quotes = fit.expiries.flatMap((expiry) => expiry.quotes);
  const counted = quotes.filter(isCounted);
  const now = scoresOf(counted, fit.objective);
  const own = { format: "#,##0.0000", now: now.error, fitted: fit.error };
  const totals: (Total | false)[] = [
    fit.objective === "absolute" && {
      name: "Price, absolute sum",
      ...own,
      formula: ({ priceError }) => sumOver(priceError, `ABS(${address(priceError)})`),
    },
    fit.objective === "spread" && {
      name: "Half spreads, root mean square",
      ...own,
      formula: ({ priceError, bid, ask }) => {
        const squares = sumOver(priceError, `(2*${address(priceError)}/(${address(ask)}-${address(bid)}))^2`);
        return `SQRT(${squares}/COUNT(${address(priceError)}))`;
      },
    },
    fit.volError !== null && {
      name: "Volatility, root mean square",
      format: "0.000%",
      formula: ({ volError }) => rootMeanSquareOf(volError),
      now: rootMeanSquare(counted.filter(hasVolError).map(({ volError }) => volError ?? 0)),
      fitted: fit.volError,
    },
    {
      name: "Price, root mean square",
      format: own.format,
      formula: ({ priceError }) => rootMeanSquareOf(priceError),
      now: now.priceError,
      fitted: fit.priceError,
    },
    {
      name: "Quotes counted",
      format: "#,##0",
      formula: ({ priceError }) => `COUNT(${address(priceError)})`,
      now: now.quotes,
      fitted: fit.quotes,
    },
    // A quote can have a price and no volatility, and an error over fewer quotes must not pass for a better fit.
    fit.volError !== null && {
      name: "Volatilities counted",
      format: "#,##0",
      formula: ({ volError }) => `COUNT(${address(volError)})`,
      now: counted.filter(hasVolError).length,
      fitted: quotes.filter(({ used, volError }) => used && volError !== null).length,
    },
  ];
  return totals.filter((total) => total !== false);
}
