import { DAYS_PER_YEAR, type Years } from "../../time/days";
import { barX, line, type PlotOptions, pointerX, ruleX, ruleY, tip } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { counted } from "../../core/wording";
import type { BookTail } from "../../risk/tail/types";
import { PlotFigure } from "../components/plot-figure";
import { dynamicsLabel } from "../labels";
import { useSeriesColors } from "../theme";
import type { ProfitCurve } from "./curves";
import { formatAmount, formatCompact, formatMove } from "./wording";

type Point = readonly [number, number];

const FRAME: PlotOptions = { marginLeft: 50, marginRight: 12 };
const AMOUNTS = { ticks: 5, nice: true, tickFormat: formatCompact };
/** Beyond this the slices of a distribution are too few to draw. */
const LEAST_CHANCE = 5e-4;

const MOST_BARS = 12;

function curveName({ years, dynamics }: ProfitCurve, after: Years): string {
  const days = counted(Number((DAYS_PER_YEAR * years).toFixed(1)), "day");
  if (years > after) return `At the next expiry, in ${days}`;
  return dynamics ? dynamicsLabel(dynamics) : years === 0 ? "Today" : `In ${days}`;
}

interface ProfitProps {
  readonly curves: readonly ProfitCurve[];
  readonly after: Years;
  /** What the moves are of: the spot, or the market. */
  readonly moved: string;
}

export function ProfitPlot({ curves, after, moved }: ProfitProps): ReactNode {
  const colors = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const title = ([move, gain]: Point): string => `${formatMove(move)}: ${formatAmount(gain)}`;
    return {
      ...FRAME,
      x: { label: `move of the ${moved}`, ticks: 5, tickFormat: "+~%" },
      y: { label: "change in value", grid: true, ...AMOUNTS },
      marks: [
        ruleY([0], { strokeOpacity: 0.5 }),
        ruleX([0], { strokeOpacity: 0.5, strokeDasharray: "3,3" }),
        ...curves.map(({ points }, index) => line([...points], { stroke: colors[index], strokeWidth: 2 })),
        tip([...curves[0].points], pointerX({ x: "0", y: "1", title })),
      ],
    };
  }, [curves, moved, colors]);
  const legend = curves.map((curve, index) => ({ name: curveName(curve, after), color: colors[index] }));
  return <PlotFigure label={`The change in the book's value against the ${moved}`} options={options} legend={legend} />;
}

/** Where the risk lies: each underlying's part of the expected shortfall. A hedge's is negative. */
export function SharesPlot({ tail }: { readonly tail: BookTail }): ReactNode {
  const colors = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const all = tail.underlyings.map(({ underlying, share }) => ({
      name: underlying ?? "",
      loss: share * tail.expectedShortfall,
    }));
    const bySize = all.toSorted((a, b) => Math.abs(b.loss) - Math.abs(a.loss));
    const rest = bySize.slice(MOST_BARS);
    const others = { name: `${rest.length} others`, loss: rest.reduce((sum, { loss }) => sum + loss, 0) };
    const bars = [...all.filter((each) => !rest.includes(each)), ...(rest.length > 0 ? [others] : [])];
    return {
      ...FRAME,
      marginLeft: 64,
      x: { label: "part of the expected shortfall", grid: true, ...AMOUNTS },
      y: { label: null, domain: bars.map(({ name }) => name) },
      marks: [barX(bars, { x: "loss", y: "name", fill: ({ loss }) => colors[loss < 0 ? 2 : 0] }), ruleX([0])],
    };
  }, [tail, colors]);
  const height = 60 + 22 * Math.min(tail.underlyings.length, MOST_BARS + 1);
  return <PlotFigure label="Each underlying's part of the expected shortfall" options={options} height={height} />;
}

/** Each loss with the chance of a larger one, from the worst down. */
function exceedances({ outcomes }: BookTail): Point[] {
  let chance = 0;
  const points = outcomes
    .toSorted((a, b) => b.loss - a.loss)
    .map(({ loss, probability }): Point => [loss, (chance += probability) - probability / 2]);
  return points.filter(([, share]) => share >= LEAST_CHANCE && share <= 0.999);
}

export function TailPlot({ tail }: { readonly tail: BookTail }): ReactNode {
  const colors = useSeriesColors();
  const options = useMemo(
    (): PlotOptions => ({
      ...FRAME,
      x: { label: "loss", ...AMOUNTS },
      y: {
        label: "chance of a larger loss",
        type: "log",
        grid: true,
        ticks: [0.001, 0.01, 0.1, 1],
        tickFormat: "~%",
        domain: [LEAST_CHANCE, 1],
      },
      marks: [
        line(exceedances(tail), { stroke: colors[0], strokeWidth: 2 }),
        ruleX([tail.valueAtRisk], { stroke: colors[1], strokeWidth: 1.5 }),
        ruleX([tail.expectedShortfall], { stroke: colors[2], strokeWidth: 1.5 }),
      ],
    }),
    [tail, colors],
  );
  const legend = ["Chance", "VaR", "ES"].map((name, index) => ({ name, color: colors[index] }));
  return (
    <PlotFigure label="The chance of a loss above each amount, with VaR and ES" options={options} legend={legend} />
  );
}
