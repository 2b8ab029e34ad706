// The Risk tab's fields, and what they ask for.
import { TRADING_DAYS, DAYS_PER_YEAR } from "../../time/days";
import { rounded } from "../../core/rounded";
import { LEVEL } from "../../models/market-parameters";
import { aboveUpTo, contains, fromTo, type Parameter, percentHint } from "../../models/parameter";
import type { RiskRequest } from "../../risk/report";

export const RISK_FIELDS = {
  spotRange: {
    name: "Spot moves to ±",
    meaning: "The largest move of the spot in the scenarios, as a share of it.",
    domain: aboveUpTo(0, 0.99),
    example: 0.2,
    hint: percentHint,
  },
  volRange: {
    name: "Vol moves to ±",
    meaning: "The most that is added to each volatility, or taken from it: 0.05 takes 20% to 25%.",
    domain: aboveUpTo(0, 0.99),
    example: 0.05,
    hint: percentHint,
  },
  daysLater: {
    name: "Days later",
    meaning: "The calendar days that pass in the scenarios.",
    domain: fromTo(0, 3650),
    example: 0,
  },
  level: { ...LEVEL, name: "VaR level", example: 0.99 },
  horizon: {
    name: "VaR trading days",
    meaning: `The horizon of VaR and ES, in trading days, of which a year has ${TRADING_DAYS}.`,
    domain: aboveUpTo(0, 2520),
    example: 1,
  },
} satisfies Record<string, Parameter>;

export type RiskField = keyof typeof RISK_FIELDS;
export type RiskForm = Readonly<Record<RiskField, number | undefined>>;

export const FIELD_KEYS = Object.keys(RISK_FIELDS) as RiskField[];
export const STARTING_FORM = Object.fromEntries(FIELD_KEYS.map((key) => [key, RISK_FIELDS[key].example])) as RiskForm;

function ladder(range: number, stepsEachWay: number): number[] {
  return Array.from({ length: 2 * stepsEachWay + 1 }, (_, i) =>
    rounded((range * (i - stepsEachWay)) / stepsEachWay, 12),
  );
}

/** Nothing while a field is empty or out of its range. */
export function requestOf(form: RiskForm): RiskRequest | undefined {
  if (!FIELD_KEYS.every((key) => contains(RISK_FIELDS[key].domain, form[key] ?? NaN))) return undefined;
  const { spotRange, volRange, daysLater, level, horizon } = form as Record<RiskField, number>;
  return {
    spotMoves: ladder(spotRange, 4),
    volMoves: ladder(volRange, 2),
    after: daysLater / DAYS_PER_YEAR,
    level,
    horizon: horizon / TRADING_DAYS,
  };
}
