import { type ReactNode, useState } from "react";
import { counted } from "../../../core/wording";
import { countQuotes, type Filters } from "../../../calibration/chain/chain";
import { Disclosure } from "../../components/disclosure";
import { Facts } from "../../components/facts";
import { Hint } from "../../components/layout";
import { Notice } from "../../components/notice";
import { Warnings } from "../../components/sentences";
import { Stepper } from "../../components/stepper";
import { formatNumber } from "../../format";
import { CalendarFields } from "./calendar-fields";
import { ColumnTable } from "./columns";
import { Formats } from "./formats";
import { Forwards } from "./forwards";
import { LeftOut } from "./left-out";
import { Questions } from "./questions";
import { type Corrections, dateName, type Day, type Understanding } from "./types";
import { inPaneWords } from "../../remedies";

interface Props {
  readonly understanding: Understanding;
  readonly corrections: readonly Corrections[];
  readonly onCorrect: (input: number, changes: Corrections) => void;
  readonly onFilter: (changes: Partial<Filters>) => void;
}

function Summary({ chain }: Day): ReactNode {
  const used = countQuotes(chain);
  const firstWeek = countQuotes({ expiries: chain.shortExpiries ?? [] });
  const facts = {
    Underlying: chain.underlying,
    Date: dateName(chain),
    Spot: String(Number(formatNumber(chain.spot, 7))),
    Expiries: String(chain.expiries.length),
    "Quotes to fit": `${used.toLocaleString("en-US")} of ${(used + chain.excluded.length).toLocaleString("en-US")}`,
  };
  return (
    <>
      <Facts facts={facts} />
      {chain.notes.length > 0 && <Hint>{chain.notes.map(inPaneWords).join(" ")}</Hint>}
      {firstWeek > 0 && <Hint>The surface also fits the first week's {counted(firstWeek, "quote")}.</Hint>}
      {used + firstWeek === 0 && (
        <Notice intent="error">No quote is left to fit. See “Left out” below, and loosen the filters.</Notice>
      )}
    </>
  );
}

/** What was made of the quotes, the questions that remain, and a way to correct each part. */
export function Understood({ understanding: { readings, days }, corrections, onCorrect, onFilter }: Props): ReactNode {
  const isSeveral = readings.length > 1;
  const unread = readings.flatMap((_, input) => (days.some((day) => day.input === input) ? [] : [{ input }]));
  const parts: (Partial<Day> & { input: number })[] = [...days, ...unread];
  const [wanted, setWanted] = useState(Math.max(days.length - 1, 0));
  const index = Math.min(wanted, parts.length - 1);
  const { input } = parts[index];
  const day = days.at(index);
  const reading = readings[input];
  const own = corrections[input] ?? {};
  const correct = (changes: Corrections): void => onCorrect(input, changes);
  const asking = readings.findIndex(({ questions }) => questions.length > 0);
  const asked = readings.map(({ questions }) => questions.map(({ setting }) => setting).join());
  const alike = [...asked.keys()].filter((place) => asked[place] === asked[asking]);
  const names = parts.map(({ input, chain }) =>
    [chain && dateName(chain), isSeveral && readings[input].name].filter(Boolean).join(" · "),
  );
  const leftOut = day?.chain.excluded ?? [];

  return (
    <>
      {readings.map(
        ({ name, error }, place) =>
          error && (
            <Notice key={place} intent="error" title={isSeveral ? name : undefined}>
              {inPaneWords(error)}
            </Notice>
          ),
      )}
      {asking >= 0 && (
        <Questions
          key={asking}
          reading={readings[asking]}
          showsName={isSeveral}
          corrections={corrections[asking] ?? {}}
          alike={alike.length}
          onCorrect={(changes, isForAll) => (isForAll ? alike : [asking]).forEach((each) => onCorrect(each, changes))}
        />
      )}
      <Stepper label="Day" names={names} index={index} onChange={setWanted} />
      {day && <Summary {...day} />}
      <Warnings items={[...reading.warnings, ...(day?.chain.warnings ?? [])].map(inPaneWords)} />
      <div>
        {reading.columns.length > 0 && (
          <Disclosure
            title="Columns"
            aside={`${reading.columns.filter(({ role }) => role !== "ignore").length} of ${reading.columns.length} used`}
          >
            <ColumnTable columns={reading.columns} chosen={own.columns} onChange={(columns) => correct({ columns })} />
          </Disclosure>
        )}
        <Disclosure title="Layout and units">
          <Formats reading={reading} corrections={own} onCorrect={correct} />
        </Disclosure>
        <Disclosure title="Date, spot and forwards">
          <Forwards day={day} corrections={own} onCorrect={correct} />
        </Disclosure>
        <Disclosure title="Trading hours">
          <CalendarFields calendar={day?.chain.calendar} corrections={own} onCorrect={correct} />
        </Disclosure>
        {leftOut.length + reading.skipped.length > 0 && (
          <Disclosure title="Left out" aside={counted(leftOut.length, "quote")}>
            <LeftOut excluded={leftOut} skipped={reading.skipped} onFilter={onFilter} />
          </Disclosure>
        )}
      </div>
    </>
  );
}
