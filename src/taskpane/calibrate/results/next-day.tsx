import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { DynamicsScore, Interval } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { DEFAULT_FACTS } from "../../../market/facts";
import { DataTable } from "../../components/data-table";
import { Hint, Row, Section } from "../../components/layout";
import { dynamicsLabel } from "../../labels";
import type { FactProps } from "./fact-fields";

function figure(value: number | null, interval: Interval | null, scale: number): ReactNode {
  const text = (number: number): string => (scale * number).toFixed(2);
  return (
    <span style={{ whiteSpace: "nowrap" }}>
      <strong>{value === null ? "–" : text(value)}</strong>
      <br />
      {interval && interval[0] !== interval[1] && <Hint>{interval.map(text).join(" to ")}</Hint>}
    </span>
  );
}

/** Ranks the dynamics on what the next day's quotes did, and takes the best at a click. */
export function NextDay({
  scores,
  typed,
  onChange,
}: FactProps & { readonly scores: readonly DynamicsScore[] }): ReactNode {
  const [best] = scores;
  const inUse = typed.dynamics ?? DEFAULT_FACTS.dynamics;
  const isProven = best.dynamics === DEFAULT_FACTS.dynamics || (best.hedgeInterval?.[1] ?? Infinity) < 1;
  return (
    <Section title="The next day">
      <DataTable
        label="The next day"
        items={scores}
        isMarked={({ dynamics }) => dynamics === inUse}
        columns={[
          { header: "Dynamics", isText: true, cell: ({ dynamics }) => dynamicsLabel(dynamics) },
          { header: "Hedging error", cell: (score) => figure(score.hedgeError, score.hedgeInterval, 1) },
          { header: "Vol error, points", cell: (score) => figure(score.nextDayError, score.nextDayInterval, 100) },
        ]}
      />
      <Hint>
        Over {counted(best.nights, "night")}
        {best.nextDayInterval && ", with 95% intervals"}. The hedging error is that of a one-day delta hedge, over that
        with fixed strikes. The vol error is that of today's volatilities, moved to tomorrow's spot.
        {!isProven && " These days are too few to show that the best hedges better than fixed strikes."}
      </Hint>
      <Row>
        <Button disabledFocusable={inUse === best.dynamics} onClick={() => onChange({ dynamics: best.dynamics })}>
          {inUse === best.dynamics ? "In use" : "Use the best"}: {dynamicsLabel(best.dynamics)}
        </Button>
      </Row>
    </Section>
  );
}
