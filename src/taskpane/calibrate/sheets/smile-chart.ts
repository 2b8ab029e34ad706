import type { FittedModel } from "../../../calibration/types";
import { extent } from "../../../core/collections";
import { type Area, type ChartPlan, rowsOf, type Series } from "../../workbook/plan";
import { expiryName } from "../quotes/types";
import type { QuoteColumns } from "./quote-table";

const COLORS = ["#107C41", "#0F6CBD", "#CA5010", "#8764B8"];

/** The market's and the model's volatilities at a few expiries, from the first to the last. */
export function smileChart({ model, expiries }: FittedModel, columns: QuoteColumns, area: Area): ChartPlan {
  const chosen = new Set(COLORS.map((_, place) => Math.round((place * (expiries.length - 1)) / (COLORS.length - 1))));
  const series = [...chosen].flatMap((index, place): Series[] => {
    const first = expiries.slice(0, index).reduce((count, { quotes }) => count + quotes.length, 0);
    const own = (column: Area): Area => rowsOf(column, first, expiries[index].quotes.length);
    const shared = { x: own(columns.strike), color: COLORS[place] };
    return [
      { ...shared, name: `${expiryName(expiries[index])} market`, y: own(columns.marketVol), mark: "points" },
      { ...shared, name: `${expiryName(expiries[index])} ${model}`, y: own(columns.modelVol), mark: "line" },
    ];
  });
  const [low, high] = extent([...chosen].flatMap((index) => expiries[index].quotes.map(({ strike }) => strike)));
  const step = 10 ** Math.floor(Math.log10(Math.max(high - low, high / 100) / 2));
  const xRange = [(Math.ceil(low / step) - 1) * step, (Math.floor(high / step) + 1) * step] as const;
  return { title: `${model} against the market`, xTitle: "Strike", yTitle: "Implied volatility", series, area, xRange };
}
