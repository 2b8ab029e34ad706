import type { ReactNode } from "react";
import { isUserError } from "../../core/errors";
import { briefly } from "../../core/wording";
import { CellError, textOfCell } from "../../formulas/cell";
import type { Position, Positions } from "../../instruments/position";
import { DESK_UNITS, describeMethod, riskWarnings, scenarioRows, tailTitle } from "../../reports/risk";
import type { BookHedge } from "../../risk/hedge";
import type { DeskGreek } from "../../risk/totals";
import { DataTable } from "../components/data-table";
import { Facts } from "../components/facts";
import { HeatMap } from "../components/heat-map";
import { Flow, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { Warnings } from "../components/sentences";
import { WriteButton } from "../components/write-button";
import { formatPercent, messageOf } from "../format";
import { dynamicsLabel } from "../labels";
import type { Calculator } from "../live/calculator";
import { inPaneWords } from "../remedies";
import type { AccountInputs, AccountRisk } from "./jobs";
import { ProfitPlot, SharesPlot, TailPlot } from "./plots";
import { riskSheets } from "./risk-sheets";
import { type Member, TotalsTable } from "./totals-table";
import { formatAmount, formatCompact, formatMove, formatPrice, instrumentName } from "./wording";

/** More rows than these would make the pane slow. The inserted sheet has them all. */
const [MOST_POSITIONS_SHOWN, MOST_SCENARIO_ROWS] = [200, 5];
const NO_VALUE = new CellError("#N/A", "This scenario has no value. The warning above says why.");

export interface RiskResult {
  readonly risk: AccountRisk;
  /** A hedge that cannot be worked out does not take the rest with it. */
  readonly hedge?: (BookHedge & { readonly instruments: readonly Position[] }) | { readonly problem: string };
}

export async function riskOf(
  calculator: Calculator,
  inputs: AccountInputs,
  instruments: Positions,
  signal: AbortSignal,
): Promise<RiskResult> {
  const risk = await calculator.enqueue((jobs) => jobs.accountRisk(inputs), signal);
  if (instruments.length === 0) return { risk };
  try {
    const hedge = await calculator.enqueue(
      (jobs) => jobs.hedge(risk.fits, risk.positions, instruments, risk.request.horizon),
      signal,
    );
    return { risk, hedge: { ...hedge, instruments: instruments as Position[] } };
  } catch (error) {
    if (!isUserError(error)) throw error;
    return { risk, hedge: { problem: messageOf(error) } };
  }
}

function membersOf({ positions, lines, desk, groups }: AccountRisk, group: string): Member<DeskGreek>[] {
  const places = [...groups.keys()].filter((index) => groups[index] === group).slice(0, MOST_POSITIONS_SHOWN);
  return places.map((index) => {
    const [position, { price, vol, volFromRow }] = [positions[index], lines[index]];
    const size = (position.multiplier ?? 1) === 1 ? "" : ` (× ${position.multiplier})`;
    const borrowed = volFromRow === undefined ? "" : `, borrowed from row ${volFromRow}`;
    const terms = [
      `at ${formatPrice(price ?? 0)}`,
      ...(vol === null ? [] : [`volatility ${formatPercent(vol, 1)}${borrowed}`]),
    ];
    return {
      text: `${briefly(position.quantity, 8)} ${instrumentName(position)}${size} ${terms.join(", ")}`,
      figures: desk[index],
    };
  });
}

/** With one number of decimals, so that they compare at a glance. */
function Amounts({ amounts }: { readonly amounts: Readonly<Record<string, number>> }): ReactNode {
  const largest = Math.max(...Object.values(amounts).map(Math.abs));
  const entries = Object.entries(amounts).map(([name, amount]) => [name, formatAmount(amount, largest)]);
  return <Facts facts={Object.fromEntries(entries)} />;
}

function Tail({ risk }: RiskResult): ReactNode {
  const { tail } = risk;
  if (!tail) return null;
  const [header, ...rows] = scenarioRows(tail);
  const columns = header.map((name, place) => ({
    header: String(name),
    isText: place === 0,
    cell: (row: (typeof rows)[number]) => row[place] ?? "–",
  }));
  return (
    <Section title="Value at risk">
      <Hint>{tailTitle(risk)}.</Hint>
      <Amounts
        amounts={{
          VaR: tail.valueAtRisk,
          "From spot": tail.fromSpot,
          "From volatility": tail.fromVolatility,
          ES: tail.expectedShortfall,
        }}
      />
      {tail.underlyings.length > 1 && <SharesPlot tail={tail} />}
      <Hint>A typical scenario in that tail:</Hint>
      <DataTable
        label="A typical scenario in the tail"
        columns={tail.underlyings.length > 1 ? columns.toSpliced(1, 1) : columns.slice(2)}
        items={rows.slice(0, MOST_SCENARIO_ROWS)}
      />
      <Hint>{describeMethod(tail)}</Hint>
    </Section>
  );
}

function Hedge({ hedge }: RiskResult): ReactNode {
  if (!hedge) return null;
  return (
    <Section title="Hedge">
      {"problem" in hedge ? (
        <Notice intent="error">{hedge.problem}</Notice>
      ) : (
        <>
          <DataTable<Position>
            label="The hedge"
            items={hedge.instruments}
            columns={[
              { header: "Instrument", isText: true, cell: instrumentName },
              { header: "Quantity to add", cell: (_, index) => formatAmount(hedge.quantities[index]) },
            ]}
          />
          <Amounts amounts={{ "Standard deviation now": hedge.deviationBefore, Hedged: hedge.deviationAfter }} />
        </>
      )}
    </Section>
  );
}

export function RiskView({ calculator, ...result }: RiskResult & { readonly calculator: Calculator }): ReactNode {
  const { risk, hedge } = result;
  const { totals, explained, gains, request, curves, fits, notes } = risk;
  const deltas = curves.flatMap(({ dynamics, cashDelta }) =>
    dynamics ? [[dynamicsLabel(dynamics), formatAmount(cashDelta)]] : [],
  );
  const instruments = hedge && "instruments" in hedge ? hedge.instruments : [];
  const moved = fits.some(({ beta }) => beta !== 1) ? "market" : "spot";
  return (
    <Flow>
      <Section title="Account">
        <Warnings
          items={[...riskWarnings({ ...risk, fits: [] }), ...notes, ...(request.history?.warnings ?? [])].map(
            inPaneWords,
          )}
        />
        <TotalsTable
          label="Totals"
          grouped={totals}
          lesser={["betaDelta", "rho"]}
          membersOf={(group) => membersOf(risk, group)}
        />
        <Hint>{DESK_UNITS}</Hint>
        <WriteButton
          label="Insert formulas"
          downloadLabel="Download sheets"
          fileName="Book risk"
          sheets={() => riskSheets(calculator.until(), risk, instruments)}
        />
      </Section>
      {explained && (
        <Section title="Gain by cause">
          <TotalsTable label="Gain by cause" grouped={explained} lesser={["rates"]} />
          <Hint>Since the earlier fits. What time, delta, gamma and volatility leave is from rates and dividends.</Hint>
        </Section>
      )}
      <Hedge {...result} />
      <Tail {...result} />
      <Section title="Scenarios">
        <HeatMap
          label="The change in value by move of the spot and of volatility"
          rows={{ name: moved, labels: request.spotMoves.map((move) => formatMove(move)) }}
          columns={{ name: "volatility points", labels: request.volMoves.map((move) => formatMove(move, "")) }}
          cells={gains.map((row) => row.map((gain) => gain ?? NO_VALUE))}
          text={(cell) => textOfCell(cell, formatCompact)}
          isProfit
        />
      </Section>
      {curves.length > 0 && (
        <Section title="Profit curve">
          {deltas.length > 0 && <Hint>Cash delta under each dynamics:</Hint>}
          {deltas.length > 0 && <Facts facts={Object.fromEntries(deltas)} />}
          <ProfitPlot curves={curves} after={request.after} moved={moved} />
        </Section>
      )}
      {risk.tail && (
        <Section title="Chance of a loss">
          <TailPlot tail={risk.tail} />
        </Section>
      )}
    </Flow>
  );
}
