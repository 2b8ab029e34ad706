import { dot, type PlotOptions } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import { gapsFromSurface, type ModelGap, richAndCheap } from "../../../calibration/results/rich-and-cheap";
import type { FittedModel } from "../../../calibration/types";
import { median, thinned } from "../../../core/collections";
import { DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { PlotFigure } from "../../components/plot-figure";
import { formatNumber } from "../../format";
import { useSeriesColors } from "../../theme";
import { OptionName } from "./missed-quotes";
import { termAxis } from "./term-plots";

const ROWS_EACH_WAY = 3;
const MOST_DOTS = 2000;

function mapOptions(gaps: readonly ModelGap[][], rich: string, cheap: string): PlotOptions {
  const shown = gaps.flatMap((expiry) => thinned(expiry, Math.max(Math.floor(MOST_DOTS / gaps.length), 2)));
  const large = 3 * median(shown.map(({ volGap }) => Math.abs(volGap))) || 1;
  return {
    marginRight: 8,
    x: { label: "Strike / forward", inset: 6, tickSpacing: 64 },
    y: termAxis(shown.map(({ years }) => years)),
    opacity: { domain: [0, 1] },
    marks: [
      dot(shown, {
        x: ({ strike, forward }: ModelGap) => strike / forward,
        y: "years",
        r: 2.25,
        fill: ({ volGap }: ModelGap) => (volGap > 0 ? rich : cheap),
        fillOpacity: ({ volGap }: ModelGap) => Math.min(0.1 + Math.abs(volGap) / large, 1),
      }),
    ],
  };
}

/** Where the market, as the surface marks it, is above and below a model. */
export function RichAndCheap({
  fit,
  surface,
}: {
  readonly fit: FittedModel;
  readonly surface: FittedModel;
}): ReactNode {
  const [, cheap, rich] = useSeriesColors();
  const { options, rows } = useMemo(() => {
    const gaps = gapsFromSurface(fit, surface);
    const rows = richAndCheap(gaps, ROWS_EACH_WAY).map((gap) => ({
      ...gap,
      time: fit.expiries.find(({ years }) => years === gap.years)?.time,
    }));
    return { options: mapOptions(gaps, rich, cheap), rows };
  }, [fit, surface, rich, cheap]);
  const legend = [
    { name: `Rich: the surface is above ${fit.model}`, color: rich, isDots: true },
    { name: "Cheap", color: cheap, isDots: true },
  ];
  return (
    <>
      <PlotFigure
        label={`The quotes that ${fit.model} finds rich and cheap, by strike and expiry`}
        options={options}
        legend={legend}
      />
      <DataTable
        label="Rich and cheap"
        items={rows}
        columns={[
          { header: "Option", isText: true, cell: OptionName },
          { header: "Surface", cell: ({ mark }) => formatNumber(mark) },
          { header: "Model", cell: ({ modelPrice }) => formatNumber(modelPrice) },
          {
            header: "Vol points",
            cell: ({ volGap }) => `${Math.abs(100 * volGap).toFixed(2)} ${volGap > 0 ? "rich" : "cheap"}`,
          },
        ]}
      />
      <Hint>The furthest each way, one an expiry. A gap is more often the model's limit than a trade.</Hint>
    </>
  );
}
