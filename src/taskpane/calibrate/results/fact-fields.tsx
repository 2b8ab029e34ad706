import { Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { distinct } from "../../../core/collections";
import { DEFAULT_FACTS } from "../../../market/facts";
import { Disclosure } from "../../components/disclosure";
import { FieldGrid, Hint } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { SettledTextField } from "../../components/settled-fields";
import { dynamicsLabel, FACT_LABELS } from "../../labels";
import { canMove } from "./day-fit";
import { readFacts, type TypedFacts } from "./facts";
import type { DayResult } from "./types";

const NUMBERS = ["volOfVol", "beta", "correlation", "fx"] as const;

export interface FactProps {
  readonly typed: TypedFacts;
  readonly onChange: (changes: TypedFacts) => void;
}

/** A field for each fact that goes into the fit. */
export function FactFields({ day, typed, onChange }: FactProps & { readonly day: DayResult }): ReactNode {
  const { problems } = readFacts(typed);
  const dynamics = typed.dynamics ?? DEFAULT_FACTS.dynamics;
  const choices = distinct(["strike", "moneyness", ...day.fits.filter(canMove).map(({ model }) => model), dynamics]);
  const field = (name: string, placeholder: string, hint?: string): ReactNode => (
    <SettledTextField
      key={name}
      label={FACT_LABELS[name]}
      {...{ placeholder, hint }}
      problem={problems[name]}
      value={typed[name]}
      onChange={(text) => onChange({ [name]: text })}
    />
  );
  const set = Object.keys(FACT_LABELS).filter((name) => typed[name]);
  return (
    <Disclosure
      title="Market"
      aside={set.length > 0 ? `Set: ${set.map((name) => FACT_LABELS[name]).join(", ")}` : "Events, dynamics, beta"}
    >
      {field(
        "events",
        "None",
        "Earnings and the like, as 2025-10-30 for after the close, or with a time. Commas part them.",
      )}
      <SelectField
        label={FACT_LABELS.dynamics}
        hint="When the spot moves, each strike keeps its volatility, the smile follows the spot, or a model moves it. On a model's own fit, that model does."
        value={dynamics}
        options={choices.map((name) => [name, dynamicsLabel(name)] as const)}
        onChange={(name) => onChange({ dynamics: name === DEFAULT_FACTS.dynamics ? undefined : name })}
      />
      <FieldGrid>{NUMBERS.map((name) => field(name, String(DEFAULT_FACTS[name] ?? "None")))}</FieldGrid>
      <Checkbox
        style={{ margin: "-8px" }}
        label={FACT_LABELS.extrapolate}
        checked={typed.extrapolate !== undefined}
        onChange={(_, { checked }) => onChange({ extrapolate: checked ? "true" : undefined })}
      />
      <Hint>
        These go into the fit of {day.underlying ?? "these quotes"} at once, and so to Price, Risk and the sheets. Beta
        and correlation are to the market. The exchange rate is the book's currency for one unit of this one.
      </Hint>
    </Disclosure>
  );
}
