import type { ReactNode } from "react";
import { READ_CHOICES } from "../../../import/types";
import { type Calendar, WEEKDAYS } from "../../../time/calendar";
import { formatTime } from "../../../time/date-time";
import { FieldGrid, Hint } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { SettledNumberField, SettledTextField } from "../../components/settled-fields";
import { choiceLabel, EXAMPLES, SETTING_LABELS } from "../../labels";
import type { Corrections } from "./types";

interface Props {
  /** The one in use. */
  readonly calendar?: Calendar;
  readonly corrections: Corrections;
  readonly onCorrect: (changes: Corrections) => void;
}

/** When the market is open. */
export function CalendarFields({ calendar = WEEKDAYS, corrections, onCorrect }: Props): ReactNode {
  const field = (name: "close" | "holidays" | "timeZone", placeholder: string): ReactNode => (
    <SettledTextField
      label={SETTING_LABELS[name]}
      placeholder={placeholder}
      value={corrections[name]}
      onChange={(text) => onCorrect({ [name]: text })}
    />
  );
  return (
    <>
      <FieldGrid>
        <SelectField
          label={SETTING_LABELS.openDays}
          value={corrections.openDays ?? ""}
          options={[
            ["", corrections.openDays ? "Auto" : `Auto: ${choiceLabel(calendar.openDays)}`],
            ...READ_CHOICES.openDays.map((days) => [days, choiceLabel(days)] as const),
          ]}
          onChange={(openDays) => onCorrect({ openDays: openDays || undefined })}
        />
        {field("close", formatTime(calendar.close))}
        {field("timeZone", "Auto")}
        <SettledNumberField
          label={SETTING_LABELS.closedDay}
          placeholder={String(calendar.closedDayWeight)}
          value={corrections.closedDay}
          onChange={(closedDay) => onCorrect({ closedDay })}
        />
      </FieldGrid>
      {field("holidays", "No others")}
      <Hint>
        Times are on the exchange's clock, and a bare date is its close. Write other holidays as {EXAMPLES.holidays}. On
        the surface, a weekend day or holiday has that weight of an open day's variance.
      </Hint>
    </>
  );
}
