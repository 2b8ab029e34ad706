import { Button } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import {
  EXCLUSION_REASONS,
  type ExcludedQuote,
  type ExclusionReason,
  type Filters,
} from "../../../calibration/chain/chain";
import { groupBy } from "../../../core/collections";
import type { SkippedRow } from "../../../import/types";
import { rounded } from "../../../core/rounded";
import { type Column, DataTable } from "../../components/data-table";
import { Disclosure } from "../../components/disclosure";
import { Row } from "../../components/layout";
import { Stepper } from "../../components/stepper";
import { formatNumber } from "../../format";
import { expiryName } from "./types";

const PAGE = 25;

/** The filter that lets such quotes back in, where there is one. */
const REMEDIES: Partial<Record<ExclusionReason, Partial<Filters>>> = {
  tooShort: { minDays: 0 },
  tooLong: { maxDays: null },
  otherSide: { side: "both" },
  zeroBid: { dropZeroBids: false },
  crossed: { dropCrossed: false },
  inTheMoney: { outOfTheMoneyOnly: false },
  outsideBounds: { dropOutsideBounds: false },
  exerciseValue: { dropOutsideBounds: false },
  smallDelta: { minDelta: 0 },
  outlier: { dropOutliers: false },
};

const QUOTE_COLUMNS: readonly Column<ExcludedQuote>[] = [
  { header: "Row", cell: ({ quote }) => quote.row },
  {
    header: "Option",
    isText: true,
    cell: ({ quote: { years, expiry, expiryTime, strike, type }, detail }) => (
      <>
        {expiryName({ years, date: expiry, time: expiryTime })} {rounded(strike, 8)} {type}
        {detail && <div>{detail}</div>}
      </>
    ),
  },
  {
    header: "Quote",
    cell: ({ quote: { bid, ask, price, vol } }) =>
      (bid ?? ask) === null ? formatNumber(price ?? vol) : `${bid ?? "–"} / ${ask ?? "–"}`,
  },
];

const ROW_COLUMNS: readonly Column<SkippedRow>[] = [
  { header: "Row", cell: ({ row }) => row },
  { header: "Reason", isText: true, cell: ({ reason }) => reason },
];

interface GroupProps<Item> {
  readonly title: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  readonly onKeep?: () => void;
}

function Group<Item>({ title, columns, items, onKeep }: GroupProps<Item>): ReactNode {
  const [wanted, setPage] = useState(0);
  const pages = Array.from(
    { length: Math.ceil(items.length / PAGE) },
    (_, page) => `${page * PAGE + 1} to ${Math.min((page + 1) * PAGE, items.length)}`,
  );
  const page = Math.min(wanted, pages.length - 1);
  return (
    <Disclosure title={title} aside={items.length.toLocaleString("en-US")}>
      <Row>
        {onKeep && (
          <Button size="small" onClick={onKeep}>
            Keep these
          </Button>
        )}
        <Stepper label="Page" names={pages} index={page} onChange={setPage} />
      </Row>
      <DataTable label={title} columns={columns} items={items.slice(page * PAGE, (page + 1) * PAGE)} />
    </Disclosure>
  );
}

interface Props {
  readonly excluded: readonly ExcludedQuote[];
  readonly skipped: readonly SkippedRow[];
  readonly onFilter: (changes: Partial<Filters>) => void;
}

/** Every quote that no fit will see, by its reason. */
export function LeftOut({ excluded, skipped, onFilter }: Props): ReactNode {
  const groups = [...groupBy(excluded, ({ reason }) => reason)].sort(([, a], [, b]) => b.length - a.length);
  return (
    <div style={{ paddingLeft: 12 }}>
      {groups.map(([reason, items]) => {
        const remedy = REMEDIES[reason];
        const keep = remedy && ((): void => onFilter(remedy));
        return (
          <Group key={reason} title={EXCLUSION_REASONS[reason]} columns={QUOTE_COLUMNS} items={items} onKeep={keep} />
        );
      })}
      {skipped.length > 0 && <Group title="Rows not read in full" columns={ROW_COLUMNS} items={skipped} />}
    </div>
  );
}
