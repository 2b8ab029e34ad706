import type { ReactNode } from "react";
import { Section } from "../components/layout";
import { WriteButton } from "../components/write-button";
import { formulaCall } from "../formula-text";
import type { PriceSetup } from "../price-setup";
import { calculated, cell, down } from "../workbook/plan";

export function CalibrateTab(_: { readonly onPrice: (setup: PriceSetup) => void }): ReactNode {
  const strikes = down(1, 0, [90, 100, 110], { style: "input" });
  const prices = calculated(
    formulaCall("BS.CALL", [100, strikes, 1, 0, 0.2]),
    down(1, 1, [13.6, 8, 4.3], { format: "0.00", heatMap: true }),
  );
  const chart = {
    title: "t",
    xTitle: "x",
    yTitle: "y",
    xRange: [90, 110] as const,
    area: { row: 0, column: 3, rows: 15, columns: 6 },
    series: [
      { name: "a", x: strikes, y: prices, mark: "line" as const },
      { name: "b", x: strikes, y: prices, mark: "points" as const },
    ],
  };
  return (
    <Section title="Quotes">
      <WriteButton
        label="Write"
        downloadLabel="Download"
        sheets={() => [
          {
            name: "Try",
            widths: [12],
            blocks: [cell(0, 0, "=1+1", { style: "title" }), strikes, prices],
            charts: [chart],
          },
        ]}
      />
    </Section>
  );
}
