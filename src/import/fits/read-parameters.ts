import { briefly } from "../../core/wording";
import { checkParameter } from "../../models/parameter";
import { allParameters, type FitFamily } from "../../market/family";
import type { Fit } from "../../market/fit";
import type { NamedRows } from "./named-rows";

/** An alternative and the parameter that it replaces may both be given, if they agree this closely. */
const AGREEMENT = 1e-6;

export function parameterNames({ model, choices }: FitFamily): string[] {
  return [...model.parameters, ...(model.alternative ? [model.alternative.parameter] : []), ...choices].map(
    ({ name }) => name,
  );
}

/** The family's parameters as given. A written block must also state each choice, so that none is lost unnoticed. */
export function readParameters(
  rows: NamedRows,
  family: FitFamily,
  spot: number,
  isWritten: boolean,
): Fit["parameters"] {
  const { model, choices, constants } = family;
  const { alternative } = model;
  const alternativeRow = alternative && rows.find(alternative.parameter.name);
  const number = isWritten ? "number" : "typedNumber";
  const numbers: Record<string, number> = {};
  for (const parameter of model.parameters) {
    const { name } = parameter;
    const isReplaceable = name === alternative?.replaces;
    if (isReplaceable && alternativeRow)
      numbers[alternative.parameter.name] = alternativeRow[number](alternative.parameter);
    else if (name in constants && !rows.find(name)) numbers[name] = Number(constants[name]);
    else numbers[name] = rows.require(name, isReplaceable ? alternative.parameter.name : undefined)[number](parameter);
  }
  const words = choices.map(({ name, words }) => {
    const line = isWritten ? rows.require(name) : rows.find(name);
    return [name, line?.word(name, words) ?? constants[name] ?? words[0]];
  });
  const parameters: Fit["parameters"] = { ...numbers, ...Object.fromEntries(words) };
  for (const [name, value] of Object.entries(constants)) {
    if (parameters[name] === value) continue;
    throw rows
      .require(name)
      .error(`${name} is ${value} in ${family.name}. To change it, make the model ${model.name}.`);
  }

  const own = allParameters({ model: family.name, parameters, spot });
  const replaced = model.parameters.find(({ name }) => name === alternative?.replaces);
  if (alternativeRow && replaced) {
    const value = Number(own[replaced.name]);
    alternativeRow.read(() => checkParameter(replaced, value));
    const twin = rows.find(replaced.name);
    if (twin && Math.abs(twin.number(replaced) / value - 1) > AGREEMENT) {
      throw twin.error(
        `${alternative.parameter.name} makes ${replaced.name} ${briefly(value, 8)}. Give only one of them.`,
      );
    }
  }
  try {
    const inputs = { ...own, spot, expiry: 1, rate: 0, dividend: 0 };
    model.check?.(inputs);
    if (!isWritten && !alternativeRow) model.checkUnits?.(inputs);
  } catch (error) {
    // Parameters that do not go together are reported at the first that the message names.
    const named = (error as Error).message.split(/\W+/).find((word) => word in parameters && rows.find(word));
    rows.require(named ?? "model").read(() => {
      throw error;
    });
  }
  return parameters;
}
