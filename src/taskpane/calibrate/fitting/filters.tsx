import { Button, Checkbox } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { DEFAULT_FILTERS, NO_FILTERS, type PrepareOptions } from "../../../calibration/chain/chain";
import { FieldGrid, Row } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { SettledNumberField } from "../../components/settled-fields";

const SWITCHES = {
  outOfTheMoneyOnly: "Out of the money only",
  dropZeroBids: "Leave out zero bids",
  dropCrossed: "Leave out crossed quotes",
  dropOutsideBounds: "Leave out prices outside the bounds",
  dropOutliers: "Leave out gross outliers",
  parity: "Take forwards from put-call parity",
} as const;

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
          label="Fewest days"
          placeholder="0"
          value={chosen.minDays}
          onChange={(minDays = 0) => change({ minDays })}
        />
        <SettledNumberField
          label="Most days"
          placeholder="No limit"
          value={chosen.maxDays ?? undefined}
          onChange={(maxDays) => change({ maxDays: maxDays ?? null })}
        />
        <SettledNumberField
          label="Least delta"
          placeholder="0"
          value={chosen.minDelta}
          onChange={(minDelta = 0) => change({ minDelta })}
        />
        <SelectField
          label="Side"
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
        {Object.entries(SWITCHES).map(([name, label]) => (
          <Checkbox
            key={name}
            label={label}
            checked={chosen[name as keyof typeof SWITCHES]}
            onChange={(_, { checked }) => change({ [name]: checked === true })}
          />
        ))}
      </div>
      <Row>
        <Button size="small" onClick={() => change(NO_FILTERS)}>
          Keep all quotes
        </Button>
        <Button size="small" onClick={() => onChange({})}>
          Reset filters
        </Button>
      </Row>
    </>
  );
}
