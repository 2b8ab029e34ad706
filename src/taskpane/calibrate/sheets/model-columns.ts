// The live formulas for a fit's prices and volatilities. A long column is split, as Excel on the web requires.
import type { FittedModel } from "../../../calibration/types";
import { MODELS } from "../../../models";
import { formulaName } from "../../formula-name";
import { address, type Area, type Block, inParts, reference } from "../../workbook/plan";
import type { ModelColumns } from "./quote-table";

/** The cells that a family's formulas read. Those of `market` have a row for each expiry, but for a single spot. */
export interface ModelCells {
  readonly parameters: Readonly<Record<string, Area>>;
  readonly market: Readonly<Record<"years" | "spot" | "rate" | "dividend", Area>>;
}

function hasOwnVol({ family, parameters, expiries: [{ spot, years, rate, dividend }] }: FittedModel): boolean {
  const model = MODELS.find(({ name }) => name === family);
  return model?.slice({ ...parameters, spot, expiry: years, rate, dividend }).approximation !== undefined;
}

/** False where the fit has an option that its family's SMILE does not take. */
export function hasLiveVol({ family, options }: FittedModel): boolean {
  const model = MODELS.find(({ name }) => name === family);
  return !model?.options.some(({ name, omittedFrom }) => name in options && omittedFrom?.includes("smile"));
}

/** Each quote finds its rate and dividend in the table of forwards. */
export function familyColumns(fit: FittedModel, { parameters, market }: ModelCells): ModelColumns {
  const model = MODELS.find(({ name }) => name === fit.family);
  const inputs = model?.parameters.map(({ name }) => address(parameters[name])) ?? [];
  const options = model?.options.map(({ name }) => (name in fit.options ? `"${fit.options[name]}"` : "")) ?? [];
  const lookups = [market.spot, market.rate, market.dividend].filter(({ rows }) => rows > 1).length;
  const shared = 2 * lookups * market.years.rows + inputs.length + 3;

  return ({ years, strike, type, modelPrice, modelVol }) => {
    const column = (results: Block, measure: string, extras: readonly Area[]): Block[] =>
      inParts(results, 2 + lookups + extras.length, shared, (part) => {
        const own = (area: Area): string => address(part(area));
        const byExpiry = (area: Area): string =>
          area.rows === 1 ? address(area) : `LOOKUP(${own(years)},${address(market.years)},${address(area)})`;
        const args = [byExpiry(market.spot), own(strike), own(years), byExpiry(market.rate), ...inputs];
        args.push(byExpiry(market.dividend), ...extras.map(own), ...options);
        return `${formulaName(`${fit.family}.${measure}`)}(${args.join(",").replace(/,+$/, "")})`;
      });
    // A model with a formula of its own for the volatility is fitted on that.
    const smile = hasOwnVol(fit) ? "VOLAPPROX" : "SMILE";
    return [...column(modelPrice, "PRICE", [type]), ...(hasLiveVol(fit) ? column(modelVol, smile, []) : [modelVol])];
  };
}

/** From the fit's block of cells, which holds its curves. */
export function blockColumns(block: Block): ModelColumns {
  return ({ years, strike, type, modelPrice, modelVol, quoted }) => {
    const column = (results: Block, name: string, areas: readonly Area[], ...words: string[]): Block[] =>
      inParts(results, areas.length, block.rows * block.columns, (part) => {
        const args = [reference(block), ...areas.map((area) => address(part(area))), ...words];
        return `${formulaName(name)}(${args.join(",")})`;
      });
    return [
      ...(quoted ? column(quoted.mark, "FIT.PRICE", [strike, years, quoted.type]) : []),
      ...column(modelPrice, "FIT.PRICE", [strike, years, type], '"european"'),
      ...column(modelVol, "FIT.VOL", [strike, years]),
    ];
  };
}
