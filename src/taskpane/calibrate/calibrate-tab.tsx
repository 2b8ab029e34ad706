import { Spinner, Text } from "@fluentui/react-components";
import { lazy, type ReactNode, Suspense, useEffect, useMemo, useState } from "react";
import { countQuotes, withShortExpiries } from "../../calibration/chain/chain";
import { ErrorBoundary } from "../components/error-boundary";
import { Columns, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { CELLS_CHANGED, useSharedFit } from "../fit/shared-fit";
import type { PriceSetup } from "../price-setup";
import { useChangedCells } from "../sources/use-changed-cells";
import { useWorkbook } from "../workbook/workbook";
import { RunControls } from "./fitting/run-controls";
import { DEFAULT_SETTINGS, type RunSettings } from "./fitting/settings";
import { SettingsForm } from "./fitting/settings-form";
import { isSameRequest, useRun } from "./fitting/use-run";
import type { Reader } from "./quotes/reader";
import { SourcePicker } from "./quotes/source-picker";
import { rangeSource, type TableSource } from "../sources/source";
import { Understood } from "./quotes/understood";
import { NO_CORRECTIONS, useSource } from "./quotes/use-source";
import { useUnderstanding } from "./quotes/use-understanding";
import type { FactsByUnderlying } from "./results/facts";
import { StaleNotice } from "./results/stale-notice";
import { type EarlierRun, layoutOf } from "./saved/carry-over";
import type { SavedRun } from "./saved/saved-run";
import { ReopenedNotice } from "./saved/reopened";
import { SavedList, StorageProblemNotice } from "./saved/saved-list";
import { useSavedRuns } from "./saved/use-saved-runs";

// The plots are a third of the pane's code, and are not needed to open it.
const ResultsArea = lazy(() => import(/* webpackChunkName: "results" */ "./results/results-area"));

const SETTINGS_CHANGED = "The quotes or settings have changed since this fit.";

export function CalibrateTab({ onPrice }: { readonly onPrice: (setup: PriceSetup) => void }): ReactNode {
  const workbook = useWorkbook();
  const [settings, setSettings] = useState(DEFAULT_SETTINGS);
  const [reopened, setReopened] = useState<SavedRun>();
  // A saved run that is waiting for quotes, to be run again on them.
  const [waiting, setWaiting] = useState<EarlierRun>();
  const source = useSource();
  const { reader, corrections = NO_CORRECTIONS, note, isRerun } = source.opened ?? {};
  const { understanding, isBusy, error } = useUnderstanding(reader, corrections, settings.filters);
  const haveCellsChanged = useChangedCells(reader?.source);
  const [facts, setFacts] = useState<FactsByUnderlying>({});
  const saved = useSavedRuns();
  const run = useRun(() => setReopened(undefined));
  const request = reader && { reader, corrections, settings };
  const outcome = run.outcome?.request.reader === reader ? run.outcome : undefined;
  const latest = useMemo(() => outcome && { ...outcome.run, facts }, [outcome, facts]);
  const shown = reopened ?? latest;
  const id = reopened ? `${reopened.savedAt} reopened` : latest?.savedAt;

  const { save } = saved;
  useEffect(() => {
    if (latest?.days.some(({ fits }) => fits.length > 0)) void save(latest);
  }, [save, latest]);

  const isStale = outcome && request && !isSameRequest(outcome.request, request);
  const staleness = reopened ? undefined : haveCellsChanged ? CELLS_CHANGED : isStale ? SETTINGS_CHANGED : undefined;
  const { showRun } = useSharedFit();
  useEffect(() => showRun(id === undefined ? undefined : { id, problem: staleness }), [showRun, id, staleness]);

  function changeFacts(changed: FactsByUnderlying): void {
    if (!reopened) return setFacts(changed);
    setReopened({ ...reopened, facts: changed });
    void save({ ...reopened, facts: changed });
  }

  const change = (changes: Partial<RunSettings>): void => setSettings((current) => ({ ...current, ...changes }));

  async function open(next: TableSource | Promise<TableSource>, earlier = waiting, chosen = settings): Promise<void> {
    const opened = await source.open(next, earlier);
    if (!opened) return;
    run.cancel();
    setReopened(undefined);
    setWaiting(undefined);
    // Fresh quotes that name no underlying may be of any.
    if (!earlier) setFacts((current) => ({ ...current, "": undefined }));
    if (earlier) await run.start({ ...opened, settings: chosen });
  }

  function runAgain(earlier: SavedRun): void {
    const { selection } = earlier.source;
    setSettings(earlier.settings);
    setFacts({ ...facts, "": undefined, ...earlier.facts });
    // It goes on waiting if its cells cannot be read.
    setWaiting(earlier);
    if (selection) open(workbook.read(selection).then(rangeSource), earlier, earlier.settings);
    window.scrollTo(0, 0);
  }

  async function readAgain({ source: { selection }, fingerprint }: Reader): Promise<void> {
    const layouts = understanding?.readings.map(layoutOf);
    const earlier = { corrections, settings, source: { fingerprint: await fingerprint, layouts } };
    window.scrollTo(0, 0);
    await open(workbook.read(selection).then(rangeSource), earlier);
  }

  function closeReopened(): void {
    setReopened(undefined);
    setWaiting(undefined);
  }

  function start(): void {
    closeReopened();
    if (reader && haveCellsChanged) readAgain(reader);
    else if (request) run.start(request);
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
          days={days.some(({ chain }) => countQuotes(withShortExpiries(chain)) > 0) ? days.length : 0}
          progress={run.progress}
          onStart={start}
          onCancel={run.cancel}
        />
        {run.error && <Notice intent="error">{run.error}</Notice>}
      </SettingsForm>
    </>
  );

  const notices = reopened ? (
    <ReopenedNotice run={reopened} onRunAgain={() => runAgain(reopened)} onClose={closeReopened} />
  ) : (
    <>
      {staleness && <StaleNotice reason={staleness} onUpdate={run.progress ? undefined : start} />}
      {cautionNotice}
      <StorageProblemNotice problem={saved.saving} />
    </>
  );
  const outputs = (
    <>
      {shown && id ? (
        <ErrorBoundary key={id}>
          <Suspense fallback={<Spinner size="tiny" label="Drawing the results…" />}>
            <ResultsArea
              id={id}
              run={shown}
              isOutdated={staleness !== undefined}
              onFacts={changeFacts}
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
