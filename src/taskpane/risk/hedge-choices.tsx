// What to hedge with: the account's own instruments, ticked, and any others as a table.
import { Checkbox } from "@fluentui/react-components";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { counted } from "../../core/wording";
import type { PositionTable } from "../../import/positions/read-positions";
import { isOption, type Position, type Positions } from "../../instruments/position";
import { Disclosure } from "../components/disclosure";
import { Hint } from "../components/layout";
import type { Calculator } from "../live/calculator";
import { OptionalTable } from "./table-status";
import { type BroughtTable, useTable } from "./use-table";
import { instrumentName } from "./wording";

const MOST_OFFERED = 100;

interface Hedging {
  readonly offered: ReadonlyMap<string, Position>;
  readonly ticked: readonly string[];
  readonly others: BroughtTable<PositionTable>;
  readonly instruments: Positions;
  tick(names: readonly string[]): void;
}

/** Each underlying itself, and then each option that is held. */
function instrumentsIn(statement: PositionTable | undefined): Map<string, Position> {
  const held = (statement?.positions ?? []).flatMap((position) =>
    "problem" in position || position.quantity === 0 ? [] : position,
  );
  const linear = held.flatMap((position): Position[] => {
    if (!isOption(position)) return [position];
    return position.onFuture
      ? []
      : [{ type: "share", underlying: position.underlying, quantity: 1, currency: position.currency }];
  });
  const all = new Map(
    [...linear, ...held.filter(isOption)].map((each) => [
      instrumentName(each),
      { ...each, quantity: 1, row: undefined },
    ]),
  );
  return new Map([...all].slice(0, MOST_OFFERED));
}

export function useInstruments(calculator: Calculator, statement: PositionTable | undefined): Hedging {
  const [ticked, tick] = useState<readonly string[]>([]);
  const others = useTable(
    useCallback(
      (parts) => calculator.enqueue((jobs) => jobs.readPositions(parts, { withoutQuantities: true })),
      [calculator],
    ),
  );
  const offered = useMemo(() => instrumentsIn(statement), [statement]);
  const instruments = useMemo(
    () => [
      ...[...offered].flatMap(([name, each]) => (ticked.includes(name) ? each : [])),
      ...(others.table?.positions ?? []),
    ],
    [offered, ticked, others.table],
  );
  return { offered, ticked, others, instruments, tick };
}

export function HedgeChoices({ offered, ticked, others, instruments, tick }: Hedging): ReactNode {
  return (
    <Disclosure
      title="Hedge with"
      aside={
        others.isUnsettled ? "Not read" : instruments.length > 0 ? counted(instruments.length, "instrument") : "Nothing"
      }
    >
      <Hint>The hedge is the mix of these that leaves the least variance over the scenarios of VaR.</Hint>
      <div style={{ display: "grid" }}>
        {[...offered.keys()].map((name) => (
          <Checkbox
            key={name}
            label={name}
            checked={ticked.includes(name)}
            onChange={(_, { checked }) => tick(checked ? [...ticked, name] : ticked.filter((other) => other !== name))}
          />
        ))}
      </div>
      <OptionalTable
        title="Other instruments"
        what="instruments"
        brought={others}
        hint="A table as for positions, with no quantities."
      />
    </Disclosure>
  );
}
