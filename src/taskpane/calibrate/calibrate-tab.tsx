import { Spinner, Text } from "@fluentui/react-components";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { ErrorBoundary } from "../components/error-boundary";
import { Columns, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import type { PriceSetup } from "../price-setup";
import { useWorkbook } from "../workbook/workbook";
import { RunControls } from "./fitting/run-controls";
import { DEFAULT_SETTINGS, type RunSettings } from "./fitting/settings";
import { SettingsForm } from "./fitting/settings-form";
import { isSameRequest, useRun } from "./fitting/use-run";
import { SourcePicker } from "./quotes/source-picker";
import { rangeSource } from "./quotes/sources";
import { countQuotes, type QuoteSource } from "./quotes/types";
import { Understood } from "./quotes/understood";
import { NO_CORRECTIONS, useSource } from "./quotes/use-source";
import { useUnderstanding } from "./quotes/use-understanding";

import type { SavedRun } from "./saved/format";
import { ReopenedNotice } from "./saved/reopened";
import { SavedList, SetbackNotice } from "./saved/saved-list";
import { useSavedRuns } from "./saved/use-saved-runs";

// The plots are a third of the pane's code, and are not needed to open it.
const ResultsArea = lazy(() => import(/* webpackChunkName: "results" */ "./results/results-area"));

export function CalibrateTab({ onPrice }: { readonly onPrice: (setup: PriceSetup) => void }): ReactNode {
  const workbook = useWorkbook();
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [reopened, setReopened] = useState<SavedRun>();
  // A saved run that is waiting for quotes, to be run again on them.
  const [waiting, setWaiting] = useState<SavedRun>();
  const source = useSource();
  const { reader, corrections = NO_CORRECTIONS, note } = source.opened ?? {};
  const { understanding, isBusy, error } = useUnderstanding(reader, corrections, settings.filters);
  const saved = useSavedRuns();
  const run = useRun((finished) => {
    setReopened(undefined);
    saved.save(finished);
  });
  const request = reader && { reader, corrections, settings };
  const outcome = run.outcome?.request.reader === reader ? run.outcome : undefined;

  const shown = reopened ?? outcome;

  const change = (changes: Partial<RunSettings>): void => setSettings((current) => ({ ...current, ...changes }));

  async function open(next: QuoteSource | Promise<QuoteSource>, template = waiting, chosen = settings): Promise<void> {
    const opened = await source.open(next, template);
    if (!opened) return;
    run.cancel();
    setReopened(undefined);
    setWaiting(undefined);
    if (template) await run.start({ ...opened, settings: chosen });
  }

  function runAgain(template: SavedRun): void {
    const { selection } = template.source;
    setSettings(template.settings);
    setWaiting(selection ? undefined : template);
    if (selection) open(workbook.read(selection).then(rangeSource), template, template.settings);
    window.scrollTo(0, 0);
  }

  function start(): void {
    setWaiting(undefined);
    if (request) run.start(request);
  }

  const days = source.isOpening ? [] : (understanding?.days ?? []);
  const problem = source.error ?? error;
  const inputs = (
    <>
      <Section title="Quotes">
        {waiting && (
          <Notice intent="info">The settings of the saved run are back. Bring the quotes to run them on.</Notice>
        )}
        <SourcePicker isEmpty={!reader} onOpen={open} />
        {problem && <Notice intent="error">{problem}</Notice>}
        {note && <Notice intent="info">{note}</Notice>}
        {reader && !source.isOpening && (
          <Text weight="semibold" style={{ overflowWrap: "anywhere" }}>
            {reader.source.name}{" "}
            {understanding && isBusy && (
              <Spinner size="extra-tiny" style={{ display: "inline-flex" }} aria-label="Reading" />
            )}
          </Text>
        )}
        {(source.isOpening || (isBusy && !understanding)) && <Spinner size="tiny" label="Reading the quotes…" />}
        {understanding && !source.isOpening && (
          <Understood
            understanding={understanding}
            corrections={corrections}
            onCorrect={source.correct}
            onFilter={(changes) => change({ filters: { ...settings.filters, ...changes } })}
          />
        )}
      </Section>
      <SettingsForm settings={settings} onChange={change}>
        <RunControls
          settings={settings}
          days={days.some(({ chain }) => countQuotes(chain) > 0) ? days.length : 0}
          progress={run.progress}
          onStart={start}
          onCancel={run.cancel}
        />
        {run.error && <Notice intent="error">{run.error}</Notice>}
      </SettingsForm>
    </>
  );

  const isStale = outcome && request && !isSameRequest(outcome.request, request);
  const notices = reopened ? (
    <ReopenedNotice run={reopened} onRunAgain={() => runAgain(reopened)} onClose={() => setReopened(undefined)} />
  ) : (
    <>
      {isStale && (
        <Notice intent="info">The quotes or settings have changed since this fit. Calibrate again to update it.</Notice>
      )}
      <SetbackNotice setback={saved.saving} />
    </>
  );
  const outputs = (
    <>
      {shown ? (
        <ErrorBoundary key={reopened?.savedAt ?? outcome?.id}>
          <Suspense fallback={<Spinner size="tiny" label="Drawing the results…" />}>
            <ResultsArea days={shown.days} entries={reopened ? undefined : outcome?.entries} onPrice={onPrice}>
              {notices}
            </ResultsArea>
          </Suspense>
        </ErrorBoundary>
      ) : (
        <Section title="Results">
          <Hint>The ranked models appear here, with their parameters, smiles and a sheet of live formulas.</Hint>
        </Section>
      )}
      <SavedList runs={saved} onOpen={setReopened} />
    </>
  );

  return <Columns inputs={inputs} results={outputs} />;
}
