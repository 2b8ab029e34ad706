import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { DEFAULT_FILTERS, NO_FILTERS, type PrepareOptions } from "../../../calibration/chain/chain";
import { FieldGrid, Row } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { SettledNumberField } from "../../components/settled-fields";
import { FIT_LABELS } from "../../labels";
import { LIMITS } from "./settings";

const SWITCHES = [
  "outOfTheMoneyOnly",
  "dropZeroBids",
  "dropCrossed",
  "dropOutsideBounds",
  "dropOutliers",
  "parity",
] as const;

const DEFAULTS = { ...DEFAULT_FILTERS, parity: true };

export function countChangedFilters(filters: PrepareOptions): number {
  const chosen: Record<string, unknown> = { ...DEFAULTS, ...filters };
  return Object.entries(DEFAULTS).filter(([name, value]) => chosen[name] !== value).length;
}

interface Props {
  readonly filters: PrepareOptions;
  readonly onChange: (filters: PrepareOptions) => void;
}

export function FilterFields({ filters, onChange }: Props): ReactNode {
  const chosen = { ...DEFAULTS, ...filters };
  const change = (changes: PrepareOptions): void => onChange({ ...filters, ...changes });
  return (
    <>
      <FieldGrid>
        <SettledNumberField
          label={FIT_LABELS.minDays}
          placeholder="0"
          parameter={LIMITS.minDays}
          value={chosen.minDays}
          onChange={(minDays = 0) => change({ minDays })}
        />
        <SettledNumberField
          label={FIT_LABELS.maxDays}
          placeholder="No limit"
          parameter={LIMITS.maxDays}
          value={chosen.maxDays ?? undefined}
          onChange={(maxDays) => change({ maxDays: maxDays ?? null })}
        />
        <SettledNumberField
          label={FIT_LABELS.minDelta}
          placeholder="0"
          parameter={LIMITS.minDelta}
          value={chosen.minDelta}
          onChange={(minDelta = 0) => change({ minDelta })}
        />
        <SelectField
          label={FIT_LABELS.side}
          value={chosen.side}
          options={[
            ["both", "Both"],
            ["calls", "Calls"],
            ["puts", "Puts"],
            ["otm-calls", "Calls out of the money"],
            ["otm-puts", "Puts out of the money"],
          ]}
          onChange={(side) => change({ side })}
        />
      </FieldGrid>
      <div style={{ display: "grid", marginLeft: -8 }}>
        {SWITCHES.map((name) => (
          <Checkbox
            key={name}
            label={FIT_LABELS[name]}
            checked={chosen[name]}
            onChange={(_, { checked }) => change({ [name]: checked === true })}
          />
        ))}
      </div>
      <Row>
        <Button size="small" onClick={() => change(NO_FILTERS)}>
          {FIT_LABELS.allQuotes}
        </Button>
        <Button size="small" onClick={() => onChange({})}>
          Reset filters
        </Button>
      </Row>
    </>
  );
}
