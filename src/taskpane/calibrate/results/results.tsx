import { type ReactNode, useEffect, useId, useMemo, useState } from "react";
import type { ReportEntry } from "../../../calibration/types";
import { distinct, groupBy, leastBy } from "../../../core/collections";
import { Hint, Section, Stack } from "../../components/layout";
import { Notice } from "../../components/notice";
import { Sentences, Warnings } from "../../components/sentences";
import { Stepper } from "../../components/stepper";
import { WriteButton } from "../../components/write-button";
import { type SharedFit, useSharedFit } from "../../fit/shared-fit";
import { modelLabel } from "../../labels";
import type { PriceSetup } from "../../price-setup";
import { inPaneWords } from "../../remedies";
import { dateName } from "../quotes/types";
import type { SavedRun } from "../saved/saved-run";
import { reportPlans, savedReportPlans } from "../sheets/report-sheets";
import { dayFit } from "./day-fit";
import { FactFields } from "./fact-fields";
import { type FactsByUnderlying, readFacts, type TypedFacts } from "./facts";
import { FitActions } from "./fit-actions";
import { MissedQuotes } from "./missed-quotes";
import { NextDay } from "./next-day";
import { OverTime } from "./over-time";
import { Pairs } from "./pairs";
import { ParameterTable } from "./parameters";
import { Plots } from "./plots";
import { QuotedShare } from "./quoted-share";
import { Ranking, SurfaceScores } from "./ranking";
import { type DayResult, seriesWith, underlyingKey } from "./types";

const TYPICAL_YEARS = 0.25;
const NO_FACTS: TypedFacts = {};

function Failures({ failures }: Pick<DayResult, "failures">): ReactNode {
  const sentences = [...groupBy(failures, ({ message }) => inPaneWords(message))].map(
    ([message, alike]) => `${alike.map(({ model }) => model).join(", ")} could not be fitted. ${message}`,
  );
  return (
    sentences.length > 0 && (
      <Notice intent="error">
        <Sentences items={sentences} />
      </Notice>
    )
  );
}

function dayNames(days: readonly DayResult[]): string[] {
  const isMixed = distinct(days.map(underlyingKey)).length > 1;
  const names = days.map((day) => [isMixed && day.underlying, dateName(day)].filter(Boolean).join(" "));
  const isClear = (name: string): boolean => name !== "" && names.indexOf(name) === names.lastIndexOf(name);
  return names.map((name, place) => (isClear(name) ? name : `${name} ${days[place].source}`.trim()));
}

interface Props {
  /** Tells this run from the next. */
  readonly id: string;
  readonly run: Pick<SavedRun, "days" | "facts">;
  /** The same days with their quotes, which a saved run lacks. */
  readonly entries?: readonly ReportEntry[];
  /** The user has not been through the quotes, so the warnings about them are repeated. */
  readonly isRerun?: boolean;
  readonly isOutdated: boolean;
  readonly onFacts: (facts: FactsByUnderlying) => void;
  readonly onPrice: (setup: PriceSetup) => void;
}

export function Results({
  id,
  run: { days, facts },
  entries,
  isRerun,
  isOutdated,
  onFacts,
  onPrice,
}: Props): ReactNode {
  const group = useId();
  const [dayIndex, setDayIndex] = useState(days.length - 1);
  const [model, setModel] = useState<string>();
  const [years, setYears] = useState(TYPICAL_YEARS);
  const day = days[dayIndex];
  const series = useMemo(() => seriesWith(days, day), [days, day]);
  const surface = day.fits.find((candidate) => candidate.surface);
  const models = day.fits.filter((candidate) => candidate !== surface);
  const chosen = day.fits.find((candidate) => candidate.model === model) ?? surface ?? day.fits.at(0);
  const entry = entries?.[dayIndex];
  const whole = entry?.calibration.fits.find((candidate) => candidate.model === chosen?.model);
  const expiries = whole?.expiries ?? day.expiries;
  const expiry = leastBy<DayResult["expiries"][number]>(expiries, (each) => Math.abs(Math.log(each.years / years)));

  const typed = facts[underlyingKey(day)] ?? NO_FACTS;
  const changeFacts = (changes: TypedFacts): void =>
    onFacts({ ...facts, [underlyingKey(day)]: { ...typed, ...changes } });
  const { shared, problem } = useMemo((): { shared?: SharedFit; problem?: string } => {
    if (!chosen) return {};
    const read = readFacts(typed);
    const fit = dayFit(day, chosen, read.facts);
    const problem = typeof fit === "string" ? fit : Object.values(read.problems).at(0);
    const usable = typeof fit === "string" ? dayFit(day, chosen) : fit;
    const origin = entry ? day.source : `the saved run of ${day.source}`;
    return { problem, shared: typeof usable === "string" ? undefined : { fit: usable, origin, run: id, problem } };
  }, [id, day, entry, chosen, typed]);
  const { share } = useSharedFit();
  useEffect(() => share(shared), [share, shared]);

  const fit = problem ? undefined : shared?.fit;
  const scores = series[series.length - 1].scores ?? [];
  const subject = useMemo(() => [shared, isOutdated], [shared, isOutdated]);
  return (
    <>
      <Stepper label="Fitted day" names={dayNames(days)} index={dayIndex} onChange={setDayIndex} />
      <Warnings
        items={(!entry || isRerun || days.length > 1 ? day.warnings : entry.calibration.warnings).map(inPaneWords)}
      />
      <Pairs>
        <Stack>
          {chosen && surface && (
            <Section title="Surface">
              <SurfaceScores fits={[surface]} group={group} chosen={chosen} onChoose={setModel} />
            </Section>
          )}
          {chosen && models.length > 0 && (
            <Section title="Ranking">
              <Ranking fits={models} group={group} chosen={chosen} onChoose={setModel} />
            </Section>
          )}
          <Failures failures={day.failures} />
        </Stack>
        {chosen && (
          <Section title={chosen.surface ? "Marks" : `${modelLabel(chosen.model)}: parameters`}>
            {!chosen.surface && <ParameterTable fit={chosen} />}
            {fit && entry && <QuotedShare fit={fit} chain={entry.chain} />}
            {problem && <Notice intent="error">{problem}</Notice>}
            {shared && fit && expiry && (
              <FitActions {...{ shared, subject, day, chosen, entry, whole, expiry, isOutdated, onPrice }} />
            )}
            <Warnings items={chosen.warnings.map(inPaneWords)} />
            {fit && whole?.surface && <MissedQuotes fitted={whole} fit={fit} />}
            <FactFields day={day} typed={typed} onChange={changeFacts} />
          </Section>
        )}
      </Pairs>
      {scores.length > 0 && <NextDay scores={scores} typed={typed} onChange={changeFacts} />}
      {fit && expiry && (
        <Plots
          {...{ fit, expiries, expiry, typed }}
          fits={entry?.calibration.fits}
          onExpiry={setYears}
          onChange={changeFacts}
        />
      )}
      {chosen && series.length > 1 && <OverTime days={series} model={chosen.model} />}
      <Section title="Report">
        <Hint>
          Every model and parameter as plain values{entries && ", with each quote and those that were left out"}.
        </Hint>
        <WriteButton
          label="Write report"
          downloadLabel="Download report"
          appearance="secondary"
          fileName="Calibration report"
          subject={isOutdated}
          sheets={() => (entries ? reportPlans(entries, days) : savedReportPlans(days))}
        />
      </Section>
    </>
  );
}
