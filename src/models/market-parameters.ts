import { between, fromTo, NON_NEGATIVE, type Parameter, percentHint, POSITIVE } from "./parameter";
import { EXPIRY_SLIP, HORIZON_SLIP, RATE_SLIP } from "./slips";

// The arguments that belong to the market or the contract, and so to every model.

export const SPOT: Parameter = {
  name: "spot",
  meaning: "Today's price of the underlying, such as 100.",
  domain: POSITIVE,
  example: 100,
};

export const FORWARD: Parameter = {
  name: "forward",
  meaning: "The forward price or rate for that expiry, such as 100 or 0.03.",
  domain: POSITIVE,
  example: 100,
};

export const STRIKE: Parameter = {
  name: "strike",
  meaning: "The strike, in the units of the underlying, such as 105.",
  domain: POSITIVE,
  example: 105,
};

export const FINAL_PRICE: Parameter = {
  name: "price",
  meaning: "A price of the underlying at expiry, such as 90.",
  domain: NON_NEGATIVE,
  example: 90,
};

export const EXPIRY: Parameter = {
  name: "expiry",
  meaning:
    "Time to expiry in years: 0.25 is three months. From dates, use (date - today)/365, with today's date in a cell.",
  domain: fromTo(0, 100),
  example: 1.5,
  slip: EXPIRY_SLIP,
  hint(value) {
    if (value > 10_000)
      return "That looks like a date. For years, use (date - today)/365, with today's date in a cell.";
    return value > 0 ? "It is in years: divide days by 365." : undefined;
  },
};

/** The expiry of a value at risk. */
export const HORIZON: Parameter = { ...EXPIRY, slip: HORIZON_SLIP };

export const LEVEL: Parameter = {
  name: "level",
  meaning: "The tail, as a probability: 0.01 and 0.99 both mean the worst 1%.",
  domain: between(0, 1),
  example: 0.01,
  hint: percentHint,
};

export const OPTION_PRICE: Parameter = {
  name: "price",
  meaning: "The option's market price, such as 11.",
  domain: NON_NEGATIVE,
  example: 11,
};

function annualRate(name: string, meaning: string, example: number): Parameter {
  return { name, meaning, domain: fromTo(-1, 1), example, hint: percentHint, slip: RATE_SLIP };
}

export const RATE = annualRate("rate", "Risk-free rate a year, continuously compounded: 0.05 is 5%.", 0.05);
export const DIVIDEND = annualRate(
  "dividend",
  "Dividend yield or foreign rate, continuously compounded: 0.02 is 2%. The default is 0.",
  0,
);
export const DRIFT = annualRate(
  "drift",
  "Expected return a year, continuously compounded, such as 0.08. Left out, it is rate; an empty cell is 0.",
  0.08,
);

export const SEED: Parameter = {
  name: "seed",
  meaning: "A positive whole number; the default is 1. The same seed gives the same result on every recalculation.",
  domain: fromTo(1, Number.MAX_SAFE_INTEGER),
  example: 1,
};
