import { worded } from "../../core/remark";
import { makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { TRADING_DAYS } from "../../time/days";
import { rounded } from "../../core/rounded";
import { counted } from "../../core/wording";
import { CellError, textOfCell } from "../../formulas/cell";
import { BOOK_GREEKS, type BookGreeks, type ExpiryGreeks, type Position } from "../../library/book";
import { expiryName } from "../calibrate/quotes/types";
import { type Column, DataTable } from "../components/data-table";
import { Disclosure } from "../components/disclosure";
import { Facts } from "../components/facts";
import { HeatMap } from "../components/heat-map";
import { Hint, Section } from "../components/layout";
import { Warnings } from "../components/sentences";
import { WriteButton } from "../components/write-button";
import type { SharedFit } from "../fit/shared-fit";
import { formatPercent } from "../format";
import type { Calculator } from "../live/calculator";
import type { BookRisk } from "./jobs";
import { ProfitPlot, TailPlot } from "./plots";
import { riskSheets } from "./risk-sheets";
import { capitalized, formatAmount, formatCompact, formatMove } from "./wording";

/** More rows than these would make the pane slow. The inserted sheet has them all. */
const MOST_POSITIONS_SHOWN = 200;
const NO_VALUE = new CellError("#N/A", "This scenario has no value. The warning above says why.");

const useStyles = makeStyles({
  sections: { display: "flex", flexDirection: "column", gap: "24px", "& td": { whiteSpace: "nowrap" } },
});

const GREEK_COLUMNS: Column<BookGreeks>[] = BOOK_GREEKS.map((name) => ({
  header: capitalized(name),
  cell: (line) => formatAmount(line[name]),
}));

function expiryText({ years, date }: ExpiryGreeks): string {
  return years === null ? "Shares" : expiryName({ years, date });
}

function positionText(position: Position): string {
  const size = position.multiplier && position.multiplier !== 1 ? ` × ${position.multiplier}` : "";
  return `${position.quantity}${size} ${position.type}${"strike" in position ? ` ${position.strike}` : ""}`;
}

function PositionLines({ lines, positions }: BookRisk): ReactNode {
  const columns: Column<BookRisk["lines"][number]>[] = [
    { header: "Row", cell: ({ row }) => row },
    { header: "Position", isText: true, cell: (_, index) => positionText(positions[index]) },
    { header: "Expiry", isText: true, cell: (line) => (line.years === null ? "" : expiryText(line)) },
    { header: "Vol", cell: ({ vol }) => formatPercent(vol) },
    ...GREEK_COLUMNS,
  ];
  return (
    <Disclosure title="Each position" aside={counted(lines.length, "row")}>
      <DataTable label="Each position" columns={columns} items={lines.slice(0, MOST_POSITIONS_SHOWN)} />
      {lines.length > MOST_POSITIONS_SHOWN && (
        <Hint>These are the first {MOST_POSITIONS_SHOWN}. The totals count them all.</Hint>
      )}
    </Disclosure>
  );
}

function Tail({ tail, request }: BookRisk): ReactNode {
  if (!tail) return null;
  const level = rounded(100 * Math.max(request.level, 1 - request.level), 6);
  const basis = request.history
    ? `Over ${counted(tail.outcomes.length, "past move")} of the spot${request.history.vols ? " and of volatility" : ", with volatilities held still"}.`
    : "The spot follows the fit's own law and volatilities stay put, which leaves out volatility risk. A history with volatilities brings it in.";
  return (
    <Section title="Tail">
      <Facts
        facts={{
          VaR: formatAmount(tail.valueAtRisk),
          ES: formatAmount(tail.expectedShortfall),
          Level: `${level}%`,
          Horizon: counted(rounded(request.horizon * TRADING_DAYS, 6), "trading day"),
        }}
      />
      <TailPlot tail={tail} />
      <Hint>{basis}</Hint>
    </Section>
  );
}

interface Props {
  readonly shared: SharedFit;
  readonly risk: BookRisk;
  readonly calculator: Calculator;
}

export function RiskView({ shared, risk, calculator }: Props): ReactNode {
  const styles = useStyles();
  const { gains, request } = risk;
  const { total: totals, byExpiry } = risk.greeks!;
  const hasMultipliers = risk.positions.some(({ multiplier = 1 }) => multiplier !== 1);
  return (
    <div className={styles.sections}>
      <Warnings items={risk.warnings.map((warning) => worded(warning))} />
      <Section title="Totals">
        <Facts facts={Object.fromEntries(BOOK_GREEKS.map((name) => [capitalized(name), formatAmount(totals[name])]))} />
        <Hint>
          Vega is {formatAmount(totals.vega / 100)} for a point of volatility, and theta{" "}
          {formatAmount(totals.theta / 365)} for a day.
          {!hasMultipliers && " Each contract counts as one unit; a Multiplier column changes that."}
        </Hint>
        <WriteButton
          label="Insert formulas"
          downloadLabel="Download sheets"
          fileName="Book risk"
          sheets={() => riskSheets(calculator.until(), shared, risk)}
        />
      </Section>
      <Section title="Greeks by expiry">
        <DataTable<ExpiryGreeks>
          label="Greeks by expiry"
          columns={[{ header: "Expiry", isText: true, cell: expiryText }, ...GREEK_COLUMNS]}
          items={byExpiry}
        />
        <PositionLines {...risk} />
      </Section>
      <Section title="Scenarios">
        <HeatMap
          label="The change in value by move of the spot and of volatility"
          rows={{ name: "spot", labels: request.spotMoves.map((move) => formatMove(move)) }}
          columns={{ name: "volatility points", labels: request.volMoves.map((move) => formatMove(move, "")) }}
          cells={gains.map((row) => row.map((gain) => gain ?? NO_VALUE))}
          text={(cell) => textOfCell(cell, formatCompact)}
          isProfit
        />
      </Section>
      <Section title="Profit curve">
        <ProfitPlot curves={risk.curves} spot={risk.fits[0].spot} />
      </Section>
      <Tail {...risk} />
    </div>
  );
}
