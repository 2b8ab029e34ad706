import { areaY, line, type PlotOptions, ruleY } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { PlotFigure } from "../components/plot-figure";
import { useSeriesColors } from "../theme";
import { TitledPlot } from "./curves-view";
import { type Fan, PATHS } from "./paths";

const DRAWN = 12;
/** The share of the paths that each band leaves out on each side. */
const TAILS = [0.05, 0.25];
const NOTE = `${DRAWN} of ${PATHS} risk-neutral paths from FIT.PATHS. The bands hold 50% and 90% of them, and the dashed line is the strike.`;

export function PathsView({ fan }: { readonly fan: Fan }): ReactNode {
  const [color] = useSeriesColors();
  const options = useMemo((): PlotOptions | undefined => {
    if ("refusal" in fan) return undefined;
    const { times, prices, strike } = fan;
    const sorted = prices.map((row) => row.toSorted((one, other) => one - other));
    const quantile = (share: number): number[] => sorted.map((row) => row[Math.round(share * (row.length - 1))]);
    const pathAt = (path: number): number[][] => times.map((time, step) => [time, prices[step][path]]);
    return {
      marginLeft: 50,
      marginRight: 8,
      x: { label: "years", ticks: 5 },
      y: { label: "price", grid: true, nice: true, ticks: 5 },
      marks: [
        TAILS.map((tail) =>
          areaY(times, { x: times, y1: quantile(tail), y2: quantile(1 - tail), fill: color, fillOpacity: 0.14 }),
        ),
        Array.from({ length: DRAWN }, (_, path) => line(pathAt(path), { stroke: color, strokeWidth: 0.8 })),
        ruleY([strike], { strokeDasharray: "3 3", strokeOpacity: 0.6 }),
      ],
    };
  }, [fan, color]);
  return (
    <TitledPlot title="Paths" note={"refusal" in fan ? fan.refusal : NOTE}>
      {options && <PlotFigure label="A fan of simulated prices from today to the expiry" options={options} />}
    </TitledPlot>
  );
}
