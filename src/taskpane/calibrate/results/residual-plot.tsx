import { dot, type PlotOptions, ruleY } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import type { FittedModel } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { extent, present, thinned } from "../../../core/collections";
import { Hint } from "../../components/layout";
import { PlotFigure } from "../../components/plot-figure";
import { formatNumber } from "../../format";
import { useSeriesColors } from "../../theme";
import { expiryName } from "../quotes/types";

// More dots show nothing more, and would hold up the thread that the formulas use.
const MOST_DOTS = 2500;
const [USUAL_SHARE, MOST_OVER_USUAL] = [0.95, 2.5];

interface Residual {
  readonly x: number;
  readonly y: number | null;
}

function residualsOf({ objective, expiries }: FittedModel): Residual[][] {
  return expiries.map(({ forward, quotes }) =>
    quotes
      .filter(({ used }) => used)
      .map(({ strike, volError, priceError }) => ({
        x: strike / forward,
        y: objective === "vol" ? volError && 100 * volError : priceError,
      })),
  );
}

/** How far the scale reaches each way: to the worst error, unless that would flatten all but a few. */
export function reachOf(errors: readonly number[]): number {
  const sizes = errors.map(Math.abs).sort((one, other) => one - other);
  const [usual, worst] = [USUAL_SHARE, 1].map((share) => sizes[Math.floor(share * (sizes.length - 1))]);
  return Math.min(worst, MOST_OVER_USUAL * usual) || worst || 1;
}

export function ResidualPlot({ fit, expiry }: { readonly fit: FittedModel; readonly expiry: number }): ReactNode {
  const [color] = useSeriesColors();
  const unit = fit.objective === "vol" ? "vol points" : "price";
  const { options, others, beyond } = useMemo(() => {
    const residuals = residualsOf(fit);
    const others = residuals.filter((_, index) => index !== expiry).flat();
    // The worst always stay in view.
    const bySize = others.toSorted((a, b) => Math.abs(b.y ?? 0) - Math.abs(a.y ?? 0));
    const shown = [...bySize.slice(0, MOST_DOTS / 5), ...thinned(bySize.slice(MOST_DOTS / 5), 0.8 * MOST_DOTS)];
    const reach = reachOf(present(residuals.flat().map(({ y }) => y)));
    const isWithin = ({ y }: Residual): boolean => Math.abs(y ?? 0) <= reach;
    const beyond = residuals.flat().filter((residual) => !isWithin(residual));
    const options: PlotOptions = {
      marginRight: 8,
      x: { label: "Strike / forward", inset: 6, tickSpacing: 64 },
      y: { label: `Model less market (${unit})`, grid: true, inset: 6, domain: [-reach, reach], clamp: true },
      marks: [
        ruleY([0]),
        dot(shown.filter(isWithin), { x: "x", y: "y", r: 1.5, fill: "currentColor", fillOpacity: 0.3 }),
        dot(residuals[expiry].filter(isWithin), { x: "x", y: "y", r: 2.25, fill: color }),
        dot(beyond, { x: "x", y: "y", symbol: "triangle", rotate: ({ y }) => (y < 0 ? 180 : 0), fill: "currentColor" }),
      ],
    };
    return { options, others: others.length, beyond: beyond.map(({ y }) => Math.abs(y ?? 0)) };
  }, [fit, expiry, color, unit]);

  const legend = [{ name: expiryName(fit.expiries[expiry]), color, isDots: true }];
  if (others > 0) legend.push({ name: "Other expiries", color: "#8a8a8a", isDots: true });
  return (
    <>
      <PlotFigure label={`The errors of ${fit.model} against strike over forward`} options={options} legend={legend} />
      {beyond.length > 0 && (
        <Hint>
          Triangles mark {counted(beyond.length, "error")} beyond the scale. The largest is{" "}
          {formatNumber(extent(beyond)[1], 3)}.
        </Hint>
      )}
      {others > MOST_DOTS && <Hint>Of {counted(others, "other quote")}, the worst and a sample are drawn.</Hint>}
    </>
  );
}
