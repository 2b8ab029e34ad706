import { type ReactNode, useCallback } from "react";
import type { Fit } from "../../../market/fit";
import { DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { formatPercent } from "../../format";
import { Calculated } from "../../live/calculated";
import { Calculator } from "../../live/calculator";
import { expiryName, type Term } from "../quotes/types";

const calculator = new Calculator();

const points = (value: number | null): string => (value === null ? "–" : (100 * value).toFixed(2));

/** Each expiry's smile as a desk quotes it. */
export function SmileTable({ fit, expiries }: { readonly fit: Fit; readonly expiries: readonly Term[] }): ReactNode {
  const task = useCallback(
    async (_: unknown, signal: AbortSignal) => {
      const times = expiries.map(({ years }) => years);
      const smiles = await calculator.enqueue((jobs) => jobs.smileQuotes(fit, times), signal);
      return smiles.map((smile, place) => ({ ...smile, name: expiryName(expiries[place]) }));
    },
    [fit, expiries],
  );
  return (
    <>
      <Calculated calculator={calculator} task={task}>
        {(smiles) => (
          <DataTable
            label="Smile by expiry"
            maxHeight={340}
            items={smiles}
            columns={[
              {
                header: "Expiry",
                isText: true,
                cell: ({ name }) => <span style={{ whiteSpace: "nowrap" }}>{name}</span>,
              },
              { header: "At the money", cell: ({ atTheMoney }) => formatPercent(atTheMoney) },
              { header: "Risk reversal", cell: ({ riskReversal }) => points(riskReversal) },
              { header: "Butterfly", cell: ({ butterfly }) => points(butterfly) },
            ]}
          />
        )}
      </Calculated>
      <Hint>
        In volatility points, at 25 delta. The risk reversal is the call less the put, and the butterfly their mean less
        the money.
      </Hint>
    </>
  );
}
