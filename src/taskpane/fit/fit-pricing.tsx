import { Field, Input } from "@fluentui/react-components";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { byUnderlying } from "../../calibration/results/series";
import { readNumber } from "../../core/read-number";
import { rounded } from "../../core/rounded";
import type { Cell } from "../../formulas/cell";
import { STRIKE } from "../../models/market-parameters";
import { fitBlock } from "../../import/fits/write";
import { whenOf } from "../../library/fit";
import { yearsToExpiry } from "../../market/expiry";
import type { Fit } from "../../market/fit";
import { dateAt } from "../../time/clock";
import { Facts } from "../components/facts";
import { Columns, FieldGrid, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { NumberField } from "../components/number-field";
import { SelectField } from "../components/select-field";
import { WriteButton } from "../components/write-button";
import { formatPercent } from "../format";
import { type Calculate, isError } from "../live/calculate";
import { Calculated } from "../live/calculated";
import { Calculator } from "../live/calculator";
import { cellText } from "../live/cell-format";
import { fanOf } from "../price/paths";
import { PathsView } from "../price/paths-view";
import { FitSection } from "./fit-section";
import { type FitOptionTerms, optionSheets } from "./option-sheet";
import { type SharedFit, useSharedFit } from "./shared-fit";

const [calculator, pathCalculator] = [new Calculator(), new Calculator()];

const TYPICAL_YEARS = 0.25;

/** The expiry is as it was typed. */
type Form = Omit<FitOptionTerms, "strike" | "expiry"> & {
  readonly strike: number | undefined;
  readonly expiry: string;
};

/** A call near the money, at the first quoted expiry from three months on. */
function startingForm(fit: Fit): Form {
  const { points } = fit.curves;
  const years =
    points.length > 1
      ? (points.find((point) => point.years >= TYPICAL_YEARS) ?? points[points.length - 1]).years
      : TYPICAL_YEARS;
  const expiry = dateAt(fit, years) ?? String(rounded(years, 6));
  return { strike: rounded(fit.spot, 3), expiry, type: "call", exercise: fit.exercise };
}

function isSameUnderlying(...fits: Fit[]): boolean {
  return byUnderlying(fits, ({ underlying, spot }) => ({ underlying, spot, date: null })).length === 1;
}

async function figuresOf(calculate: Calculate, fit: Fit, option: FitOptionTerms): Promise<Record<string, Cell>> {
  const block = fitBlock(fit);
  const { strike, expiry, type, exercise } = option;
  const [[[price]], [[, delta, gamma, vega, theta, rho, vol]], [[forward]], [[discount]]] = await Promise.all([
    calculate("FIT.PRICE", [block, strike, expiry, type, exercise]),
    calculate("FIT.GREEKS", [block, strike, expiry, type, exercise]),
    calculate("FIT.FORWARD", [block, expiry]),
    calculate("FIT.DISCOUNT", [block, expiry]),
  ]);
  const figures = {
    Price: price,
    Volatility: vol ?? price,
    Delta: delta,
    Gamma: gamma,
    Vega: vega,
    Theta: theta,
    Rho: rho,
  };
  return { ...figures, Forward: forward, Discount: discount };
}

function Figures({ figures }: { readonly figures: Record<string, Cell> }): ReactNode {
  const failure = Object.values(figures).find(isError);
  const text = (name: string, cell: Cell | undefined): string | undefined =>
    name === "Volatility" && typeof cell === "number"
      ? formatPercent(cell)
      : cell === undefined
        ? cell
        : cellText(cell);
  return (
    <>
      {!isError(figures.Price) && (
        <Facts facts={Object.fromEntries(Object.entries(figures).map(([name, cell]) => [name, text(name, cell)]))} />
      )}
      {failure && <Notice intent="warning">{failure.message}</Notice>}
    </>
  );
}

function Results({ shared, option }: { readonly shared: SharedFit; readonly option: FitOptionTerms }): ReactNode {
  const task = useCallback((calculate: Calculate) => figuresOf(calculate, shared.fit, option), [shared, option]);
  const fan = useCallback(
    async (calculate: Calculate) => {
      const { fit } = shared;
      const years = yearsToExpiry(fit, whenOf(option.expiry));
      return fanOf(calculate, fitBlock(fit), years, option.strike);
    },
    [shared, option],
  );
  return (
    <Calculated calculator={calculator} task={task}>
      {(figures) => (
        <>
          <Figures figures={figures} />
          <Hint>
            {shared.fit.dynamics === "strike"
              ? "The Greeks are those of Black-Scholes at this volatility."
              : "Delta and gamma follow the fit's dynamics."}{" "}
            Vega and rho are per unit, and theta is per year.
          </Hint>
          <WriteButton
            label="Insert formulas"
            downloadLabel="Download sheet"
            disabled={isError(figures.Price)}
            sheets={() => optionSheets(calculator.until(), shared, option)}
          />
          {!isError(figures.Price) && (
            <Calculated calculator={pathCalculator} task={fan}>
              {(result) => result && <PathsView fan={result} />}
            </Calculated>
          )}
        </>
      )}
    </Calculated>
  );
}

/** Prices any strike and date from the shared fit. */
export function FitPricing(): ReactNode {
  const { shared } = useSharedFit();
  const [typed, setTyped] = useState<{ fit: Fit; edits: Partial<Form> }>();
  // What was typed for one underlying means nothing for the next.
  const edits = shared && typed && isSameUnderlying(typed.fit, shared.fit) ? typed.edits : undefined;
  const form = useMemo(() => shared && { ...startingForm(shared.fit), ...edits }, [shared, edits]);
  const option = useMemo((): FitOptionTerms | undefined => {
    const expiry = form?.expiry.trim();
    if (!form || !expiry || form.strike === undefined || Number.isNaN(form.strike)) return undefined;
    return { ...form, strike: form.strike, expiry: readNumber(expiry, { decimalMark: "either" }) ?? expiry };
  }, [form]);
  const edit = (changes: Partial<Form>): void =>
    setTyped(shared && { fit: shared.fit, edits: { ...edits, ...changes } });

  const inputs = (
    <>
      <FitSection calculator={calculator} />
      {form && (
        <Section title="Option">
          <FieldGrid>
            <NumberField
              label="Strike"
              parameter={{ ...STRIKE, name: "Strike" }}
              value={form.strike}
              onChange={(strike) => edit({ strike })}
            />
            <Field label="Expiry" hint={shared?.fit.asOf ? "2025-06-20, with any time, or years" : "In years"}>
              <Input
                autoComplete="off"
                style={{ minWidth: 0 }}
                value={form.expiry}
                onChange={(_, { value }) => edit({ expiry: value })}
              />
            </Field>
            <SelectField label="Type" options={["call", "put"]} value={form.type} onChange={(type) => edit({ type })} />
            <SelectField
              label="Exercise"
              options={[
                ["european", "European"],
                ["american", "American"],
              ]}
              value={form.exercise}
              onChange={(exercise) => edit({ exercise })}
            />
          </FieldGrid>
        </Section>
      )}
    </>
  );
  const results = shared && (
    <Section title="Price from the fit">
      {option ? <Results shared={shared} option={option} /> : <Hint>Give a strike and an expiry.</Hint>}
    </Section>
  );
  return <Columns inputs={inputs} results={results} />;
}
