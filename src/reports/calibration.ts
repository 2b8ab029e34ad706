import { asSetting, worded, type Wording } from "../core/remark";
import { distinct } from "../core/collections";
import { rankOf } from "../calibration/results/ranking";
import { byUnderlying } from "../calibration/results/series";
import { asQuoted, describeExercise, EXCLUSION_REASONS, withShortExpiries } from "../calibration/chain/chain";
import { missedQuotes, priceAsQuoted } from "../calibration/results/missed-quotes";
import { summarize } from "../calibration/results/summary";
import {
  type FittedModel,
  numericParameters,
  ownWarnings,
  type ParameterStatus,
  type ReportEntry,
  type ReportSheet,
  type Summary,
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
      rankOf(fit, place),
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

function warningRows({ chain, calibration, warnings = [] }: ReportEntry, wording: Wording): Row[] {
  return [
    ...[...warnings, ...chain.warnings, ...calibration.warnings, ...chain.notes].map((remark) => [
      null,
      worded(remark, wording),
    ]),
    ...calibration.failures.map(({ model, message, remark }) => [
      model,
      `Not fitted. ${worded(remark ?? message, wording)}`,
    ]),
    ...calibration.fits.flatMap((fit) =>
      ownWarnings(fit, calibration).map((remark) => [fit.model, worded(remark, wording)]),
    ),
  ];
}

function expiryRows({ chain, calibration }: ReportEntry): Row[] {
  const spots = new Map(calibration.fits[0]?.expiries.map(({ years, spot }) => [years, spot]));
  return chain.expiries.map((each) => [
    ...[
      each.date,
      each.years,
      spots.get(each.years) ?? chain.spot,
      each.forward,
      each.discount,
      each.rate,
      each.dividend,
    ],
    ...[each.source, each.quotes.length],
  ]);
}

/** A row for each quote as it was fitted, with two columns for each of `models`; then, if asked, as it was quoted. */
function quoteRows({ chain, calibration }: ReportEntry, models: readonly string[], withQuoted: boolean): Row[] {
  const fits = models.map((name) => calibration.fits.find(({ model }) => model === name));
  return chain.expiries.flatMap(({ date, years, quotes }) => {
    const expiries = fits.map((fit) => fit?.expiries.find((expiry) => expiry.years === years));
    return quotes.map((quote, i) => {
      const { row, symbol, strike, type, bid, ask, price, vol, throughParity } = quote;
      const fitted = expiries.map((expiry) => expiry?.quotes[i]);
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
    });
  });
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

/** With the first week's expiries, where the surface took them. */
export function chainAsFitted({ chain, calibration }: ReportEntry): ReportEntry["chain"] {
  return calibration.fits.some(({ surface }) => surface) ? withShortExpiries(chain) : chain;
}

/** One underlying's entries. One entry alone has no summary. */
export interface Series {
  readonly entries: readonly ReportEntry[];
  readonly summary: Summary | null;
}

export function seriesOf(all: readonly ReportEntry[]): Series[] {
  return byUnderlying(all, ({ chain }) => chain).map((entries) => ({
    entries,
    summary: entries.length > 1 ? summarize(entries.map(({ calibration }) => calibration)) : null,
  }));
}

function summarySheets(series: readonly Series[]): ReportSheet[] {
  const summed = series.flatMap(({ entries, summary }) => (summary ? { ...summary, entries } : []));
  const means = summed.flatMap(({ models, underlying }) =>
    models.flatMap(({ model, days, error, parameters }) =>
      Object.entries({ error, ...parameters }).map(([name, { mean, standardDeviation }]) => [
        ...[model, name, mean, standardDeviation, days, underlying],
      ]),
    ),
  );
  const scores = summed.flatMap(({ dynamics, underlying }) =>
    dynamics.map((score) => [
      ...[score.dynamics, score.hedgeError, ...(score.hedgeInterval ?? [null, null])],
      ...[score.nextDayError, ...(score.nextDayInterval ?? [null, null]), score.nights, score.options, underlying],
    ]),
  );
  const names = distinct(summed.flatMap(({ ratios }) => ratios.map(({ name }) => name)));
  const daily = summed.flatMap(({ entries, ratios }) =>
    entries.map(({ source, chain }, day) => [
      ...[source, chain.date],
      ...names.map((name) => ratios.find((ratio) => ratio.name === name)?.values[day] ?? null),
    ]),
  );
  const errors = ["Hedge error", "Next-day error"].flatMap((name) => [name, `${name}, low`, `${name}, high`]);
  return [
    { name: "Summary", rows: [["Model", "Figure", "Mean", "Standard deviation", "Days", "Underlying"], ...means] },
    { name: "Next day", rows: [["Dynamics", ...errors, "Nights", "Options", "Underlying"], ...scores] },
    { name: "Daily ratios", rows: [["Source", "Date", ...names], ...(names.length > 0 ? daily : [])] },
  ].filter(({ rows }) => rows.length > 1);
}

/** The whole report as tables. Several days of one underlying add the summary over them. */
export function reportSheets(
  given: readonly ReportEntry[],
  wording: Wording = asSetting,
  series: readonly Series[] = seriesOf(given),
): ReportSheet[] {
  const entries = given.map((entry) => ({ ...entry, chain: chainAsFitted(entry) }));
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
    sheetOf("Warnings", ["Model", "Warning"], entries, (entry) => warningRows(entry, wording)),
    ...summarySheets(series),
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
