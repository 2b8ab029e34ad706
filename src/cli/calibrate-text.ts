// Fits, for a person.
import { rankOf, tieNotes } from "../calibration/results/ranking";
import {
  type FittedModel,
  missedQuotes,
  numericParameters,
  OBJECTIVES,
  ownWarnings,
  type ReportEntry,
  type Summary,
} from "../calibration";
import { chainAsFitted, STATUS_WORDS } from "../reports/calibration";
import { briefly, counted } from "../core/wording";
import { countQuotes } from "../calibration/chain/chain";
import { groupBy } from "../core/collections";
import { describeChain } from "./quotes-summary";
import { formatTable, printable, section } from "./table";
import { withFlag } from "./wording";

const DIGITS = 6;
const MOST_MISSED = 10;

function figure(value: number | null, digits = DIGITS): string {
  return value === null ? "-" : value.toPrecision(digits);
}

function percent(share: number | null, decimals: number): string {
  return share === null ? "-" : `${(100 * share).toFixed(decimals)}%`;
}

function rankingOf(fits: readonly FittedModel[]): string {
  return formatTable(
    ["Rank", "Model", "Error", "Vol error", "Price error", "Inside spread", "Seconds", ""],
    fits.map((fit, place) => [
      ...[
        `${rankOf(fit, place) ?? (fits.length === 1 ? 1 : "-")}`,
        fit.model,
        figure(fit.error),
        percent(fit.volError, 2),
        figure(fit.priceError, 4),
      ],
      ...[percent(fit.insideSpread, 1), fit.seconds.toFixed(3)],
      !fit.converged ? "DID NOT CONVERGE" : fit.approximation ? "approximate" : "",
    ]),
  );
}

function parametersOf(fits: readonly FittedModel[]): string {
  const rows = fits.flatMap(({ model, parameters, standardErrors, status, formulas, options }) => [
    ...Object.entries(numericParameters({ parameters })).map(([name, value], place) => [
      ...[place === 0 ? model : "", name, briefly(value, DIGITS + 2), figure(standardErrors[name], 2)],
      name in formulas ? `= ${formulas[name]}` : status[name] === "fitted" ? "" : STATUS_WORDS[status[name]],
    ]),
    ...Object.entries(options).map(([name, word]) => ["", name, "", "-", `is ${word}`]),
  ]);
  return formatTable(["Model", "Parameter", "Value", "Standard error", ""], rows);
}

function missedBy(fit: FittedModel): string[] {
  const missed = missedQuotes(fit);
  if (missed.length === 0) return [`${fit.model} reaches every quote.`];
  const price = (value: number | null): string => (value === null ? "-" : briefly(value, DIGITS));
  const table = formatTable(
    ["Row", "Expiry", "Strike", "Type", "Bid", "Ask", "Price", "Mark", "Quote is"],
    missed
      .slice(0, MOST_MISSED)
      .map(({ row, date, years, strike, type, bid, ask, mark, verdict, ...quote }) => [
        ...[`${row}`, date ?? `${briefly(years)} years`, briefly(strike, DIGITS + 2), type],
        ...[price(bid), price(ask), price(quote.price), figure(mark, 5), verdict],
      ]),
  );
  const rest = missed.length > MOST_MISSED ? ` (the ${MOST_MISSED} furthest; --json and --out list all)` : "";
  return section(
    `${fit.model} cannot reach ${counted(missed.length, "quote")}, which may be stale or mispriced${rest}`,
    table.split("\n"),
  );
}

/** Paragraphs on one chain: what was fitted, then the fits. */
export function describeEntry(entry: ReportEntry, listsLeftOut: boolean): string[] {
  const { source, calibration, warnings = [] } = entry;
  const chain = chainAsFitted(entry);
  const { fits, objective } = calibration;
  const title = [source, chain.underlying, chain.date, `spot ${briefly(chain.spot, 8)}`].filter(Boolean).join(", ");
  const results = [
    `Error: ${OBJECTIVES[objective].toLowerCase()}\n${rankingOf(fits)}`,
    ...tieNotes(fits),
    parametersOf(fits),
  ];
  return [
    printable(title),
    ...describeChain({ ...chain, warnings: [...warnings, ...chain.warnings, ...calibration.warnings] }, listsLeftOut),
    ...(fits.length > 0 ? results : []),
    ...fits.filter(({ surface }) => surface).flatMap(missedBy),
    ...fits.flatMap((fit) => section(`Warnings for ${fit.model}`, ownWarnings(fit, calibration))),
  ];
}

function labelOf({ source, chain }: ReportEntry, entries: readonly ReportEntry[]): string {
  const isAmbiguous = entries.some((other) => other.chain !== chain && other.chain.date === chain.date);
  return chain.date === null ? source : isAmbiguous ? `${source} ${chain.date}` : chain.date;
}

/** A table of one model's fits, a row for each chain. */
function dailyFits(model: string, entries: readonly ReportEntry[]): string {
  const days = entries.flatMap((entry) =>
    entry.calibration.fits.filter((fit) => fit.model === model).map((fit) => ({ fit, label: labelOf(entry, entries) })),
  );
  const names = Object.keys(days[0].fit.status).filter((name) => days[0].fit.status[name] !== "fixed");
  const rows = days.map(({ fit, label }) => {
    const remarks = names
      .filter((name) => !["fitted", "derived"].includes(fit.status[name]))
      .map((name) => `${name} ${STATUS_WORDS[fit.status[name]]}`);
    const remark = [...(fit.converged ? [] : ["DID NOT CONVERGE"]), ...remarks].join("; ");
    return [label, `${fit.quotes}`, figure(fit.error), ...names.map((name) => figure(fit.parameters[name], 4)), remark];
  });
  return formatTable([model, "Quotes", "Error", ...names, ""], rows);
}

/** Each warning once, with where it applies. */
function gatheredWarnings(entries: readonly ReportEntry[]): string[] {
  const all = entries.flatMap((entry) => {
    const { chain, calibration, warnings = [] } = entry;
    const ofFits = calibration.fits.flatMap((fit) =>
      ownWarnings(fit, calibration).map((text) => `${fit.model}: ${withFlag(text)}`),
    );
    return [...warnings, ...chain.warnings, ...calibration.warnings, ...chain.notes, ...ofFits].map((remark) => ({
      text: withFlag(remark),
      label: labelOf(entry, entries),
    }));
  });
  return [...groupBy(all, ({ text }) => text)].map(
    ([text, where]) =>
      `${text} (${where.length === entries.length ? "all" : where.map(({ label }) => label).join(", ")})`,
  );
}

function nextDayTable({ dynamics }: Summary): string[] {
  if (dynamics.length < 2) return [];
  const rows = dynamics.map(({ dynamics, hedgeError, hedgeInterval, nextDayError, nextDayInterval, nights }) => [
    ...[dynamics, hedgeError?.toFixed(2) ?? "-", hedgeInterval?.map((end) => end.toFixed(2)).join(" to ") ?? "-"],
    ...[percent(nextDayError, 2), nextDayInterval?.map((end) => percent(end, 2)).join(" to ") ?? "-", `${nights}`],
  ]);
  const header = ["Dynamics", "Hedge error", "95% interval", "Next-day vol error", "95% interval", "Nights"];
  return [`On the next day. A hedge error under 1 beats the strike delta.\n${formatTable(header, rows)}`];
}

/** Paragraphs on one underlying's chains, which end with the means and standard deviations over them. */
export function describeEntries(entries: readonly ReportEntry[], summary: Summary): string[] {
  const { models, ratios, underlying } = summary;
  const daily = entries.map((entry, day) => [
    ...[labelOf(entry, entries), `${countQuotes(chainAsFitted(entry))}`, `${chainAsFitted(entry).excluded.length}`],
    entry.calibration.fits[0]?.model ?? "-",
    ...ratios.map(({ values }) => figure(values[day], 4)),
  ]);
  const means = [
    ...models.flatMap(({ model, days, error, parameters }) =>
      Object.entries({ error, ...parameters }).map(([name, { mean, standardDeviation }], place) => [
        ...[place === 0 ? model : "", place === 0 ? `${days}` : "", name],
        ...[figure(mean, 4), figure(standardDeviation, 3)],
      ]),
    ),
    ...ratios.map(({ name, mean, standardDeviation }) => ["", "", name, figure(mean, 4), figure(standardDeviation, 3)]),
  ];
  const title = `Over ${counted(entries.length, "chain")}${underlying ? ` of ${printable(underlying)}` : ""}. Error: ${OBJECTIVES[entries[0].calibration.objective].toLowerCase()}`;
  return [
    ...models.map(({ model }) => dailyFits(model, entries)),
    formatTable(["Date", "Quotes", "Left out", "Best", ...ratios.map(({ name }) => name)], daily),
    ...section("Warnings", gatheredWarnings(entries)),
    ...nextDayTable(summary),
    `${title}\n${formatTable(["Model", "Days", "Figure", "Mean", "Standard deviation"], means)}`,
  ];
}
