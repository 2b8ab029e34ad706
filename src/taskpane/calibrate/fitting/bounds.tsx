import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import type { ParameterChoice, ParameterSetting } from "../../../calibration/types";
import { DataTable } from "../../components/data-table";
import { Hint, Row } from "../../components/layout";
import { NumberField } from "../../components/number-field";
import { SelectField } from "../../components/select-field";
import { breakable } from "../breakable";
import { calibrationSettings, type RunSettings } from "./settings";

const FIGURES = { fixed: "Fix at", lower: "Lower", upper: "Upper" } as const;

function defaultOf({ role, held, lower, upper }: ParameterChoice, figure: keyof ParameterSetting): string {
  if (figure === "fixed") return String(held ?? role);
  return role === "free" ? String(figure === "lower" ? lower : upper) : "";
}

interface Props {
  readonly settings: RunSettings;
  readonly onChange: (parameters: RunSettings["parameters"]) => void;
}

export function BoundFields({ settings, onChange }: Props): ReactNode {
  const { models, parameters } = settings;
  const [wanted, setWanted] = useState<string>();
  const chosen = FIT_CHOICES.filter((choice) => models.includes(choice.name) && choice.parameters.length > 0);
  const model = chosen.find(({ name }) => name === wanted) ?? chosen.at(0);
  if (!model) return <Hint>Choose a model first.</Hint>;
  const set = Object.keys(calibrationSettings(settings).parameters);

  const field = (parameter: ParameterChoice, figure: keyof ParameterSetting): ReactNode => {
    const key = `${model.name}.${parameter.name}`;
    return (
      <NumberField
        key={key}
        compact
        label={`${parameter.name}: ${FIGURES[figure].toLowerCase()}`}
        placeholder={defaultOf(parameter, figure)}
        value={parameters[key]?.[figure]}
        onChange={(value) => onChange({ ...parameters, [key]: { ...parameters[key], [figure]: value } })}
      />
    );
  };

  return (
    <>
      <SelectField
        label="Model"
        value={model.name}
        options={chosen.map(({ name, guide }) => [name, `${guide.label} (${name})`] as const)}
        onChange={setWanted}
      />
      <DataTable
        label={`Bounds of ${model.name}`}
        items={model.parameters}
        columns={[
          {
            header: "Parameter",
            isText: true,
            cell: ({ name, meaning }) => <span title={meaning}>{breakable(name)}</span>,
          },
          ...(["fixed", "lower", "upper"] as const).map((figure) => ({
            header: FIGURES[figure],
            isText: true,
            cell: (parameter: ParameterChoice) => field(parameter, figure),
          })),
        ]}
      />
      {set.length > 0 && (
        <Row>
          <Button size="small" onClick={() => onChange({})}>
            Reset all
          </Button>
          <Hint>Set: {set.join(", ")}</Hint>
        </Row>
      )}
    </>
  );
}
