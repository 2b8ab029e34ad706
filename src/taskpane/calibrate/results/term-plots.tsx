// Figures against time to expiry: the volatility at the money, and the curves.
import { dot, line, type PlotOptions, ruleX, type ScaleOptions } from "@observablehq/plot";
import { type ReactNode, useMemo } from "react";
import type { FittedModel, FittedExpiry } from "../../../calibration/types";
import type { Fit } from "../../../market/fit";
import { pricerOf } from "../../../market/pricer";
import { impliedEvents, termStructure } from "../../../market/surface/term-structure";
import { answerOf } from "../../../core/errors";
import { extent } from "../../../core/collections";
import { briefly } from "../../../core/wording";
import { type Curves, discountAt, forwardAt } from "../../../market/curves";
import { PlotFigure } from "../../components/plot-figure";
import { modelLabel } from "../../labels";
import { useSeriesColors } from "../../theme";

const SAMPLES = 160;

/** Over a shorter time, a small error in the forward is a large one in the yield. */
const LEAST_YIELD_YEARS = 30 / 365;
const TICKS = {
  "1d": 1 / 365,
  "1w": 7 / 365,
  "1m": 1 / 12,
  "3m": 0.25,
  "6m": 0.5,
  "1y": 1,
  "2y": 2,
  "3y": 3,
  "5y": 5,
  "10y": 10,
  "30y": 30,
};

/** A square-root scale gives the crowded short expiries room. Ticks that would crowd each other are left out. */
export function termAxis(times: readonly number[]): ScaleOptions {
  const [first, last] = extent(times);
  const names = new Map<number, string>();
  let room = 0;
  for (const [name, years] of Object.entries(TICKS)) {
    if (years < first || years > last || Math.sqrt(years) < room) continue;
    names.set(years, name);
    room = Math.sqrt(years) + (Math.sqrt(last) - Math.sqrt(first)) / 10;
  }
  const axis: ScaleOptions = { label: "Time to expiry", type: "sqrt", inset: 6 };
  if (names.size < 2)
    return { ...axis, ticks: [first, last], tickFormat: (years: number) => `${briefly(365 * years, 3)}d` };
  return { ...axis, ticks: [...names.keys()], tickFormat: (years: number) => names.get(years) };
}

type Point = readonly [years: number, value: number];

/** Times from a little before the first expiry to a little after the last, with the expiries among them. */
function timesAround(expiries: readonly number[]): number[] {
  const [first, last] = [Math.sqrt(expiries[0] / 2), Math.sqrt(Math.min(1.1 * expiries[expiries.length - 1], 100))];
  const even = Array.from({ length: SAMPLES }, (_, n) => (first + ((last - first) * n) / SAMPLES) ** 2);
  return [...even, ...expiries].sort((one, other) => one - other);
}

/** A scale of percentages that spans at least one point, so that a flat curve looks flat. */
function percentAxis(label: string, points: readonly Point[]): ScaleOptions {
  const [low, high] = extent(points.map(([, value]) => 100 * value));
  const margin = Math.max((1 - (high - low)) / 2, 0);
  return { label, percent: true, grid: true, inset: 6, domain: [low - margin, high + margin] };
}

/** On the line between the strikes on either side of the forward. Nothing, where there are none. */
function atTheMoney({ years, forward, quotes }: FittedExpiry): Point[] {
  const above = quotes.findIndex(({ strike }) => strike >= forward);
  if (above < 1) return [];
  const [left, right] = [quotes[above - 1], quotes[above]];
  const [low, high] = [left.vol, right.vol];
  if (low === null || high === null) return [];
  return [[years, low + ((high - low) * (forward - left.strike)) / (right.strike - left.strike)]];
}

interface TermProps {
  readonly fit: Fit;
  readonly expiries: readonly { readonly years: number }[];
  /** With the quotes, which a saved run lacks. */
  readonly fitted?: FittedModel;
}

export function TermStructurePlot({ fit, expiries, fitted }: TermProps): ReactNode {
  const [first, second] = useSeriesColors();
  const { options, hasEvents } = useMemo(() => {
    const quoted = expiries.map(({ years }) => years);
    const events = fit.surface ? impliedEvents(fit).filter(({ years }) => years < quoted[quoted.length - 1]) : [];
    // A model can take milliseconds for each time, and has no shape between its expiries to show.
    const marked = (fit.surface ? timesAround(quoted) : quoted).flatMap((years): Point[] => {
      const variance = answerOf(() => pricerOf(fit).at(years).variance);
      return variance ? [[years, Math.sqrt(variance / years)]] : [];
    });
    const without =
      events.length > 0
        ? termStructure(fit).map(({ years, volWithoutEvents }): Point => [years, volWithoutEvents])
        : [];
    const market = fitted?.expiries.flatMap(atTheMoney) ?? [];
    const options: PlotOptions = {
      marginRight: 8,
      x: termAxis([...quoted, ...marked.map(([years]) => years)]),
      y: percentAxis("Volatility at the money (%)", [...marked, ...market, ...without]),
      marks: [
        ruleX(events, { x: "years", strokeOpacity: 0.5, strokeDasharray: "3 3" }),
        line(without, { stroke: second, strokeWidth: 2 }),
        line(marked, { stroke: first, strokeWidth: 2, marker: marked.length === 1 ? "dot" : null }),
        dot(market, { r: 1.75, fill: "currentColor" }),
      ],
    };
    return { options, hasEvents: events.length > 0 };
  }, [fit, expiries, fitted, first, second]);
  const legend = [
    ...(fitted ? [{ name: "Market", color: "currentColor", isDots: true }] : []),
    { name: modelLabel(fit.model), color: first },
    ...(hasEvents ? [{ name: "Without events", color: second }] : []),
  ];
  return <PlotFigure label="The volatility at the money against time to expiry" options={options} legend={legend} />;
}

export function CurvePlots({ curves }: { readonly curves: Curves }): ReactNode {
  const [first, second] = useSeriesColors();
  const { carry, forwards } = useMemo(() => {
    const expiries = curves.points.map(({ years }) => years);
    const times = timesAround(expiries);
    const rates = times.map((years): Point => [years, -Math.log(discountAt(curves, years)) / years]);
    const yields = curves.onFutures
      ? []
      : curves.points
          .filter(({ years }) => years >= Math.min(LEAST_YIELD_YEARS, expiries[expiries.length - 1]))
          .map(({ years, dividend }): Point => [years, dividend]);
    const forward = (years: number): Point => [years, forwardAt(curves, years)];
    const carry: PlotOptions = {
      marginRight: 8,
      x: termAxis(times),
      y: percentAxis("Per year (%)", [...rates, ...yields]),
      marks: [
        line(yields, { stroke: second, marker: "dot", strokeWidth: 1 }),
        line(rates, { stroke: first, strokeWidth: 2 }),
      ],
    };
    const forwards: PlotOptions = {
      marginRight: 8,
      x: termAxis(times),
      y: { label: "Forward", grid: true, inset: 6 },
      marks: [
        line(times.map(forward), { stroke: first, strokeWidth: 2 }),
        dot(expiries.map(forward), { r: 1.75, fill: "currentColor" }),
      ],
    };
    return { carry, forwards };
  }, [curves, first, second]);
  const yieldName = curves.cashDividends.length > 0 ? "Yield on top of the cash dividends" : "Dividend yield";
  const legend = [{ name: "Rate", color: first }, ...(curves.onFutures ? [] : [{ name: yieldName, color: second }])];
  return (
    <>
      <PlotFigure label="The forward against time to expiry" options={forwards} height={150} />
      <PlotFigure
        label="The rate and the dividend yield against time to expiry"
        options={carry}
        legend={legend}
        height={150}
      />
    </>
  );
}
