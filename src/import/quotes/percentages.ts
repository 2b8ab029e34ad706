// Brings volatilities, rates and yields to decimals.
import { distinct, extent, leastBy, median, present } from "../../core/collections";
import { rounded } from "../../core/rounded";
import { midOf } from "../../calibration/chain/prices";
import { blackPrice } from "../../engines/black";
import { isPercent } from "../cells/numbers";
import { byExpiry, type Draft, hasPrice, pointsOfDrafts } from "./drafts";
import type { Findings, Guess } from "./findings";
import { type Layout, valueOf } from "./layout";
import { crossingStrike, steepnessOf } from "./checks/price-shape";

type Percentage = "vol" | "rate" | "dividend";

/** Above this a dividend is no decimal yield. */
const LARGEST_YIELD = 0.1;
const HIGH_RATE = 0.06;

function guessVolUnit(middle: number, isNamedPercent: boolean, isPriced: boolean): Guess<"volUnit"> | undefined {
  const typical = `The implied volatilities, typically ${rounded(middle, 3)},`;
  if (Number.isNaN(middle)) return undefined;
  if (middle > 3 || (middle > 1.5 && isNamedPercent)) return { value: "percent", text: `${typical} are in percent.` };
  if (middle <= 1.5 || isPriced) return { value: "decimal", text: `${typical} are decimals.` };
  return { text: `${typical} may be decimals or percentages. Which are they?` };
}

function guessRateUnit(largest: number, isNamedPercent: boolean): Guess<"rateUnit"> | undefined {
  const rates = `The rates and yields, up to ${largest},`;
  if (!(largest > 0)) return undefined;
  if (largest > 0.6 || (largest > 0.2 && isNamedPercent)) return { value: "percent", text: `${rates} are in percent.` };
  if (largest <= 0.2 && !isNamedPercent) return { value: "decimal", text: `${rates} are decimals.` };
  return { text: `${rates} may be decimals or percentages. Which are they?` };
}

/** A cell with a percent sign is a decimal already, so only bare numbers are in question. */
function bare(drafts: readonly Draft[], field: Percentage): Draft[] {
  return drafts.filter((draft) => draft[field] && !isPercent(valueOf(draft.entry, field)));
}

function sizesOf(drafts: readonly Draft[], field: Percentage): number[] {
  return bare(drafts, field).map((draft) => Math.abs(draft[field] ?? 0));
}

function divide(drafts: readonly Draft[], field: Percentage): void {
  for (const draft of bare(drafts, field)) draft[field] = rounded((draft[field] ?? 0) / 100, 15);
}

/** The yield that put-call parity shows at the last expiry, or NaN. */
function impliedYield(drafts: readonly Draft[]): number {
  const last = byExpiry(drafts).reduce((a, b) => (b[0].years > a[0].years ? b : a));
  const [{ spot, years }, points] = [last[0], pointsOfDrafts(last)];
  return Math.log((spot ?? NaN) / (steepnessOf(points).slope * crossingStrike(points))) / years;
}

/** Whether the last expiry's prices are far nearer to a hundredth of the rate, by their own volatilities or by parity. */
function pricesFitSmallerRate(drafts: readonly Draft[]): boolean {
  const last = leastBy(byExpiry(bare(drafts, "rate")), ([{ years }]) => -years) ?? [];
  const miss = (scale: number): number => {
    const misses = last.map(({ spot, rate, dividend, years, strike, type, vol, ...prices }) => {
      const [growth, mid] = [Math.exp(scale * (rate ?? 0) * years), midOf(prices)];
      if (!spot || !vol || !type || !mid || years <= 0) return null;
      const forward = spot * growth * Math.exp(-scale * (dividend ?? 0) * years);
      return Math.abs(blackPrice(forward, strike, vol ** 2 * years, type) / growth - mid) / spot;
    });
    return median(present(misses));
  };
  if (last.length === 0) return false;
  if (miss(1) >= 0) return miss(1) > 0.001 && miss(0.01) < miss(1) / 10;
  const [{ spot, rate, dividend, years }, points] = [last[0], pointsOfDrafts(last)];
  const [interest, carry] = [rate ?? 0, (rate ?? 0) - (dividend ?? 0)].map((value) => value * years);
  const implied = [
    -Math.log(steepnessOf(points).slope) / interest,
    Math.log(crossingStrike(points) / (spot ?? NaN)) / carry,
  ];
  // Early exercise and a dividend that is not stated can hide a usual rate from parity, but not one so high.
  return (rate ?? 0) > HIGH_RATE && interest > 0.005 && implied.every((part) => !(part > 0.25)) && implied[1] <= 0.25;
}

/** A dividend that is not called a yield may be money. Tells whether it is left to be read as the rates are. */
function settleDividend(drafts: readonly Draft[], findings: Findings): boolean {
  const amount = median(sizesOf(drafts, "dividend"));
  const implied = impliedYield(drafts);
  const fits = (reading: number): boolean => Math.abs(implied - reading) < 0.002 + 0.25 * reading;
  if (Number.isNaN(amount) || (amount <= LARGEST_YIELD && (Number.isNaN(implied) || fits(amount)))) return true;
  const subject = `The dividend, ${amount},`;
  const areRatesPercent = median(sizesOf(drafts, "rate")) > 0.6;
  if (Number.isNaN(implied) ? areRatesPercent : fits(amount / 100)) {
    divide(drafts, "dividend");
    const text = `${subject} is taken as a yield in percent`;
    if (Number.isNaN(implied)) findings.warn(`${text}. If it is money, give the yield.`, "dividend");
    else findings.infer("dividend", amount / 100, `${text}, which put-call parity bears out.`);
    return false;
  }
  for (const draft of bare(drafts, "dividend")) draft.dividend = null;
  const text = `${subject} may be money and not a yield, and is not used.`;
  if (Number.isNaN(implied)) findings.warn(`${text} Give the yield, or the payments as cash dividends.`, "dividend");
  else findings.infer("dividend", rounded(implied, 3), `${text} Put-call parity gives the forwards.`);
  return false;
}

export function convertPercentages(drafts: readonly Draft[], layout: Layout, findings: Findings): void {
  const { units } = layout;
  const { options } = findings;
  const volUnit = findings.choose("volUnit", () =>
    guessVolUnit(median(sizesOf(drafts, "vol")), units.vol === "percent", drafts.some(hasPrice)),
  );
  if (volUnit === "percent") divide(drafts, "vol");
  const { places, context } = drafts[0].entry;
  const { mayBeMoney } = places.dividend === undefined ? context : layout;
  const isOpen = mayBeMoney && options.dividend === undefined && options.rateUnit === undefined;
  const fields = isOpen && !settleDividend(drafts, findings) ? (["rate"] as const) : (["rate", "dividend"] as const);
  const rates = fields.filter((field) => options[field] === undefined);
  const isNamedPercent = rates.some((field) => units[field] === "percent");
  const rateUnit = findings.choose("rateUnit", (): Guess<"rateUnit"> | undefined => {
    const largest = rates.map((field) => extent(sizesOf(drafts, field))[1]);
    const own = present(rates.map((field, k) => guessRateUnit(largest[k], units[field] === "percent")?.value));
    if (distinct(own).length < 2) {
      const guess = guessRateUnit(Math.max(...largest), isNamedPercent);
      const isDoubtful = guess?.value === "decimal" && rates.includes("rate") && pricesFitSmallerRate(drafts);
      const text = `The rate, ${median(sizesOf(drafts, "rate"))}, looks like a decimal, but the prices fit it better as a percentage. Which is it?`;
      return isDoubtful ? { text } : guess;
    }
    return {
      text: `The rates, up to ${largest[0]}, and the dividend yields, up to ${largest[1]}, seem to be in different units. If so, give the rate or the yield instead. If not, which are both in?`,
    };
  });
  if (rateUnit === "percent") for (const field of rates) divide(drafts, field);
}
