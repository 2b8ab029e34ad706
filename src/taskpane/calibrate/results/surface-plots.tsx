// The surface at one expiry. These need no quotes, so a saved run has them too.
import { areaY, line, type Markish, type PlotOptions, ruleX, ruleY, text } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import type { Surface } from "../../../market/surface/surface";
import { findRoot } from "../../../math/roots";
import { PlotFigure } from "../../components/plot-figure";
import { useSeriesColors } from "../../theme";

const SAMPLES = 240;
/** The plots leave out this much probability on each side. */
const TAIL = 0.005;
const LOG_REACH = 30;

interface Props {
  readonly surface: Surface;
  readonly forward: number;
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

function likelyPrices(surface: Surface, forward: number, years: number): number[] {
  const [low, high] = [TAIL, 1 - TAIL].map((level) => {
    const excess = (logPrice: number): number => surface.cdf(1, Math.exp(logPrice), years) - level;
    return excess(-LOG_REACH) >= 0 ? 0 : forward * Math.exp(findRoot(excess, -LOG_REACH, LOG_REACH, 1e-6));
  });
  return Array.from({ length: SAMPLES }, (_, n) => low + ((high - low) * (n + 1)) / SAMPLES);
}

export function DensityPlot({ surface, forward, years, name }: Props): ReactNode {
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const points = likelyPrices(surface, forward, years).map((x) => ({ x, y: surface.pdf(forward, x, years) }));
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
  }, [surface, forward, years, color]);
  return <PlotFigure label={`The surface's risk-neutral density of the price for ${name}`} options={options} />;
}

export function SurfaceSmilePlot({ surface, forward, years, name }: Props): ReactNode {
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const points = likelyPrices(surface, forward, years).map((x) => ({ x, y: surface.vol(forward, x, years) }));
    return {
      marginRight: 8,
      x: { label: "Strike", inset: 6, tickSpacing: 64 },
      y: { label: "Implied volatility (%)", percent: true, grid: true, inset: 6 },
      marks: [...forwardMarks([forward]), line(points, { x: "x", y: "y", stroke: color, strokeWidth: 2 })],
    };
  }, [surface, forward, years, color]);
  return <PlotFigure label={`The surface's implied volatility against strike for ${name}`} options={options} />;
}
