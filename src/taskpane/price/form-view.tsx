import type { ReactNode } from "react";
import { MODELS } from "../../models";
import { FieldGrid, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { NumberField } from "../components/number-field";
import { SelectField } from "../components/select-field";
import { formatNumber } from "../format";
import { priceMeasureOf, styleOf } from "./contract";
import { DividendsView } from "./dividends-view";
import { type Field, fieldsOf, problemIn, valuesOf } from "./fields";
import {
  BARRIER_KEYS,
  CONTRACT_KEYS,
  type Entry,
  follower,
  type FormProps,
  withEntry,
  withModel,
  withOtherGiven,
  withUnit,
} from "./form";

const STYLE_OPTIONS = [
  ["european", "European"],
  ["american", "American"],
  ["barrier", "Barrier"],
] as const;

export function FieldInput({ field, form, onChange }: FormProps & { readonly field: Field }): ReactNode {
  const { key, name, entry, optional, fallback, parameter, words } = field;
  const enter = (value: Entry): void => onChange(withEntry(form, key, value));
  if (words) return <SelectField label={name} value={entry as string} options={words} onChange={enter} />;
  return (
    <NumberField
      label={name}
      value={entry as number | undefined}
      parameter={parameter}
      placeholder={optional ? String(fallback ?? "optional") : undefined}
      onChange={(value, text = "") => {
        const entered = withEntry(form, key, value);
        onChange(value !== undefined && parameter?.slip?.advice(value) ? withUnit(entered, key, value, text) : entered);
      }}
    />
  );
}

/** Chooses which the user gives of a parameter and its alternative. */
export function GivenSelect(props: FormProps & { readonly label: string; readonly hint?: string }): ReactNode {
  const { label, hint, form, onChange } = props;
  const alternative = form.model.alternative;
  if (!alternative) return null;
  return (
    <SelectField
      label={label}
      hint={hint}
      value={form.usesAlternative ? alternative.parameter.name : alternative.replaces}
      options={[alternative.parameter.name, alternative.replaces]}
      onChange={() => onChange(withOtherGiven(form, valuesOf(fieldsOf(form))))}
    />
  );
}

export function FormView({ form, onChange }: FormProps): ReactNode {
  const fields = fieldsOf(form);
  const other = problemIn(fields) ? undefined : follower(form, valuesOf(fields));
  // Under a model that cannot price them, a style and dividends stay in view for as long as they are set.
  const hasStyles = form.model.diffusion !== undefined || priceMeasureOf(form) !== "PRICE";
  const inputs = (isWanted: (key: string) => boolean): ReactNode =>
    fields
      .filter(({ key }) => isWanted(key))
      .map((field) => <FieldInput key={field.key} field={field} form={form} onChange={onChange} />);
  return (
    <>
      <Section title="Model">
        <SelectField
          label="Price with"
          value={form.model.name}
          options={MODELS.map(
            ({ name, title }) => [name, `${title[0].toUpperCase()}${title.slice(1)} (${name})`] as const,
          )}
          onChange={(name) => onChange(withModel(form, name))}
        />
        {form.origin && (
          <Notice intent="info">
            The parameters are those of {form.origin}. The spot, rate and dividend give the forward of one of its
            expiries, and do not follow if you change the expiry.
          </Notice>
        )}
        <FieldGrid key={form.model.name}>
          <GivenSelect label="Scale given as" form={form} onChange={onChange} />
          {inputs((key) => !CONTRACT_KEYS.includes(key))}
        </FieldGrid>
        {other && (
          <Hint>
            At this spot, {other.name} is {formatNumber(other.value, 6)}.
          </Hint>
        )}
      </Section>
      <Section title="Option">
        <FieldGrid>
          {inputs((key) => CONTRACT_KEYS.includes(key) && !BARRIER_KEYS.includes(key))}
          {hasStyles && (
            <SelectField
              label="style"
              value={styleOf(form)}
              options={STYLE_OPTIONS}
              onChange={(style) => onChange(withEntry(form, "style", style))}
            />
          )}
          {inputs((key) => BARRIER_KEYS.includes(key))}
        </FieldGrid>
        <Hint>Expiry is in years. Rates are continuously compounded: type 5% or 0.05.</Hint>
      </Section>
      {hasStyles && <DividendsView form={form} onChange={onChange} />}
    </>
  );
}
