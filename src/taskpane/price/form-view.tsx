import type { ReactNode } from "react";
import { MODELS } from "../../models";
import { FieldGrid, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { NumberField } from "../components/number-field";
import { SelectField } from "../components/select-field";
import { formatNumber } from "../format";
import { type Field, fieldsOf, problemIn, valuesOf } from "./fields";
import { CONTRACT_KEYS, type Entry, follower, type Form, withEntry, withModel, withOtherGiven } from "./form";
import { standInOf } from "../live/stand-in";

export interface FormProps {
  readonly form: Form;
  readonly onChange: (form: Form) => void;
}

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
      onChange={enter}
    />
  );
}

/** Chooses which the user gives of a parameter and its stand-in. */
export function GivenSelect(props: FormProps & { readonly label: string; readonly hint?: string }): ReactNode {
  const { label, hint, form, onChange } = props;
  const standIn = standInOf(form.model);
  if (!standIn) return null;
  return (
    <SelectField
      label={label}
      hint={hint}
      value={form.usesStandIn ? standIn.partner : standIn.replaces}
      options={[standIn.partner, standIn.replaces]}
      onChange={() => onChange(withOtherGiven(form, valuesOf(fieldsOf(form))))}
    />
  );
}

export function FormView({ form, onChange }: FormProps): ReactNode {
  const fields = fieldsOf(form);
  const other = problemIn(fields) ? undefined : follower(form, valuesOf(fields));
  const inputs = (ofContract: boolean): ReactNode =>
    fields
      .filter(({ key }) => CONTRACT_KEYS.includes(key) === ofContract)
      .map((field) => <FieldInput key={field.key} field={field} form={form} onChange={onChange} />);
  return (
    <>
      <Section title="Model">
        <SelectField
          label="Price with"
          value={form.model.name}
          options={MODELS.map(({ name, title }) => [name, `${name}: ${title}`] as const)}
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
          {inputs(false)}
        </FieldGrid>
        {other && (
          <Hint>
            At this spot, {other.name} is {formatNumber(other.value, 6)}.
          </Hint>
        )}
      </Section>
      <Section title="Option">
        <FieldGrid>{inputs(true)}</FieldGrid>
        <Hint>Expiry is in years. Rates are continuously compounded: type 5% or 0.05.</Hint>
      </Section>
    </>
  );
}
