import { Button, Checkbox, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import type { Objective } from "../../../calibration/types";
import { SURFACE } from "../../../market/fit";
import { Disclosure } from "../../components/disclosure";
import { Section } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { BoundFields } from "./bounds";
import { countChangedFilters, FilterFields } from "./filters";
import { calibrationSettings, OBJECTIVE_NAMES, type RunSettings, SMOOTHNESS_NAMES } from "./settings";

const LONGEST_IN_COLUMN = 8;
const placeOf = ({ name }: { readonly name: string }): number =>
  name === SURFACE ? 0 : name.length > LONGEST_IN_COLUMN ? 2 : 1;
/** The surface has a row of its own first, and each name that is too long for a column has one last. */
const CHOICES = FIT_CHOICES.toSorted((one, other) => placeOf(one) - placeOf(other));

const useStyles = makeStyles({
  models: { display: "grid", gridTemplateColumns: "repeat(auto-fill, minmax(108px, 1fr))", margin: "-8px 0 -4px -8px" },
  wide: { gridColumn: "1 / -1" },
  label: { paddingLeft: 0, paddingRight: 0 },
});

interface Props {
  readonly settings: RunSettings;
  readonly onChange: (changes: Partial<RunSettings>) => void;
  /** The controls that start the run. */
  readonly children: ReactNode;
}

export function SettingsForm({ settings, onChange, children }: Props): ReactNode {
  const styles = useStyles();
  const { models, objective, filters } = settings;
  const all = FIT_CHOICES.map(({ name }) => name);
  const hasAny = models.length > 0;
  const changedFilters = countChangedFilters(filters);
  const setParameters = Object.keys(calibrationSettings(settings).parameters).length;
  const toggle = (model: string): void =>
    onChange({ models: all.filter((name) => models.includes(name) !== (name === model)) });

  return (
    <Section
      title="Models"
      action={
        <Button appearance="subtle" size="small" onClick={() => onChange({ models: hasAny ? [] : all })}>
          {hasAny ? "Clear all" : "Select all"}
        </Button>
      }
    >
      <div className={styles.models} role="group" aria-label="Models to fit">
        {CHOICES.map(({ name, title }) => (
          <Checkbox
            key={name}
            className={placeOf({ name }) === 1 ? undefined : styles.wide}
            label={{ children: name, title, className: styles.label }}
            checked={models.includes(name)}
            onChange={() => toggle(name)}
          />
        ))}
      </div>
      <SelectField
        label="Objective"
        value={objective}
        options={Object.entries(OBJECTIVE_NAMES) as [Objective, string][]}
        onChange={(chosen) => onChange({ objective: chosen })}
      />
      {models.includes(SURFACE) && (
        <SelectField
          label="Surface smoothness"
          value={String(settings.smoothness ?? 1)}
          options={SMOOTHNESS_NAMES}
          onChange={(chosen) => onChange({ smoothness: chosen === "1" ? undefined : Number(chosen) })}
        />
      )}
      <div>
        <Disclosure title="Filters" aside={changedFilters > 0 ? `${changedFilters} changed` : undefined}>
          <FilterFields filters={filters} onChange={(chosen) => onChange({ filters: chosen })} />
        </Disclosure>
        <Disclosure title="Bounds and fixed parameters" aside={setParameters > 0 ? `${setParameters} set` : undefined}>
          <BoundFields settings={settings} onChange={(parameters) => onChange({ parameters })} />
        </Disclosure>
      </div>
      {children}
    </Section>
  );
}
