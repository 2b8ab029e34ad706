import { line, type PlotOptions, pointerX, ruleX, ruleY, tip } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { counted } from "../../core/wording";
import type { BookTail } from "../../library/book";
import { PlotFigure } from "../components/plot-figure";
import { formatNumber } from "../format";
import { useSeriesColors } from "../theme";
import type { ProfitCurve } from "./jobs";
import { formatAmount, formatCompact } from "./wording";

type Point = readonly [number, number];

const FRAME: PlotOptions = { marginLeft: 50, marginRight: 12 };
const AMOUNTS = { ticks: 5, nice: true, tickFormat: formatCompact };
/** Beyond this the slices of a law are too few to draw. */
const LEAST_CHANCE = 5e-4;

function curveName({ years }: ProfitCurve, index: number): string {
  const days = counted(Number((365 * years).toFixed(1)), "day");
  return years === 0 ? "Today" : index === 0 ? `In ${days}` : `At the next expiry, in ${days}`;
}

export function ProfitPlot({
  curves,
  spot,
}: {
  readonly curves: readonly ProfitCurve[];
  readonly spot: number;
}): ReactNode {
  const colors = useSeriesColors();
  const options = useMemo((): PlotOptions => {
    const title = ([level, gain]: Point): string => `${formatNumber(level, 5)}: ${formatAmount(gain)}`;
    return {
      ...FRAME,
      x: { label: "spot", ticks: 5 },
      y: { label: "change in value", grid: true, ...AMOUNTS },
      marks: [
        ruleY([0], { strokeOpacity: 0.5 }),
        ruleX([spot], { strokeOpacity: 0.5, strokeDasharray: "3,3" }),
        ...curves.map(({ points }, index) => line([...points], { stroke: colors[index], strokeWidth: 2 })),
        tip([...curves[0].points], pointerX({ x: "0", y: "1", title })),
      ],
    };
  }, [curves, spot, colors]);
  const legend = curves.map((curve, index) => ({ name: curveName(curve, index), color: colors[index] }));
  return <PlotFigure label="The change in the book's value against the spot" options={options} legend={legend} />;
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
