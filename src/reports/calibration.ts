import { worded } from "../core/remark";
import { asQuoted, describeExercise, EXCLUSION_REASONS } from "../calibration/chain/chain";
import { missedQuotes, priceAsQuoted } from "../calibration/results/missed-quotes";
import { summarize } from "../calibration/results/summary";
import {
  type FittedModel,
  numericParameters,
  ownWarnings,
  type ParameterStatus,
  type ReportEntry,
  type ReportSheet,
} from "../calibration/types";
import { SURFACE } from "../market/fit";

type Row = ReportSheet["rows"][number];

export const STATUS_WORDS: Readonly<Record<ParameterStatus, string>> = {
  fitted: "fitted",
  atLowerBound: "on its lower bound",
  atUpperBound: "on its upper bound",
  notIdentified: "not identified",
  fixed: "fixed",
  derived: "derived",
};

/** A sheet whose every row starts with its source and date. */
function sheetOf(
  name: string,
  header: Row,
  entries: readonly ReportEntry[],
  rowsOf: (entry: ReportEntry) => Row[],
): ReportSheet {
  const rows = entries.flatMap((entry) => rowsOf(entry).map((row) => [entry.source, entry.chain.date, ...row]));
  return { name, rows: [["Source", "Date", ...header], ...rows] };
}

function fitRows({ chain, calibration }: ReportEntry): Row[] {
  return calibration.fits.map((fit, place) => [
    ...[
      chain.underlying,
      place + 1,
      fit.model,
      fit.objective,
      fit.error,
      fit.priceError,
      fit.volError,
      fit.insideSpread,
    ],
    ...[fit.quotes, fit.converged ? "yes" : "no", fit.seconds, describeExercise(chain)],
  ]);
}

function parameterRows({ model, parameters, standardErrors, status, formulas, options }: FittedModel): Row[] {
  const numbers = Object.entries(numericParameters({ parameters })).map(([name, value]) => {
    const words = name in formulas ? `derived as ${formulas[name]}` : STATUS_WORDS[status[name]];
    return [model, name, value, standardErrors[name], words];
  });
  return [...numbers, ...Object.entries(options).map(([name, word]) => [model, name, word, null, STATUS_WORDS.fixed])];
}

function warningRows({ chain, calibration, warnings = [] }: ReportEntry): Row[] {
  return [
    ...[...warnings, ...chain.warnings, ...calibration.warnings, ...chain.notes].map((remark) => [
      null,
      worded(remark),
    ]),
    ...calibration.failures.map(({ model, message }) => [model, `Not fitted. ${message}`]),
    ...calibration.fits.flatMap((fit) => ownWarnings(fit, calibration).map((remark) => [fit.model, worded(remark)])),
  ];
}

function expiryRows({ chain, calibration }: ReportEntry): Row[] {
  const expiries = calibration.fits[0]?.expiries ?? chain.expiries.map((expiry) => ({ ...expiry, spot: chain.spot }));
  return expiries.map((each) => [
    ...[each.date, each.years, each.spot, each.forward, each.discount, each.rate, each.dividend],
    ...[each.source, each.quotes.length],
  ]);
}

/** A row for each quote as it was fitted, with two columns for each of `models`; then, if asked, as it was quoted. */
function quoteRows({ chain, calibration }: ReportEntry, models: readonly string[], withQuoted: boolean): Row[] {
  const fits = models.map((name) => calibration.fits.find(({ model }) => model === name));
  return chain.expiries.flatMap(({ date, years, quotes }, n) =>
    quotes.map((quote, i) => {
      const { row, symbol, strike, type, bid, ask, price, vol, throughParity } = quote;
      const fitted = fits.map((fit) => fit?.expiries[n].quotes[i]);
      const notes = [
        ...(throughParity ? ["From the other type, by parity."] : []),
        ...(fitted.some((each) => each?.used === false) ? ["Not used by this objective."] : []),
        ...models.filter((_, k) => fitted[k]?.unavailable).map((name) => `The ${name} formula gives #N/A.`),
      ];
      const figures = fitted.flatMap((each) => [each?.modelPrice ?? null, each?.modelVol ?? null]);
      const asFitted = [
        row,
        symbol,
        date,
        years,
        strike,
        type,
        bid,
        ask,
        price,
        vol,
        ...figures,
        notes.join(" ") || null,
      ];
      if (!withQuoted) return asFitted;
      const quoted = asQuoted(quote);
      const prices = fitted.map((each) => (each ? priceAsQuoted(each) : null));
      return [...asFitted, quoted.type, quoted.bid, quoted.ask, quoted.price, quoted.premium, ...prices];
    }),
  );
}

function missedRows({ calibration }: ReportEntry): Row[] {
  const missed = calibration.fits.flatMap((fit) => (fit.surface ? missedQuotes(fit) : []));
  return missed.map((quote) => [
    ...[quote.row, quote.symbol, quote.date, quote.years, quote.strike, quote.type, quote.bid, quote.ask, quote.price],
    ...[quote.mark, quote.verdict, quote.volError, quote.distance],
  ]);
}

function excludedRows({ chain }: ReportEntry): Row[] {
  return chain.excluded.map(({ quote, reason, detail }) => [
    ...[quote.row, quote.symbol, quote.expiry, quote.years, quote.strike, quote.type, quote.bid, quote.ask],
    ...[quote.price, quote.vol, EXCLUSION_REASONS[reason], detail || null],
  ]);
}

function summarySheets(entries: readonly ReportEntry[]): ReportSheet[] {
  const { models, ratios } = summarize(entries.map(({ calibration }) => calibration));
  const means = models.flatMap(({ model, days, error, parameters }) =>
    Object.entries({ error, ...parameters }).map(([name, each]) => [
      model,
      name,
      each.mean,
      each.standardDeviation,
      days,
    ]),
  );
  const daily = entries.map(({ source, chain }, day) => [
    source,
    chain.date,
    ...ratios.map(({ values }) => values[day]),
  ]);
  return [
    { name: "Summary", rows: [["Model", "Figure", "Mean", "Standard deviation", "Days"], ...means] },
    ...(ratios.length > 0
      ? [{ name: "Daily ratios", rows: [["Source", "Date", ...ratios.map(({ name }) => name)], ...daily] }]
      : []),
  ];
}

/** The whole report as tables. Several entries add the summary over them. */
export function reportSheets(entries: readonly ReportEntry[]): ReportSheet[] {
  const models = [...new Set(entries.flatMap(({ calibration }) => calibration.fits.map(({ model }) => model)))];
  const quote = ["Row", "Symbol", "Expiry", "Years", "Strike", "Type", "Bid", "Ask", "Price", "Vol"];
  const scores = ["Error", "Price error", "Vol error", "Inside spread", "Quotes", "Converged", "Seconds", "Exercise"];
  const carry = ["Spot", "Forward", "Discount", "Rate", "Dividend", "Forward from"];
  const figures = models.flatMap((name) => [`${name} price`, `${name} vol`]);
  const withQuoted = entries.some(({ chain }) =>
    chain.expiries.some(({ quotes }) => quotes.some((each) => each.quoted)),
  );
  const quoted = [
    "Quoted type",
    "Quoted bid",
    "Quoted ask",
    "Quoted price",
    "Early exercise",
    ...models.map((name) => `${name} as quoted`),
  ];
  const miss = ["Mark", "Quote is", "Vol error", "Half spreads away"];
  return [
    sheetOf("Fits", ["Underlying", "Rank", "Model", "Objective", ...scores], entries, fitRows),
    sheetOf("Parameters", ["Model", "Parameter", "Value", "Standard error", "Status"], entries, ({ calibration }) =>
      calibration.fits.flatMap(parameterRows),
    ),
    sheetOf("Warnings", ["Model", "Warning"], entries, warningRows),
    ...(entries.length > 1 ? summarySheets(entries) : []),
    sheetOf("Expiries", ["Expiry", "Years", ...carry, "Quotes"], entries, expiryRows),
    sheetOf("Quotes", [...quote, ...figures, "Note", ...(withQuoted ? quoted : [])], entries, (entry) =>
      quoteRows(entry, models, withQuoted),
    ),
    ...(models.includes(SURFACE)
      ? [sheetOf("Out of reach", [...quote.slice(0, -1), ...miss], entries, missedRows)]
      : []),
    sheetOf("Left out", [...quote, "Reason", "Detail"], entries, excludedRows),
  ];
}
