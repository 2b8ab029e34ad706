// Brings volatilities, rates and yields to decimals.
import { distinct, extent, leastBy, median, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import { rounded } from "../../core/rounded";
import { midOf } from "../../calibration/chain/prices";
import { blackPrice } from "../../engines/black";
import { isPercent } from "../cells/numbers";
import { quoted } from "../cells/text";
import { byExpiry, type RawQuote, hasPrice, pricePointsOf } from "./raw-quotes";
import type { Findings, Guess } from "../table/findings";
import { type QuoteLayout, valueOf } from "./layout";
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
function bare(quotes: readonly RawQuote[], field: Percentage): RawQuote[] {
  return quotes.filter((quote) => quote[field] && !isPercent(valueOf(quote.entry, field)));
}

function sizesOf(quotes: readonly RawQuote[], field: Percentage): number[] {
  return bare(quotes, field).map((quote) => Math.abs(quote[field] ?? 0));
}

function divide(quotes: readonly RawQuote[], field: Percentage): void {
  for (const quote of bare(quotes, field)) quote[field] = rounded((quote[field] ?? 0) / 100, 15);
}

/** The yield that put-call parity shows at the last expiry, or NaN. */
function impliedYield(quotes: readonly RawQuote[]): number {
  const last = byExpiry(quotes).reduce((a, b) => (b[0].years > a[0].years ? b : a));
  const [{ spot, years }, points] = [last[0], pricePointsOf([last])];
  return Math.log((spot ?? NaN) / (steepnessOf(points).slope * crossingStrike(points))) / years;
}

/** Whether the last expiry's prices are far nearer to a hundredth of the rate, by their own volatilities or by parity. */
function pricesFitSmallerRate(quotes: readonly RawQuote[]): boolean {
  const last = leastBy(byExpiry(bare(quotes, "rate")), ([{ years }]) => -years) ?? [];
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
  const [{ spot, rate, dividend, years }, points] = [last[0], pricePointsOf([last])];
  const [interest, carry] = [rate ?? 0, (rate ?? 0) - (dividend ?? 0)].map((value) => value * years);
  const implied = [
    -Math.log(steepnessOf(points).slope) / interest,
    Math.log(crossingStrike(points) / (spot ?? NaN)) / carry,
  ];
  // Early exercise and a dividend that is not stated can hide a usual rate from parity, but not one so high.
  return (rate ?? 0) > HIGH_RATE && interest > 0.005 && implied.every((part) => !(part > 0.25)) && implied[1] <= 0.25;
}

/** A dividend that is not called a yield may be money. Tells whether it is left to be read as the rates are. */
function settleDividend(quotes: readonly RawQuote[], findings: Findings): boolean {
  const amount = median(sizesOf(quotes, "dividend"));
  const implied = impliedYield(quotes);
  const fits = (reading: number): boolean => Math.abs(implied - reading) < 0.002 + 0.25 * reading;
  if (Number.isNaN(amount) || (amount <= LARGEST_YIELD && (Number.isNaN(implied) || fits(amount)))) return true;
  const subject = `The dividend, ${amount},`;
  const areRatesPercent = median(sizesOf(quotes, "rate")) > 0.6;
  if (Number.isNaN(implied) ? areRatesPercent : fits(amount / 100)) {
    divide(quotes, "dividend");
    const text = `${subject} is taken as a yield in percent`;
    if (Number.isNaN(implied)) findings.doubtBeforeFit("dividend", `${text}, but may be money. What is the yield?`);
    else findings.infer("dividend", amount / 100, `${text}, which put-call parity bears out.`);
    return false;
  }
  for (const quote of bare(quotes, "dividend")) quote.dividend = null;
  const text = `${subject} may be money and not a yield, and is not used.`;
  if (Number.isNaN(implied))
    findings.doubtBeforeFit(
      "dividend",
      `${text} What is the yield? Answer 0 if you give the payments as cash dividends.`,
    );
  else findings.infer("dividend", rounded(implied, 3), `${text} Put-call parity gives the forwards.`);
  return false;
}

/** In a worksheet, 30% is 0.3 and a typed 30 is 30. No expiry's volatility is 20 times another's. */
function refuseMixedVols(quotes: readonly RawQuote[]): void {
  const middles = byExpiry(quotes.filter((quote) => quote.vol && !hasPrice(quote)))
    .map((expiry) => expiry.sort((a, b) => (a.vol ?? 0) - (b.vol ?? 0))[expiry.length >> 1])
    .map(({ vol, entry }) => ({ vol: vol ?? 0, cell: `${quoted(valueOf(entry, "vol"))} in row ${entry.row}` }))
    .sort((a, b) => a.vol - b.vol);
  const [low, high] = [middles[0], middles.at(-1)];
  if (high && high.vol > 20 * low.vol) {
    throw new InputError(
      `The volatilities are partly decimals and partly in percent, as ${low.cell} and ${high.cell}. Write them all one way.`,
    );
  }
}

export function convertPercentages(quotes: readonly RawQuote[], layout: QuoteLayout, findings: Findings): void {
  const { units } = layout;
  const { options } = findings;
  const stating = quotes.filter(({ vol, rate, dividend }) => vol || rate || dividend);
  const volUnit = findings.choose("volUnit", () =>
    guessVolUnit(median(sizesOf(stating, "vol")), units.vol === "percent", quotes.some(hasPrice)),
  );
  if (volUnit === "percent") divide(stating, "vol");
  refuseMixedVols(stating);
  const { places, context } = quotes[0].entry;
  const { mayBeMoney } = places.dividend === undefined ? context : layout;
  const isOpen = mayBeMoney && options.dividend === undefined && options.rateUnit === undefined;
  const fields = isOpen && !settleDividend(quotes, findings) ? (["rate"] as const) : (["rate", "dividend"] as const);
  const rates = fields.filter((field) => options[field] === undefined);
  const isNamedPercent = rates.some((field) => units[field] === "percent");
  const rateUnit = findings.choose("rateUnit", (): Guess<"rateUnit"> | undefined => {
    const largest = rates.map((field) => extent(sizesOf(stating, field))[1]);
    const own = present(rates.map((field, k) => guessRateUnit(largest[k], units[field] === "percent")?.value));
    if (distinct(own).length < 2) {
      const guess = guessRateUnit(Math.max(...largest), isNamedPercent);
      const isDoubtful = guess?.value === "decimal" && rates.includes("rate") && pricesFitSmallerRate(stating);
      const text = `The rate, ${median(sizesOf(stating, "rate"))}, looks like a decimal, but the prices fit it better as a percentage. Which is it?`;
      return isDoubtful ? { text } : guess;
    }
    return {
      text: `The rates, up to ${largest[0]}, and the dividend yields, up to ${largest[1]}, seem to be in different units. If so, give the rate or the yield instead. If not, which are both in?`,
    };
  });
  if (rateUnit === "percent") for (const field of rates) divide(stating, field);
}
