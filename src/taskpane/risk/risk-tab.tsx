import { type ReactNode, useCallback, useMemo, useState } from "react";
import { distinct } from "../../core/collections";
import { listOf } from "../../core/wording";
import { underlyingsOf, withoutFit } from "../../import/account-market";
import { type MarkSettings, statedMarks } from "../../import/fits/from-marks";
import type { PositionOptions, PositionTable } from "../../import/positions/read-positions";
import { sampleAccount } from "../../import/positions/sample";
import { underlyingId } from "../../instruments/underlying";
import type { Fit } from "../../market/fit";
import { Disclosure } from "../components/disclosure";
import { Columns, FieldGrid, Hint, Section } from "../components/layout";
import { NumberField } from "../components/number-field";
import { SelectField } from "../components/select-field";
import { FitSection } from "../fit/fit-section";
import { useSharedFit } from "../fit/shared-fit";
import { dynamicsLabel } from "../labels";
import { Calculated } from "../live/calculated";
import { Calculator } from "../live/calculator";
import type { SourcePart, TableSource } from "../sources/source";
import { type DynamicsChoice, dynamicsOnOffer } from "./curves";
import { HedgeChoices, useInstruments } from "./hedge-choices";
import type { AccountInputs } from "./jobs";
import { fieldLabel, MarksSection, neededSettings, withoutStated } from "./marks-section";
import { PositionsSection } from "./positions-section";
import { FIELD_KEYS, requestOf, RISK_FIELDS, STARTING_FORM } from "./request";
import { RiskView, riskOf } from "./risk-view";
import { OptionalTable } from "./table-status";
import { useTable } from "./use-table";

const calculator = new Calculator();

const SAMPLE_NAME = "Synthetic sample account";
const SAMPLE_SETTINGS = { rate: "4%" };
const MOST_FIELDS_NAMED = 6;

const readFits = (parts: readonly SourcePart[]): Promise<Fit[]> => calculator.enqueue((jobs) => jobs.readFits(parts));

/** Whether the Calibrate tab's fit is for this account, and no fit that was brought here takes its place. */
function isOfAccount({ underlying }: Fit, statement: PositionTable | undefined, brought: readonly Fit[]): boolean {
  const names = statement ? underlyingsOf(statement) : [];
  if (underlying === null || names.length === 0) return names.length < 2 && brought.length === 0;
  const id = underlyingId(underlying);
  return names.includes(id) && !brought.some((fit) => fit.underlying === null || underlyingId(fit.underlying) === id);
}

function Results({
  inputs,
  instruments,
}: {
  readonly inputs: AccountInputs;
  readonly instruments: PositionTable["positions"];
}): ReactNode {
  const task = useCallback(
    (_: unknown, signal: AbortSignal) => riskOf(calculator, inputs, instruments, signal),
    [inputs, instruments],
  );
  return (
    <Calculated calculator={calculator} task={task} isFlow>
      {(result) => <RiskView {...result} calculator={calculator} />}
    </Calculated>
  );
}

export function RiskTab(): ReactNode {
  const { shared, outdated } = useSharedFit();
  const [options, setOptions] = useState<PositionOptions>({});
  const [typed, setTyped] = useState<{ settings: MarkSettings; isOfEarlierCells?: boolean }>({ settings: {} });
  const setSettings = (settings: MarkSettings): void => setTyped({ settings });
  const [form, setForm] = useState(STARTING_FORM);
  const [dynamics, setDynamics] = useState<DynamicsChoice>("own");
  const [by, setBy] = useState("underlying");

  const account = useTable(
    useCallback((parts) => calculator.enqueue((jobs) => jobs.readPositions(parts, options)), [options]),
  );
  const statement = account.table;
  const names = statement ? underlyingsOf(statement).join("\n") : "";
  const history = useTable(
    useCallback((parts) => calculator.enqueue((jobs) => jobs.readHistory(parts, names.split("\n"))), [names]),
  );
  const [brought, earlier] = [useTable(readFits), useTable(readFits)];
  const hedging = useInstruments(calculator, statement);

  const isSample = account.source?.name === SAMPLE_NAME;
  const current = (shared ?? outdated)?.fit;
  const usesShared = current !== undefined && isOfAccount(current, statement, brought.table ?? []);
  const fits = useMemo(
    () => [...(usesShared ? [current] : []), ...(brought.table ?? [])],
    [usesShared, current, brought.table],
  );
  const stated = useMemo(() => (statement ? statedMarks(withoutFit(statement, fits)) : []), [statement, fits]);
  const settings = useMemo(
    () => (typed.isOfEarlierCells ? withoutStated(typed.settings, stated) : typed.settings),
    [typed, stated],
  );
  const missing = neededSettings(stated).filter((setting) => !settings[setting]);
  const headers = distinct(
    (statement?.positions ?? []).flatMap((position) =>
      "problem" in position ? [] : Object.keys(position.columns ?? {}),
    ),
  );

  const inputs = useMemo((): AccountInputs | undefined => {
    const request = requestOf(form);
    // What was typed for an underlying that has since got a fit no longer counts.
    const subjects = stated.flatMap(({ underlying, currency }) => [underlying, currency]);
    const own = Object.entries(settings).filter(
      ([name, value]) => value && (!name.includes(" ") || subjects.includes(name.replace(/ \S+$/, ""))),
    );
    return (
      statement &&
      request && {
        statement,
        fits,
        dynamics,
        settings: Object.fromEntries(own),
        request: { ...request, by, history: history.table, before: earlier.table },
      }
    );
  }, [statement, fits, stated, settings, dynamics, form, by, history.table, earlier.table]);

  /** Spots and the date belong to one statement. The user's own rate stays. */
  function open(
    source: TableSource | Promise<TableSource>,
    given: MarkSettings = isSample ? {} : { rate: settings.rate },
  ): void {
    setSettings(given);
    setOptions({});
    setBy("underlying");
    account.open(source);
  }
  /** Rows may have moved, and the cells may now give a spot or the date that was typed for them. */
  function readAgain(source: Promise<TableSource>): void {
    setTyped({ ...typed, isOfEarlierCells: true });
    setOptions({ ...options, exclude: undefined });
    account.open(source);
  }
  const openSample = (): void =>
    open({ name: SAMPLE_NAME, inputs: [{ name: SAMPLE_NAME, content: sampleAccount() }] }, SAMPLE_SETTINGS);

  function obstacle(): string | undefined {
    if (!account.source && !account.isUnsettled)
      return "Bring positions, and the account's Greeks, scenarios and VaR appear here.";
    if (
      [account, history, brought, earlier, hedging.others].some(({ isUnsettled }) => isUnsettled) ||
      (usesShared && outdated)
    )
      return "There are no figures until the inputs are read and up to date.";
    if (statement?.positions.some((position) => "problem" in position))
      return "Mend or exclude the rows that cannot be read.";
    if (missing.length > MOST_FIELDS_NAMED) return "Fill in the fields under Market, or bring fits.";
    if (missing.length > 0) return `Fill in ${listOf(missing.map(fieldLabel))} under Market, or bring a fit.`;
    return inputs ? undefined : "Complete the fields under Scenarios and VaR.";
  }

  const offered = dynamicsOnOffer(fits);
  const controls = (
    <>
      <PositionsSection
        {...{ account, options }}
        hasOwnWork={account.source !== undefined && !isSample}
        onOptions={setOptions}
        onOpen={open}
        onReadAgain={readAgain}
        onSample={openSample}
      />
      {usesShared && <FitSection calculator={calculator} />}
      {stated.length > 0 && <MarksSection {...{ stated, settings }} onChange={setSettings} />}
      <div>
        <OptionalTable
          title="Fits"
          what="fits"
          multiple
          brought={brought}
          hint="Blocks that FIT.CALIBRATE or fracxl calibrate made, or a table with a row for each underlying. A fit wins over the marks."
        />
        <OptionalTable
          title="Earlier fits"
          what="earlier fits"
          multiple
          brought={earlier}
          hint="Yesterday's fits, to explain the gain since by cause."
        />
        <OptionalTable
          title="History"
          what="history"
          brought={history}
          hint="Daily prices, with a column for each ticker, and implied volatilities if you have them. It gives the moves for VaR, and the betas."
        />
        <HedgeChoices {...hedging} />
        <Disclosure title="Scenarios and VaR" aside={requestOf(form) ? undefined : "Incomplete"}>
          <FieldGrid>
            {FIELD_KEYS.map((key) => (
              <NumberField
                key={key}
                label={RISK_FIELDS[key].name}
                parameter={RISK_FIELDS[key]}
                value={form[key]}
                onChange={(value) => setForm({ ...form, [key]: value })}
              />
            ))}
          </FieldGrid>
        </Disclosure>
      </div>
      {statement && (
        <FieldGrid>
          <SelectField
            label="Group by"
            value={by}
            onChange={setBy}
            options={[
              ["underlying", "Underlying"],
              ["expiry", "Expiry"],
              ...headers.filter((header) => !/^(?:underlying|expiry|position)$/i.test(header)),
            ]}
          />
          {offered.length > 0 && (
            <SelectField<DynamicsChoice>
              label="Dynamics"
              value={dynamics}
              onChange={setDynamics}
              options={[["own", "As in the fit"], ...offered.map((each) => [each, dynamicsLabel(each)] as const)]}
            />
          )}
        </FieldGrid>
      )}
    </>
  );
  const why = obstacle();
  const results =
    inputs && !why ? (
      <Results inputs={inputs} instruments={hedging.instruments} />
    ) : (
      <Section title="Risk">
        <Hint>{why}</Hint>
      </Section>
    );
  return <Columns inputs={controls} results={results} />;
}
