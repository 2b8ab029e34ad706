// What the Risk tab asks of the calculator's worker.
import { InputError } from "../../core/errors";
import { finish } from "../../core/work";
import { type AccountMarket, marketOfAccount } from "../../import/account-market";
import { findFits } from "../../import/fits/find";
import { fitQuotesInSteps } from "../../import/fits/from-quotes";
import { onlyFit } from "../../import/fits/read-fits";
import { type ReadMarketHistory, readMarketHistoryInSteps } from "../../import/history/read-market-history";
import type { MarkSettings } from "../../import/fits/from-marks";
import { type PositionOptions, type PositionTable, readPositionsInSteps } from "../../import/positions/read-positions";
import { sampleGrid } from "../../import/quotes/sample";
import type { Source } from "../../import/types";
import type { Positions } from "../../instruments/position";
import type { Fit } from "../../market/fit";
import { type BookHedge, bookHedgeInSteps } from "../../risk/hedge";
import { type RiskReport, riskReportInSteps, type RiskRequest } from "../../risk/report";
import type { SourcePart } from "../sources/source";
import { type DynamicsChoice, type ProfitCurve, profitCurves, withDynamics } from "./curves";

export interface AccountInputs {
  readonly statement: PositionTable;
  readonly fits: readonly Fit[];
  readonly settings: MarkSettings;
  readonly dynamics: DynamicsChoice;
  readonly request: RiskRequest & { readonly history?: ReadMarketHistory; readonly before?: readonly Fit[] };
}

export interface AccountRisk extends RiskReport, Omit<AccountMarket, "fits"> {
  readonly request: AccountInputs["request"];
  readonly curves: readonly ProfitCurve[];
}

/** The file parsers are loaded only when a table is brought. */
async function sourceOf(parts: readonly SourcePart[]): Promise<Source> {
  if (parts.length > 1) throw new InputError("Bring one file at a time.");
  return (await import(/* webpackChunkName: "files" */ "../input-source")).sourceOf(parts[0]);
}

export const RISK_JOBS = {
  readFit: async (parts: readonly SourcePart[]): Promise<Fit> => onlyFit(findFits(await sourceOf(parts))),
  readFits: async (parts: readonly SourcePart[]): Promise<Fit[]> =>
    (await Promise.all(parts.map((part) => sourceOf([part])))).flatMap(findFits),
  readPositions: async (parts: readonly SourcePart[], options: PositionOptions): Promise<PositionTable> =>
    finish(readPositionsInSteps(await sourceOf(parts), options)),
  readHistory: async (parts: readonly SourcePart[], underlyings: readonly string[]): Promise<ReadMarketHistory> =>
    finish(readMarketHistoryInSteps(await sourceOf(parts), underlyings)),
  sampleFit: (): Fit => finish(fitQuotesInSteps(sampleGrid())),

  accountRisk({ statement, fits, settings, dynamics, request }: AccountInputs): AccountRisk {
    const moved = fits.map((fit) => withDynamics(fit, dynamics));
    const market = marketOfAccount(statement, moved, settings, request.history);
    const report = finish(riskReportInSteps(market.fits, statement.positions, request));
    return { ...market, ...report, request, curves: profitCurves(report) };
  },

  hedge: (fits: readonly Fit[], positions: Positions, instruments: Positions, horizon: number): BookHedge =>
    finish(bookHedgeInSteps(fits, positions, instruments, horizon)),
};
