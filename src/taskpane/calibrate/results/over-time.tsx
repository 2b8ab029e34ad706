import { makeStyles } from "@fluentui/react-components";
import { areaY, line, type PlotOptions } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { summarize } from "../../../calibration/results/summary";
import type { Statistic } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { DataTable } from "../../components/data-table";
import { Section } from "../../components/layout";
import { Notice } from "../../components/notice";
import { PlotFigure } from "../../components/plot-figure";
import { formatNumber } from "../../format";
import { modelLabel } from "../../labels";
import { useSeriesColors } from "../../theme";
import type { DayResult, FitSummary } from "./types";

const MOST_TICKS = 4;

const useStyles = makeStyles({
  plots: { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(260px, 1fr))", gap: "8px 24px" },
});

interface History extends Statistic {
  readonly name: string;
  /** One for each day. */
  readonly values: readonly (number | null | undefined)[];
  readonly standardErrors?: readonly (number | null | undefined)[];
}

function historiesOf(days: readonly DayResult[], model: string): History[] {
  const { models, ratios } = summarize(days);
  const summary = models.find((candidate) => candidate.model === model);
  if (!summary) return [];
  const daily = (pick: (fit: FitSummary) => number | null): History["values"] =>
    days.map(({ fits }) => fits.filter((fit) => fit.model === model).map(pick)[0]);
  // A derived parameter adds nothing, and sigma swings by orders of magnitude with alpha.
  const isDerived = (name: string): boolean => daily((fit) => Number(fit.status[name] === "derived")).includes(1);
  // In the units of the ranking.
  const isVolError = days.some(({ fits }) => fits.at(0)?.objective === "vol");
  const scale = isVolError ? 100 : 1;
  return [
    ...Object.entries(summary.parameters)
      .filter(([name]) => !isDerived(name))
      .map(([name, statistic]) => ({
        name,
        ...statistic,
        values: daily((fit) => fit.parameters[name]),
        standardErrors: daily((fit) => fit.standardErrors[name]),
      })),
    {
      name: isVolError ? "vol error (%)" : "error",
      mean: scale * summary.error.mean,
      standardDeviation: summary.error.standardDeviation && scale * summary.error.standardDeviation,
      values: daily((fit) => scale * fit.error),
    },
    ...ratios.filter(({ name }) => name.split(" ").includes(model)),
  ];
}

function historyOptions(
  { name, values, standardErrors }: History,
  days: readonly DayResult[],
  color: string,
): PlotOptions {
  const isDated = days.every(({ date }) => date !== null);
  const points = days.map(({ date }, day) => {
    const [y, spread] = [values[day] ?? NaN, standardErrors?.[day] ?? NaN];
    return { x: isDated ? new Date(date as string) : day + 1, y, low: y - spread, high: y + spread };
  });
  const stride = Math.ceil(days.length / MOST_TICKS);
  return {
    marginLeft: 54,
    marginRight: 12,
    // Ticks of our own, as Plot would mark the hours between two days.
    x: {
      label: null,
      inset: 16,
      ticks: points.filter((_, day) => day % stride === 0).map(({ x }) => x),
      tickFormat: isDated ? "%-d %b\n%Y" : "d",
    },
    y: { label: name, grid: true, inset: 4 },
    marks: [
      areaY(points, { x: "x", y1: "low", y2: "high", fill: color, fillOpacity: 0.18 }),
      line(points, { x: "x", y: "y", stroke: color, marker: "dot" }),
    ],
  };
}

/** One model's parameters and error from day to day, in a band of one standard error. */
export function OverTime({ days, model }: { readonly days: readonly DayResult[]; readonly model: string }): ReactNode {
  const styles = useStyles();
  const [color] = useSeriesColors();
  const histories = useMemo(
    () => historiesOf(days, model).map((history) => ({ ...history, options: historyOptions(history, days, color) })),
    [days, model, color],
  );
  const missing = days.filter(({ fits }) => fits.every((fit) => fit.model !== model)).length;
  return (
    <Section title={`${modelLabel(model)} over time`}>
      <DataTable
        label="Over time"
        items={histories}
        columns={[
          { header: "Figure", isText: true, cell: ({ name }) => name },
          { header: "Mean", cell: ({ mean }) => formatNumber(mean) },
          { header: "Standard deviation", cell: ({ standardDeviation }) => formatNumber(standardDeviation, 3) },
        ]}
      />
      {missing > 0 && (
        <Notice intent="warning">
          These figures leave out {counted(missing, "day")} on which {model} could not be fitted.
        </Notice>
      )}
      <div className={styles.plots}>
        {histories.map(({ name, options }) => (
          <PlotFigure key={name} label={`${name} by quote date`} options={options} height={150} />
        ))}
      </div>
    </Section>
  );
}
