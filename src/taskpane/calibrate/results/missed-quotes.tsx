import { type ReactNode, useMemo } from "react";
import { type MissedQuote, missedQuotes } from "../../../calibration/results/missed-quotes";
import type { FittedModel } from "../../../calibration/types";
import { answerOf } from "../../../core/errors";
import { counted } from "../../../core/wording";
import type { Fit } from "../../../market/fit";
import { pricerOf } from "../../../market/pricer";
import { type Column, DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { formatNumber } from "../../format";
import { expiryName, type Term } from "../quotes/types";

const MOST_ROWS = 8;

const price = (value: number | null): string => formatNumber(value, value !== null && value < 1 ? 3 : 5);

/** Names an option in two short lines, as a narrow pane has room for. */
export function OptionName(option: Term & Pick<MissedQuote, "strike" | "type">): ReactNode {
  return (
    <span style={{ whiteSpace: "nowrap" }}>
      {Number(option.strike.toPrecision(6))} {option.type}
      <br />
      <Hint>{expiryName(option)}</Hint>
    </span>
  );
}

export function MissedQuotes({ fitted, fit }: { readonly fitted: FittedModel; readonly fit: Fit }): ReactNode {
  const missed = useMemo(() => missedQuotes(fitted), [fitted]);
  // The marks are FIT.PRICE's, so that the sheet and a book show the same.
  const furthest = useMemo(
    () =>
      missed.slice(0, MOST_ROWS).map((quote) => ({
        ...quote,
        time: fitted.expiries.find(({ years }) => years === quote.years)?.time,
        mark: answerOf(() => pricerOf(fit).at(quote.years).price(quote.strike, quote.type)) ?? NaN,
      })),
    [missed, fitted, fit],
  );
  if (missed.length === 0) return <Hint>The surface reaches every quote that it fitted.</Hint>;
  const quoted: Column<MissedQuote>[] = missed.every(({ bid }) => bid !== null)
    ? [
        { header: "Bid", cell: ({ bid }) => price(bid) },
        { header: "Ask", cell: ({ ask }) => price(ask) },
      ]
    : [{ header: "Price", cell: (quote) => price(quote.price) }];
  return (
    <>
      <Hint>
        The surface cannot reach {counted(missed.length, "quote")}: look there for stale or wrong prices.
        {missed.length > MOST_ROWS && ` These are the ${MOST_ROWS} furthest, and the report lists them all.`}
      </Hint>
      <DataTable
        label="Quotes out of reach"
        items={furthest}
        columns={[
          { header: "Option", isText: true, cell: OptionName },
          ...quoted,
          { header: "Mark", cell: ({ mark }) => <strong>{price(mark)}</strong> },
          { header: "Quote is", isText: true, cell: ({ verdict }) => verdict },
        ]}
      />
    </>
  );
}
