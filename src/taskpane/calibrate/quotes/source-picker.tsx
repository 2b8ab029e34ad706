import type { ReactNode } from "react";
import { SourcePicker as TablePicker } from "../../components/source-picker";
import { useWorkbook } from "../../workbook/workbook";
import { sampleSource, type TableSource } from "../../sources/source";

const WHAT_IS_READ =
  "It needs strikes and expiries, in a table or a grid, with bids and asks, prices or implied volatilities. Volatilities by delta are not read. Quotes never leave this computer.";

interface Props {
  readonly isEmpty: boolean;
  readonly onOpen: (source: TableSource | Promise<TableSource>) => void;
}

export function SourcePicker({ isEmpty, onOpen }: Props): ReactNode {
  const { isExcel } = useWorkbook();
  const start = isExcel ? "Select an option chain, or one cell in it." : "Bring an option chain as CSV, xlsx or JSON.";
  return (
    <TablePicker
      what="quotes"
      multiple
      takesDrops
      hint={isEmpty ? `${start} ${WHAT_IS_READ}` : undefined}
      onSample={() => onOpen(sampleSource())}
      onOpen={onOpen}
    />
  );
}
