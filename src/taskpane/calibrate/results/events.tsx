import { Button } from "@fluentui/react-components";
import { type ReactNode, useMemo, useState } from "react";
import { answerOf } from "../../../core/errors";
import type { Fit } from "../../../market/fit";
import { eventMove, impliedEvents, type SuspectedEvent, suspectedEvents } from "../../../market/surface/term-structure";
import { isOpen } from "../../../time/calendar";
import { formatDateTime } from "../../../time/date-time";
import { isoDate } from "../../../time/days";
import { DataTable } from "../../components/data-table";
import { Row, Stack } from "../../components/layout";
import { Notice } from "../../components/notice";
import { SelectField } from "../../components/select-field";
import { formatPercent } from "../../format";
import type { FactProps } from "./fact-fields";

interface OfferProps {
  readonly fit: Fit;
  readonly suspect: SuspectedEvent;
  readonly onDate: (date: string) => void;
}

/** The quotes tell between which two expiries an event lies, but not its day, so none is chosen for the user. */
function Offer({ fit, suspect: { after, by, move }, onDate }: OfferProps): ReactNode {
  const days = Array.from({ length: by.day - after.day }, (_, n) => after.day + n);
  const dates = days.filter((day) => isOpen(fit.calendar, day)).map(isoDate);
  const [date, setDate] = useState(dates.length === 1 ? dates[0] : "");
  return (
    <Notice intent="info" title="Is there an event, such as earnings?">
      <Stack>
        <span>
          The variance between {formatDateTime(after)} and {formatDateTime(by)} stands far above its neighbours', as a
          move of {formatPercent(move, 1)} would make it.
        </span>
        <SelectField
          label="After the close of"
          value={date}
          options={[["", "Choose a day"], ...dates]}
          onChange={setDate}
        />
        <Row>
          <Button size="small" disabled={date === ""} onClick={() => onDate(date)}>
            Add the event
          </Button>
        </Row>
      </Stack>
    </Notice>
  );
}

/** The move that the quotes imply for each event, and an offer to date the first one that has no date. */
export function Events({ fit, onChange }: FactProps & { readonly fit: Fit }): ReactNode {
  const { events, suspect } = useMemo(
    () => ({
      events: impliedEvents(fit).map(({ date }) => ({ date, move: answerOf(() => eventMove(fit, date)) })),
      suspect: suspectedEvents(fit).at(0),
    }),
    [fit],
  );
  const add = (date: string): void => onChange({ events: [...fit.events.map(formatDateTime), date].join(", ") });
  return (
    <>
      {events.length > 0 && (
        <DataTable
          label="Events"
          items={events}
          columns={[
            { header: "Event", isText: true, cell: ({ date }) => formatDateTime(date) },
            {
              header: "Implied move",
              cell: ({ move }) => (move === undefined ? "No quote sizes it" : formatPercent(move, 1)),
            },
          ]}
        />
      )}
      {suspect && <Offer key={suspect.after.day} fit={fit} suspect={suspect} onDate={add} />}
    </>
  );
}
