import { Button, Spinner, Text } from "@fluentui/react-components";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { counted } from "../../core/wording";
import type { Positions, RiskRequest } from "../../library/book";
import type { QuoteSource } from "../calibrate/quotes/types";
import { inPaneWords } from "../calibrate/quotes/wording";
import { Disclosure } from "../components/disclosure";
import { Columns, FieldGrid, Hint, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { NumberField } from "../components/number-field";
import { SourcePicker } from "../components/source-picker";
import { FitSection, sampleFit } from "../fit/fit-section";
import { type SharedFit, useSharedFit } from "../fit/shared-fit";
import { useOpening } from "../fit/use-opening";
import { Calculated } from "../live/calculated";
import { Calculator } from "../live/calculator";
import { FIELD_KEYS, requestOf, RISK_FIELDS, STARTING_FORM } from "./request";
import { RiskView } from "./risk-view";

const calculator = new Calculator();

const NO_POSITIONS =
  "Bring a table with the headers Quantity, Type (call, put or share), Strike and Expiry, and if need be Multiplier and Exercise. An option symbol can stand for the type, strike and expiry. The sample brings its own fit.";

/** A table that the user brought, under the name of its source. */
interface Brought<Table> {
  readonly name: string;
  readonly table: Table;
}

async function bring<Table>(
  pending: QuoteSource | Promise<QuoteSource>,
  read: (inputs: QuoteSource["inputs"]) => Promise<Table>,
): Promise<Brought<Table>> {
  const { name, inputs } = await pending;
  return { name, table: await read(inputs) };
}

interface ResultsProps {
  readonly shared: SharedFit;
  readonly positions: Positions;
  readonly request: RiskRequest;
}

function Results({ shared, positions, request }: ResultsProps): ReactNode {
  const task = useCallback(
    async (_: unknown, signal: AbortSignal) => ({
      shared,
      risk: await calculator.enqueue((jobs) => jobs.bookRisk(shared.fit, positions, request), signal),
    }),
    [shared, positions, request],
  );
  return (
    <Calculated calculator={calculator} task={task}>
      {(result) => <RiskView {...result} calculator={calculator} />}
    </Calculated>
  );
}

export function RiskTab(): ReactNode {
  const { shared, share } = useSharedFit();
  const [book, setBook] = useState<Brought<Positions>>();
  const [history, setHistory] = useState<Brought<RiskRequest["history"]>>();
  const [form, setForm] = useState(STARTING_FORM);
  const [openingBook, openingHistory] = [useOpening(), useOpening()];
  const request = useMemo(() => {
    const asked = requestOf(form);
    return asked && { ...asked, history: history?.table };
  }, [form, history]);

  const openBook = (source: QuoteSource | Promise<QuoteSource>): Promise<void> =>
    openingBook.open(
      () => bring(source, (inputs) => calculator.enqueue((jobs) => jobs.readPositions(inputs))),
      setBook,
    );
  const openHistory = (source: QuoteSource | Promise<QuoteSource>): Promise<void> =>
    openingHistory.open(
      () => bring(source, (inputs) => calculator.enqueue((jobs) => jobs.readHistory(inputs))),
      setHistory,
    );
  const openSample = (): Promise<void> =>
    openingBook.open(
      () => Promise.all([sampleFit(calculator), calculator.enqueue((jobs) => jobs.samplePositions())]),
      ([fit, table]) => {
        share(fit);
        setBook({ name: "Synthetic sample book", table });
      },
    );

  const inputs = (
    <>
      <Section title="Positions">
        <SourcePicker
          what="positions"
          hint={book ? undefined : NO_POSITIONS}
          takesDrops
          onOpen={openBook}
          onSample={openSample}
        />
        {openingBook.isBusy && <Spinner size="tiny" label="Reading the positions…" />}
        {openingBook.error && <Notice intent="error">{openingBook.error}</Notice>}
        {book && (
          <Text weight="semibold" style={{ overflowWrap: "anywhere" }}>
            {book.name}: {counted(book.table.length, "position")}
          </Text>
        )}
      </Section>
      <FitSection calculator={calculator} />
      {book && shared && (
        <div>
          <Disclosure title="Scenarios and VaR" aside={request ? undefined : "Incomplete"}>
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
          <Disclosure title="History for VaR" aside={history?.name ?? "None"}>
            <Hint>Daily prices, with dates or oldest first, and implied volatilities if you have them.</Hint>
            <SourcePicker what="history" onOpen={openHistory} />
            {openingHistory.isBusy && <Spinner size="tiny" label="Reading the history…" />}
            {openingHistory.error && <Notice intent="error">{inPaneWords(openingHistory.error)}</Notice>}
            {history && (
              <Row>
                <Button onClick={() => setHistory(undefined)}>Remove the history</Button>
              </Row>
            )}
          </Disclosure>
        </div>
      )}
    </>
  );
  const results =
    book && shared && request ? (
      <Results shared={shared} positions={book.table} request={request} />
    ) : (
      <Section title="Risk">
        <Hint>
          {book && shared
            ? "Complete the fields under Scenarios and VaR."
            : "With positions and a fit, the book's Greeks, scenarios, profit curve and tail appear here."}
        </Hint>
      </Section>
    );
  return <Columns inputs={inputs} results={results} />;
}
