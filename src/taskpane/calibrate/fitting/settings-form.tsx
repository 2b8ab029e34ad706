import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import type { Objective } from "../../../calibration/types";
import { SURFACE } from "../../../market/fit";
import { Disclosure } from "../../components/disclosure";
import { Section } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { FIT_LABELS } from "../../labels";
import { BoundFields } from "./bounds";
import { countChangedFilters, FilterFields } from "./filters";
import { ModelChoices } from "./model-choices";
import { calibrationSettings, OBJECTIVE_NAMES, type RunSettings, SMOOTHNESS_NAMES } from "./settings";

interface Props {
  readonly settings: RunSettings;
  readonly onChange: (changes: Partial<RunSettings>) => void;
  /** The controls that start the run. */
  readonly children: ReactNode;
}

export function SettingsForm({ settings, onChange, children }: Props): ReactNode {
  const { models, objective, filters } = settings;
  const all = FIT_CHOICES.map(({ name }) => name);
  const hasAny = models.length > 0;
  const changedFilters = countChangedFilters(filters);
  const setParameters = Object.keys(calibrationSettings(settings).parameters).length;

  return (
    <Section
      title={FIT_LABELS.model}
      action={
        <Button appearance="subtle" size="small" onClick={() => onChange({ models: hasAny ? [] : all })}>
          {hasAny ? "Clear all" : "Select all"}
        </Button>
      }
    >
      <ModelChoices models={models} onChange={(chosen) => onChange({ models: chosen })} />
      <SelectField
        label={FIT_LABELS.objective}
        value={objective}
        options={Object.entries(OBJECTIVE_NAMES) as [Objective, string][]}
        onChange={(chosen) => onChange({ objective: chosen })}
      />
      {models.includes(SURFACE) && (
        <SelectField
          label={FIT_LABELS.smoothness}
          value={String(settings.smoothness ?? 1)}
          options={SMOOTHNESS_NAMES}
          onChange={(chosen) => onChange({ smoothness: chosen === "1" ? undefined : Number(chosen) })}
        />
      )}
      <div>
        <Disclosure title="Filters" aside={changedFilters > 0 ? `${changedFilters} changed` : undefined}>
          <FilterFields filters={filters} onChange={(chosen) => onChange({ filters: chosen })} />
        </Disclosure>
        <Disclosure title={FIT_LABELS.fix} aside={setParameters > 0 ? `${setParameters} set` : undefined}>
          <BoundFields settings={settings} onChange={(parameters) => onChange({ parameters })} />
        </Disclosure>
      </div>
      {children}
    </Section>
  );
}
