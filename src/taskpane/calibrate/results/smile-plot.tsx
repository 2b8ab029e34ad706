import { Checkbox } from "@fluentui/react-components";
import { dot, line, type PlotOptions, ruleX } from "@observablehq/plot";
import { type ReactNode, useMemo, useState } from "react";
import type { FittedModel, FittedQuote } from "../../../calibration/types";
import { extent, present } from "../../../core/collections";
import { Hint } from "../../components/layout";
import { PlotFigure } from "../../components/plot-figure";
import { formatNumber, formatPercent } from "../../format";
import { modelLabel } from "../../labels";
import { useSeriesColors } from "../../theme";
import { expiryName } from "../quotes/types";
import { forwardMarks } from "./surface-plots";

const RIVALS = 2;

interface Curve {
  readonly name: string;
  readonly color: string;
  readonly quotes: readonly FittedQuote[];
}

/** In short lines, as a tip wider than half of a narrow pane runs off its edge. */
function describe({ strike, type, bidVol, askVol, vol, modelVol }: FittedQuote, model: string): string {
  const vols = present([bidVol, askVol]).length > 0 ? { Bid: bidVol, Market: vol, Ask: askVol } : { Market: vol };
  const lines = Object.entries({ ...vols, [model]: modelVol }).map(
    ([name, value]) => `${name} ${formatPercent(value)}`,
  );
  return [`${formatNumber(strike, 6)} ${type}`, ...lines].join("\n");
}

function smileOptions([chosen, ...others]: readonly Curve[], forward: number): PlotOptions {
  const { quotes } = chosen;
  const isCrowded = quotes.length > 60;
  // The scale fits the market and the chosen model. A rival that is far off leaves the frame.
  const [low, high] = extent(
    present(quotes.flatMap(({ vol, bidVol, askVol, modelVol }) => [vol, bidVol, askVol, modelVol])),
  );
  const margin = 0.06 * Math.max(high - low, 0.01);
  const [first, last] = extent(quotes.map(({ strike }) => strike));
  const forwards = forward >= first && forward <= last ? [forward] : [];
  const curve = ({ quotes, color }: Curve, strokeWidth: number): ReturnType<typeof line> =>
    line(quotes, { x: "strike", y: "modelVol", stroke: color, strokeWidth, curve: "monotone-x", clip: true });
  return {
    marginRight: 8,
    x: { label: "Strike", inset: 6, tickSpacing: 64 },
    y: {
      label: "Implied volatility (%)",
      percent: true,
      grid: true,
      domain: [100 * (low - margin), 100 * (high + margin)],
    },
    marks: [
      ...forwardMarks(forwards),
      ...others.map((other) => curve(other, 1.25)),
      curve(chosen, 2),
      ruleX(quotes, { x: "strike", y1: "bidVol", y2: "askVol", strokeOpacity: 0.8, marker: isCrowded ? null : "tick" }),
      dot(quotes, {
        x: "strike",
        y: "vol",
        r: isCrowded ? 0.75 : 1.25,
        fill: "currentColor",
        title: (quote: FittedQuote) => describe(quote, chosen.name),
        tip: true,
      }),
    ],
  };
}

interface Props {
  readonly fits: readonly FittedModel[];
  readonly chosen: FittedModel;
  /** The index of the expiry. */
  readonly expiry: number;
}

export function SmilePlot({ fits, chosen, expiry }: Props): ReactNode {
  const colors = useSeriesColors();
  const [showsAll, setShowsAll] = useState(false);
  const { years, forward, quotes } = chosen.expiries[expiry];
  const curves = useMemo(() => {
    // Only the surface has the first week's expiries.
    const quotesOf = (fit: FittedModel): readonly FittedQuote[] =>
      fit.expiries.find((each) => each.years === years)?.quotes ?? [];
    const others = fits
      .filter((fit) => fit !== chosen && quotesOf(fit).length > 0)
      .sort((one, other) => Number(!one.surface) - Number(!other.surface));
    const rivals = others.slice(0, showsAll ? undefined : RIVALS);
    return [chosen, ...rivals].map((fit, place): Curve => ({
      name: modelLabel(fit.model),
      color: colors[place % colors.length],
      quotes: quotesOf(fit),
    }));
  }, [fits, chosen, years, showsAll, colors]);
  const options = useMemo(() => smileOptions(curves, forward), [curves, forward]);

  if (quotes.every(({ vol, modelVol }) => (vol ?? modelVol) === null)) {
    return <Hint>No quote of this expiry has an implied volatility.</Hint>;
  }
  const market = quotes.some(({ bid }) => bid !== null) ? "Market, bid to ask" : "Market";
  return (
    <>
      <PlotFigure
        label={`Implied volatility against strike for ${expiryName(chosen.expiries[expiry])}: the market and ${curves.map(({ name }) => name).join(", ")}`}
        options={options}
        legend={[{ name: market, color: "currentColor", isDots: true }, ...curves]}
      />
      {fits.length > RIVALS + 1 && (
        <Checkbox
          style={{ margin: "-8px" }}
          label="Show every model"
          checked={showsAll}
          onChange={(_, { checked }) => setShowsAll(checked === true)}
        />
      )}
    </>
  );
}
