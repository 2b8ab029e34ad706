import { Body1Strong, makeStyles } from "@fluentui/react-components";
import { areaY, line, type PlotOptions, ruleX, tip, pointerX } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { Hint } from "../components/layout";
import { PlotFigure } from "../components/plot-figure";
import { formatNumber, formatPercent } from "../format";
import { useSeriesColors } from "../theme";
import type { Curve, Curves } from "./valuation";

const useStyles = makeStyles({
  curves: { display: "grid", gridTemplateColumns: "repeat(auto-fit, minmax(min(300px, 100%), 1fr))", gap: "16px 24px" },
  curve: { display: "flex", flexDirection: "column", gap: "4px", minWidth: 0 },
  title: { margin: 0 },
});

/** The least that a smile's axis spans, relative to its level, or a flat one would show its rounding errors. */
const LEAST_SMILE_SPAN = 0.1;
const NOTABLE_CHANCE = 5e-5;

type Point = Curve["points"][number];

interface Look {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly isFilled: boolean;
  text(value: number): string;
  yScale(values: readonly number[]): PlotOptions["y"];
}

const SMILE: Look = {
  title: "Smile",
  xLabel: "strike",
  yLabel: "implied volatility",
  isFilled: false,
  text: formatPercent,
  yScale(vols) {
    const [lowest, highest] = [Math.min(...vols), Math.max(...vols)];
    const margin = Math.max(LEAST_SMILE_SPAN * highest - (highest - lowest), 0) / 2;
    return { domain: [lowest - margin, highest + margin], tickFormat: "%" };
  },
};

const DENSITY: Look = {
  title: "Density",
  xLabel: "price at expiry",
  yLabel: "per unit of price",
  isFilled: true,
  text: formatNumber,
  yScale: (densities) => ({ domain: [0, Math.max(...densities) || 1] }),
};

interface CurveProps {
  readonly look: Look;
  readonly curve: Curve;
  readonly strike: number;
  readonly note?: string;
}

function CurveView({ look, curve: { points, problem, ignored }, strike, note }: CurveProps): ReactNode {
  const styles = useStyles();
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions | undefined => {
    const known = points.filter(([, value]) => !Number.isNaN(value));
    if (known.length < 2) return undefined;
    const [from, to] = [points[0][0], points[points.length - 1][0]];
    const channels = { x: ([level]: Point) => level, y: ([, value]: Point) => value };
    const title = ([level, value]: Point): string => `${formatNumber(level, 5)}: ${look.text(value)}`;
    return {
      marginLeft: 46,
      marginRight: 8,
      x: { label: look.xLabel, domain: [from, to], ticks: 5 },
      y: { label: look.yLabel, grid: true, nice: true, ticks: 5, ...look.yScale(known.map(channels.y)) },
      marks: [
        look.isFilled ? areaY(points, { ...channels, fill: color, fillOpacity: 0.15 }) : null,
        ruleX(strike >= from && strike <= to ? [strike] : [], { strokeDasharray: "3 3", strokeOpacity: 0.6 }),
        line(points, { ...channels, stroke: color, strokeWidth: 2 }),
        tip(known, pointerX({ ...channels, title })),
      ],
    };
  }, [look, points, strike, color]);

  const gap = problem && (options ? `Part of the curve is left out: ${problem}` : problem);
  return (
    <div className={styles.curve}>
      <Body1Strong as="h3" className={styles.title}>
        {look.title}
      </Body1Strong>
      {options && <PlotFigure label={`${look.title}: ${look.yLabel} by ${look.xLabel}`} options={options} />}
      <Hint>{[note, gap, ignored].filter(Boolean).join(" ")}</Hint>
    </div>
  );
}

export function CurvesView({ strike, forward, smile, volAtStrike, density, chanceOfZero }: Curves): ReactNode {
  const atStrike = typeof volAtStrike === "number" ? `${formatPercent(volAtStrike)} at the strike.` : undefined;
  const isNotable = typeof chanceOfZero === "number" && chanceOfZero >= NOTABLE_CHANCE;
  const atZero = isNotable ? ` The chance of ending at or below zero is ${formatPercent(chanceOfZero)}.` : "";
  return (
    <div className={useStyles().curves}>
      <CurveView look={SMILE} curve={smile} strike={strike} note={atStrike} />
      {density ? (
        <CurveView
          look={DENSITY}
          curve={density}
          strike={strike}
          note={`The forward is ${formatNumber(forward, 5)}.${atZero}`}
        />
      ) : null}
    </div>
  );
}
