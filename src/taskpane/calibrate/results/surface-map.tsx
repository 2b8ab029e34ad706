import { dot, type PlotOptions, rect } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { missedQuotes } from "../../../calibration/results/missed-quotes";
import type { FittedModel } from "../../../calibration/types";
import { evenIndices, extent } from "../../../core/collections";
import { answerOf } from "../../../core/errors";
import type { Fit } from "../../../market/fit";
import { pricerOf } from "../../../market/pricer";
import { PlotFigure } from "../../components/plot-figure";
import { formatNumber, formatPercent } from "../../format";
import { expiryName, type Term } from "../quotes/types";
import { usualStrikes } from "./surface-plots";

const CELLS_PER_EXPIRY = 40;
const MOST_LABELS = 8;
const MOST_DOTS = 400;
/** It stands out from every colour of the scale, in both themes. */
const MISSED_COLOR = "#ff3b30";

interface Props {
  readonly fit: Fit;
  readonly expiries: readonly Term[];
  /** With the quotes, which a saved run lacks. */
  readonly fitted?: FittedModel;
}

function cellsOf({ fit, expiries, fitted }: Props): { row: number; from: number; to: number; vol: number }[] {
  return expiries.flatMap(({ years }, row) => {
    const quoted = fitted?.expiries[row].quotes.map(({ strike }) => strike) ?? [];
    const [low, high] = quoted.length > 1 ? extent(quoted) : usualStrikes(fit, years);
    const step = (high - low) / CELLS_PER_EXPIRY;
    const { distribution } = pricerOf(fit).at(years);
    return Array.from({ length: CELLS_PER_EXPIRY }, (_, n) => low + n * step).flatMap((from) => {
      const vol = answerOf(() => distribution.vol(from + step / 2));
      return vol ? { row, from, to: from + step, vol } : [];
    });
  });
}

/** The volatility at every quoted strike and expiry, with a dot on each quote that the surface cannot reach. */
export function SurfaceMap({ fit, expiries, fitted }: Props): ReactNode {
  const { options, hasMissed } = useMemo(() => {
    const cells = cellsOf({ fit, expiries, fitted });
    const missed = fitted ? missedQuotes(fitted).slice(0, MOST_DOTS) : [];
    const vols = cells.map(({ vol }) => vol).sort((one, other) => one - other);
    const names = expiries.map(expiryName);
    const options: PlotOptions = {
      marginLeft: 6.2 * Math.max(...names.map(({ length }) => length)) + 10,
      marginRight: 8,
      marginTop: 8,
      x: { label: "Strike", inset: 4, tickSpacing: 64 },
      y: {
        label: null,
        reverse: true,
        tickSize: 0,
        ticks: evenIndices(names.length, MOST_LABELS),
        tickFormat: (row: number) => names[row],
      },
      color: {
        scheme: "viridis",
        // The far wings would otherwise take up most of the scale.
        domain: [vols[0], Math.max(vols[Math.floor(0.95 * (vols.length - 1))], vols[0] + 0.01)],
        clamp: true,
        legend: true,
        label: "Implied volatility",
        tickFormat: "%",
        ticks: 4,
      },
      marks: [
        rect(cells, {
          ...{ x1: "from", x2: "to", y1: ({ row }) => row - 0.5, y2: ({ row }) => row + 0.5, fill: "vol" },
          shapeRendering: "crispEdges",
          title: ({ row, from, to, vol }) => `${names[row]}, ${formatNumber((from + to) / 2)}: ${formatPercent(vol)}`,
        }),
        dot(missed, {
          ...{ x: "strike", y: (quote) => expiries.findIndex(({ years }) => years === quote.years) },
          ...{ r: 3, fill: MISSED_COLOR, stroke: "white", strokeWidth: 1, ariaLabel: () => "out of reach" },
          title: ({ strike, type, verdict }) => `${strike} ${type}: ${verdict}`,
        }),
      ],
    };
    return { options, hasMissed: missed.length > 0 };
  }, [fit, expiries, fitted]);
  const legend = hasMissed ? [{ name: "Quotes out of reach", color: MISSED_COLOR, isDots: true }] : undefined;
  return <PlotFigure label="The surface's implied volatility by strike and expiry" options={options} legend={legend} />;
}
