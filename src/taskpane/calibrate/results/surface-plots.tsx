// A fit at one expiry. These need no quotes, so a saved run has them too.
import { areaY, line, type Markish, type PlotOptions, ruleX, ruleY, text } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { answerOf } from "../../../core/errors";
import type { Distribution } from "../../../market/distribution";
import type { Fit } from "../../../market/fit";
import { pricerOf } from "../../../market/pricer";
import { findRoot } from "../../../math/roots";
import { PlotFigure } from "../../components/plot-figure";
import { useSeriesColors } from "../../theme";

const SAMPLES = 240;
/** Fewer, since a model can take milliseconds for each. */
const SMILE_SAMPLES = 48;
const MOST_DEVIATION = 0.6;
/** The plots leave out this much probability on each side. */
const TAIL = 0.005;
const LOG_REACH = 30;

interface Props {
  readonly fit: Fit;
  readonly years: number;
  /** Of the expiry. */
  readonly name: string;
}

export function forwardMarks(forwards: readonly number[]): Markish[] {
  return [
    ruleX(forwards, { strokeOpacity: 0.35, strokeDasharray: "3 3" }),
    text(forwards, {
      x: (value: number) => value,
      text: () => "Forward",
      frameAnchor: "top",
      textAnchor: "start",
      dx: 4,
    }),
  ];
}

function likelyPrices(distribution: Distribution): number[] {
  const { forward } = distribution;
  const [low, high] = [TAIL, 1 - TAIL].map((level) => {
    const excess = (logPrice: number): number => distribution.cdf(forward * Math.exp(logPrice)) - level;
    return excess(-LOG_REACH) >= 0 ? 0 : forward * Math.exp(findRoot(excess, -LOG_REACH, LOG_REACH, 1e-6));
  });
  return Array.from({ length: SAMPLES }, (_, n) => low + ((high - low) * (n + 1)) / SAMPLES);
}

/** The range that is usually quoted: from three standard deviations below the forward to two above. */
export function usualStrikes(fit: Fit, years: number): [number, number] {
  const expiry = pricerOf(fit).at(years);
  const deviation = Math.min(Math.sqrt(answerOf(() => expiry.variance) ?? NaN), MOST_DEVIATION);
  return [
    expiry.distribution.forward * Math.exp(-3 * deviation),
    expiry.distribution.forward * Math.exp(2 * deviation),
  ];
}

export function DensityPlot({ fit, years, name }: Props): ReactNode {
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const { distribution } = pricerOf(fit).at(years);
    const { forward } = distribution;
    const points = likelyPrices(distribution).map((x) => ({ x, y: distribution.pdf(x) }));
    return {
      marginLeft: 52,
      marginRight: 8,
      x: { label: "Price at expiry", tickSpacing: 64 },
      y: { label: "Probability per unit of price", grid: true, insetTop: 14, tickSpacing: 48 },
      marks: [
        areaY(points, { x: "x", y: "y", fill: color, fillOpacity: 0.18 }),
        line(points, { x: "x", y: "y", stroke: color, strokeWidth: 2 }),
        ruleY([0]),
        ...forwardMarks([forward]),
      ],
    };
  }, [fit, years, color]);
  return <PlotFigure label={`The surface's risk-neutral density of the price for ${name}`} options={options} />;
}

export function FitSmilePlot({ fit, years, name }: Props): ReactNode {
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const { distribution } = pricerOf(fit).at(years);
    const { forward } = distribution;
    const [low, high] = usualStrikes(fit, years);
    const strikes = Array.from({ length: SMILE_SAMPLES + 1 }, (_, n) => low + ((high - low) * n) / SMILE_SAMPLES);
    const points = strikes.map((x) => ({ x, y: answerOf(() => distribution.vol(x)) }));
    return {
      marginRight: 8,
      x: { label: "Strike", inset: 6, tickSpacing: 64 },
      y: { label: "Implied volatility (%)", percent: true, grid: true, inset: 6 },
      marks: [...forwardMarks([forward]), line(points, { x: "x", y: "y", stroke: color, strokeWidth: 2 })],
    };
  }, [fit, years, color]);
  return <PlotFigure label={`The fit's implied volatility against strike for ${name}`} options={options} />;
}
