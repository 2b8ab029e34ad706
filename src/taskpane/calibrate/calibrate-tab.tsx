import { Spinner, Text } from "@fluentui/react-components";
import { lazy, type ReactNode, Suspense, useState } from "react";
import { countQuotes } from "../../calibration/chain/chain";
import { ErrorBoundary } from "../components/error-boundary";
import { Columns, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import type { PriceSetup } from "../price-setup";
import { useWorkbook } from "../workbook/workbook";
import { RunControls } from "./fitting/run-controls";
import { DEFAULT_SETTINGS, type RunSettings } from "./fitting/settings";
import { SettingsForm } from "./fitting/settings-form";
import { isSameRequest, useRun } from "./fitting/use-run";
import type { Reader } from "./quotes/reader";
import { SourcePicker } from "./quotes/source-picker";
import { rangeSource } from "./quotes/sources";
import type { QuoteSource } from "./quotes/types";
import { Understood } from "./quotes/understood";
import { useChangedCells } from "./quotes/use-changed-cells";
import { NO_CORRECTIONS, useSource } from "./quotes/use-source";
import { useUnderstanding } from "./quotes/use-understanding";
import { inPaneWords } from "./quotes/wording";
import { StaleNotice } from "./results/stale-notice";
import type { EarlierRun } from "./saved/carry-over";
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
  const [waiting, setWaiting] = useState<EarlierRun>();
  const source = useSource();
  const { reader, corrections = NO_CORRECTIONS, note, isRerun } = source.opened ?? {};
  const { understanding, isBusy, error } = useUnderstanding(reader, corrections, settings.filters);
  const cells = useChangedCells(reader);
  const saved = useSavedRuns();
  const run = useRun((finished) => {
    setReopened(undefined);
    saved.save(finished);
  });
  const request = reader && { reader, corrections, settings };
  const outcome = run.outcome?.request.reader === reader ? run.outcome : undefined;
  const shown = reopened ?? outcome;

  const change = (changes: Partial<RunSettings>): void => setSettings((current) => ({ ...current, ...changes }));

  async function open(next: QuoteSource | Promise<QuoteSource>, earlier = waiting, chosen = settings): Promise<void> {
    const opened = await source.open(next, earlier);
    if (!opened) return;
    run.cancel();
    setReopened(undefined);
    setWaiting(undefined);
    if (earlier) await run.start({ ...opened, settings: chosen });
  }

  function runAgain(earlier: SavedRun): void {
    const { selection } = earlier.source;
    setSettings(earlier.settings);
    // It goes on waiting if its cells cannot be read.
    setWaiting(earlier);
    if (selection) open(workbook.read(selection).then(rangeSource), earlier, earlier.settings);
    window.scrollTo(0, 0);
  }

  async function readAgain({ source: { selection }, fingerprint }: Reader): Promise<void> {
    const earlier = { corrections, source: { fingerprint: await fingerprint } };
    window.scrollTo(0, 0);
    await open(workbook.read(selection).then(rangeSource), earlier);
  }

  function closeReopened(): void {
    setReopened(undefined);
    setWaiting(undefined);
  }

  function start(): void {
    closeReopened();
    if (request) run.start(request);
    cells.check();
  }

  const days = source.isOpening ? [] : (understanding?.days ?? []);
  const problem = source.error ?? error;
  // New results scroll the quotes out of sight, so this moves down to them.
  const caution = [reader?.source.caution, note].filter(Boolean).join(" ");
  const cautionNotice = caution && <Notice intent="warning">{caution}</Notice>;
  const inputs = (
    <>
      <Section title="Quotes">
        {waiting && !source.isOpening && (
          <Notice intent="info">The settings of the saved run are back. Bring the quotes to run them on.</Notice>
        )}
        <SourcePicker isEmpty={!reader} onOpen={open} />
        {problem && <Notice intent="error">{problem}</Notice>}
        {(reopened || !outcome) && cautionNotice}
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
        {run.error && <Notice intent="error">{inPaneWords(run.error)}</Notice>}
      </SettingsForm>
    </>
  );

  const isStale = outcome && request && !isSameRequest(outcome.request, request);
  const notices = reopened ? (
    <ReopenedNotice run={reopened} onRunAgain={() => runAgain(reopened)} onClose={closeReopened} />
  ) : (
    <>
      {reader && cells.haveChanged ? <StaleNotice onReadAgain={() => readAgain(reader)} /> : isStale && <StaleNotice />}
      {cautionNotice}
      <SetbackNotice setback={saved.saving} />
    </>
  );
  const outputs = (
    <>
      {shown ? (
        <ErrorBoundary key={reopened?.savedAt ?? outcome?.id}>
          <Suspense fallback={<Spinner size="tiny" label="Drawing the results…" />}>
            <ResultsArea
              days={shown.days}
              entries={reopened ? undefined : outcome?.entries}
              isRerun={isRerun}
              onPrice={onPrice}
            >
              {notices}
            </ResultsArea>
          </Suspense>
        </ErrorBoundary>
      ) : (
        <Section title="Results">
          <Hint>The surface and the ranked models appear here, with their smiles and a sheet of live formulas.</Hint>
        </Section>
      )}
      <SavedList runs={saved} onOpen={setReopened} />
    </>
  );

  return <Columns inputs={inputs} results={outputs} />;
}
