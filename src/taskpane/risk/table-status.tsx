import { Button, Spinner } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Disclosure } from "../components/disclosure";
import { Hint, Row } from "../components/layout";
import { Notice } from "../components/notice";
import { SourcePicker } from "../components/source-picker";
import { CELLS_CHANGED } from "../fit/shared-fit";
import { rangeSource, type TableSource } from "../sources/source";
import { useWorkbook } from "../workbook/workbook";
import type { BroughtTable } from "./use-table";

interface Props {
  /** Such as "positions". */
  readonly what: string;
  readonly brought: BroughtTable<unknown>;
}

/** Why a table that was brought gives no figures yet. */
export function TableStatus({
  what,
  brought,
  onReadAgain = brought.open,
}: Props & { onReadAgain?(source: Promise<TableSource>): void }): ReactNode {
  const { source, error, isBusy, haveCellsChanged, open } = brought;
  const workbook = useWorkbook();
  const actions = source && (
    <>
      <Button
        size="small"
        appearance="primary"
        onClick={() => onReadAgain(workbook.read(source.selection).then(rangeSource))}
      >
        Read them again
      </Button>
      {/* Under a live feed the cells never stand still. */}
      <Button
        size="small"
        onClick={() => open({ ...source, selection: undefined, name: `${source.name} (out of date)` })}
      >
        Keep the old ones
      </Button>
    </>
  );
  return (
    <>
      {isBusy && <Spinner size="tiny" label={`Reading the ${what}…`} />}
      {haveCellsChanged && (
        <Notice intent="warning" title={`${source?.name} is out of date.`} actions={actions}>
          {CELLS_CHANGED}
        </Notice>
      )}
      {!haveCellsChanged && error && <Notice intent="error">{error}</Notice>}
      {source?.caution && <Notice intent="warning">{source.caution}</Notice>}
    </>
  );
}

/** A table that the tab can do without. Its trouble shows while it is folded too, since it holds back the figures. */
export function OptionalTable({
  title,
  hint,
  multiple,
  ...props
}: Props & { readonly title: string; readonly hint: string; readonly multiple?: boolean }): ReactNode {
  const { what, brought } = props;
  return (
    <>
      <Disclosure title={title} aside={brought.source?.name ?? "None"}>
        <Hint>{hint}</Hint>
        <SourcePicker what={what} multiple={multiple} onOpen={brought.open} />
        {(brought.table !== undefined || brought.isUnsettled) && (
          <Row>
            <Button onClick={() => brought.open(undefined)}>Remove the {what}</Button>
          </Row>
        )}
      </Disclosure>
      <TableStatus {...props} />
    </>
  );
}
