import { InputError } from "../core/errors";
import { listOf } from "../core/wording";
import { MODELS } from "../models";
import { DIVIDEND, EXPIRY, FORWARD, RATE, SPOT, STRIKE } from "../models/market-parameters";
import type { Inputs, Model } from "../models/model";
import { ANY_NUMBER, contains, type Parameter, refusalMessage } from "../models/parameter";
import { type Call, callNamed, checkedValues, type Evaluator, isLeftOut, type Named } from "./call";
import { type Input, numberInput, optionalInput } from "./input";

/** What many models can give. Its inputs are the underlying, a point, expiry, rate, the parameters, then the rest. */
export interface Measure<Result> {
  /** The end of its formulas' names, such as PRICE. */
  readonly name: string;
  /** The second input; the strike unless given. */
  readonly point?: Parameter;
  /** In place of the usual expiry. */
  readonly expiry?: Parameter;
  /** Whether one result can take milliseconds under any model. */
  readonly isSlow?: boolean;
  /** Whether a model has the capability that it needs. Without this, every model has. */
  isOffered?(model: Model): boolean;
  rest(model: Model): readonly Input[];
  /** Takes inputs that are each in their domain, and does the work that all points share. */
  prepare(model: Model, inputs: Inputs): Evaluator<Result>;
}

export function isOffered(measure: Measure<unknown>, model: Model): boolean {
  return measure.isOffered?.(model) ?? true;
}

export function dividendInput(model: Model): Input[] {
  return model.underlying === "forward" ? [] : [optionalInput(DIVIDEND, 0)];
}

/** The measure under one model. */
export function callOf<Result>(measure: Measure<Result>, model: Model): Call<Result> {
  const { anySign } = model;
  const { point = STRIKE, expiry = EXPIRY } = measure;
  const underlying = model.underlying === "forward" ? FORWARD : SPOT;
  const pointInput = level(point);

  // Where the sign that is allowed depends on other inputs, it is checked once those are known.
  function level(parameter: Parameter, key?: string): Input {
    const input = numberInput(parameter, key);
    if (!anySign) return input;
    const accepts = `${input.accepts}; any number ${anySign.when}`;
    return { ...numberInput({ ...parameter, domain: ANY_NUMBER }, key), accepts };
  }

  function checkSign(parameter: Parameter, value: number): void {
    if (contains(parameter.domain, value)) return;
    throw new InputError(`${refusalMessage(parameter, value)} It may be any number ${anySign?.when}.`);
  }

  function prepare(inputs: Inputs): Evaluator<Result> {
    model.checkUnits?.(inputs);
    if (!anySign || anySign.isAllowed(inputs)) return measure.prepare(model, inputs);
    checkSign(underlying, inputs.spot);
    const evaluate = measure.prepare(model, inputs);
    return (value, type) => {
      checkSign(point, value);
      return evaluate(value, type);
    };
  }

  return {
    name: `${model.name}.${measure.name}`,
    inputs: [
      level(underlying, "spot"),
      pointInput,
      ...[expiry, RATE, ...model.parameters].map((parameter) => numberInput(parameter)),
      ...measure.rest(model),
    ],
    point: pointInput,
    isSlow: measure.isSlow || model.isSlow,
    prepare,
  };
}

/** At most one for each measure and model. */
const CALLS = new WeakMap<Measure<unknown>, Map<Model, Call<unknown>>>();

/** One result for a program: the model by its name, the inputs by theirs, and errors thrown. */
export function callMeasure<Result>(measure: Measure<Result>, modelName: string, given: object): Result {
  const model = modelNamed(modelName);
  if (!isOffered(measure, model)) {
    const able = MODELS.filter((other) => isOffered(measure, other)).map(({ name }) => name);
    throw new InputError(`There is no formula ${model.name}.${measure.name}. It exists for ${listOf(able)}.`);
  }
  const calls = CALLS.get(measure) ?? new Map<Model, Call<unknown>>();
  const call = (calls.get(model) ?? callOf(measure, model)) as Call<Result>;
  CALLS.set(measure, calls.set(model, call));
  return callNamed(call, withoutAlternative(model, call, (given ?? {}) as Named));
}

export function modelNamed(name: string): Model {
  const model = MODELS.find((known) => known.name === String(name).toUpperCase());
  if (model) return model;
  throw new InputError(
    `There is no formula family ${name}. The models are ${listOf(MODELS.map((known) => known.name))}.`,
  );
}

/** A fit gives both localVol and sigma. The model's own parameter counts then, since it holds at any spot. */
function withoutAlternative({ alternative }: Model, { name, inputs }: Call<unknown>, given: Named): Named {
  if (!alternative || !(alternative.parameter.name in given)) return given;
  const { parameter, replaces } = alternative;
  const { [parameter.name]: value, ...own } = given;
  if (isLeftOut(value) || !isLeftOut(own[replaces])) return own;
  const swapped = inputs.map((input) => (input.name === replaces ? numberInput(parameter) : input));
  const values = checkedValues(name, swapped, { ...given, [replaces]: undefined });
  return { ...own, [replaces]: alternative.convert(values[parameter.name] as number, values as Inputs) };
}
