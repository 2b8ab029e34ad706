import type { Area, ChartPlan } from "./plan";

export function rangeAt(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export async function addChart(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: ChartPlan): Promise<void> {
  // Excel cannot make an empty chart, so the series that it guesses from a range are replaced by ours.
  const chart = sheet.charts.add("XYScatter", rangeAt(sheet, plan.series[0].y), "Auto");
  const guessed = chart.series;
  guessed.load("count");
  await context.sync();
  const guessedCount = guessed.count;

  for (const { name, x, y, mark, color } of plan.series) {
    const series = chart.series.add(name);
    series.setXAxisValues(rangeAt(sheet, x));
    series.setValues(rangeAt(sheet, y));
    if (mark === "line") {
      series.chartType = "XYScatterLinesNoMarkers";
      series.format.line.weight = 2;
      if (color) series.format.line.color = color;
    } else {
      series.chartType = "XYScatter";
      series.markerStyle = "Circle";
      series.markerSize = 4;
      if (color) series.markerBackgroundColor = series.markerForegroundColor = color;
    }
  }
  // Only now, so that the chart is never without a series, which is what carries its type and its axes.
  for (let index = guessedCount - 1; index >= 0; index--) chart.series.getItemAt(index).delete();

  const { row, column, rows, columns } = plan.area;
  chart.setPosition(sheet.getCell(row, column), sheet.getCell(row + rows - 1, column + columns - 1));
  chart.title.text = plan.title;
  chart.legend.position = "Bottom";
  chart.legend.visible = plan.series.length > 1;
  // On a scatter chart the category axis is the horizontal one.
  const { categoryAxis, valueAxis } = chart.axes;
  categoryAxis.title.text = plan.xTitle;
  valueAxis.title.text = plan.yTitle;
  categoryAxis.tickLabelPosition = valueAxis.tickLabelPosition = "Low";
  if (plan.xRange) [categoryAxis.minimum, categoryAxis.maximum] = plan.xRange;
  await context.sync();
}
