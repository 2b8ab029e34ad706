import { dot, type PlotOptions, ruleY } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import type { FittedModel } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { thinned } from "../../../core/collections";
import { Hint } from "../../components/layout";
import { PlotFigure } from "../../components/plot-figure";
import { useSeriesColors } from "../../theme";
import { expiryName } from "../quotes/types";

// More dots show nothing more, and would hold up the thread that the formulas use.
const MOST_DOTS = 2500;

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

export function ResidualPlot({ fit, expiry }: { readonly fit: FittedModel; readonly expiry: number }): ReactNode {
  const [color] = useSeriesColors();
  const unit = fit.objective === "vol" ? "vol points" : "price";
  const { options, others } = useMemo(() => {
    const residuals = residualsOf(fit);
    const others = residuals.filter((_, index) => index !== expiry).flat();
    // The worst always stay in view.
    const bySize = others.toSorted((a, b) => Math.abs(b.y ?? 0) - Math.abs(a.y ?? 0));
    const shown = [...bySize.slice(0, MOST_DOTS / 5), ...thinned(bySize.slice(MOST_DOTS / 5), 0.8 * MOST_DOTS)];
    const options: PlotOptions = {
      marginRight: 8,
      x: { label: "Strike / forward", inset: 6, tickSpacing: 64 },
      y: { label: `Model less market (${unit})`, grid: true, inset: 4 },
      marks: [
        ruleY([0]),
        dot(shown, { x: "x", y: "y", r: 1.5, fill: "currentColor", fillOpacity: 0.3 }),
        dot(residuals[expiry], { x: "x", y: "y", r: 2.25, fill: color }),
      ],
    };
    return { options, others: others.length };
  }, [fit, expiry, color, unit]);

  const legend = [{ name: expiryName(fit.expiries[expiry]), color, isDots: true }];
  if (others > 0) legend.push({ name: "Other expiries", color: "#8a8a8a", isDots: true });
  return (
    <>
      <PlotFigure label={`The errors of ${fit.model} against strike over forward`} options={options} legend={legend} />
      {others > MOST_DOTS && <Hint>Of {counted(others, "other quote")}, the worst and a sample are drawn.</Hint>}
    </>
  );
}
