import { Button, Text } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { counted } from "../../core/wording";
import { underlyingsOf } from "../../import/account-market";
import type { PositionOptions, PositionTable } from "../../import/positions/read-positions";
import { DataTable } from "../components/data-table";
import { Disclosure } from "../components/disclosure";
import { Hint, Row, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { SelectField } from "../components/select-field";
import { SettledTextField } from "../components/settled-fields";
import { SourcePicker } from "../components/source-picker";
import { choiceLabel, SETTING_LABELS } from "../labels";
import type { TableSource } from "../sources/source";
import { TableStatus } from "./table-status";
import type { BroughtTable } from "./use-table";

const NO_POSITIONS =
  "Bring your broker's export as it is, or a table of Symbol and Quantity. With each option's mark, it needs no chain.";
const MOST_ROWS_LISTED = 20;

interface Props {
  readonly account: BroughtTable<PositionTable>;
  readonly options: PositionOptions;
  /** Whether a sample would replace the user's own positions. */
  readonly hasOwnWork: boolean;
  onOptions(options: PositionOptions): void;
  onOpen(source: TableSource | Promise<TableSource>): void;
  onReadAgain(source: Promise<TableSource>): void;
  onSample(): void;
}

type TableProps = Pick<Props, "options" | "onOptions"> & { readonly table: PositionTable };

function Questions({ table, options, onOptions }: TableProps): ReactNode {
  return table.questions.map(({ setting, text, choices }) => {
    const field = { label: SETTING_LABELS[setting] ?? setting, hint: text };
    const answer = (value: string | undefined): void => onOptions({ ...options, [setting]: value || undefined });
    return choices ? (
      <SelectField
        key={setting}
        {...field}
        value=""
        options={[["", "Choose…"], ...choices.map((choice) => [choice, choiceLabel(choice)] as const)]}
        onChange={answer}
      />
    ) : (
      <SettledTextField key={setting} {...field} value={undefined} onChange={answer} />
    );
  });
}

function UnreadRows({ table, options, onOptions }: TableProps): ReactNode {
  const unread = table.positions.filter((position) => "problem" in position);
  if (unread.length === 0 || table.questions.length > 0) return null;
  const exclude = (): void =>
    onOptions({ ...options, exclude: [...(options.exclude ?? []), ...unread.map(({ row }) => row)] });
  const action = (
    <Button size="small" onClick={exclude}>
      Exclude {unread.length > 1 ? "these rows" : "this row"}
    </Button>
  );
  return (
    <Notice
      intent="error"
      title={`There are no totals while ${counted(unread.length, "row")} cannot be read.`}
      actions={action}
    >
      {unread.slice(0, MOST_ROWS_LISTED).map(({ row, problem }) => (
        <div key={row}>
          Row {row}: {problem}
        </div>
      ))}
    </Notice>
  );
}

function LeftOut({
  table,
  options,
  onOptions,
}: Omit<TableProps, "table"> & { readonly table?: PositionTable }): ReactNode {
  const leftOut = table?.leftOut ?? [];
  const rowsIn = (text = ""): number[] => (text.match(/\d+/g) ?? []).map(Number);
  return (
    <Disclosure title="Left out" aside={leftOut.length > 0 ? counted(leftOut.length, "row") : "Nothing"}>
      {leftOut.length > 0 && (
        <DataTable
          label="Rows left out"
          items={leftOut.slice(0, 10 * MOST_ROWS_LISTED)}
          columns={[
            { header: "Row", cell: ({ row }) => row },
            { header: "What", isText: true, cell: ({ label }) => label },
            { header: "Why", isText: true, cell: ({ reason }) => reason },
          ]}
        />
      )}
      <SettledTextField
        label="Exclude rows"
        placeholder="7, 12"
        value={options.exclude?.join(", ")}
        onChange={(text) => onOptions({ ...options, exclude: rowsIn(text) })}
      />
    </Disclosure>
  );
}

export function PositionsSection({ account, hasOwnWork, onOpen, onReadAgain, onSample, ...answers }: Props): ReactNode {
  const { source, table } = account;
  const [isAsking, setAsking] = useState(false);
  const names = table ? underlyingsOf(table).length : 0;
  function answer(replaces: boolean): void {
    setAsking(false);
    if (replaces) onSample();
  }
  return (
    <Section title="Positions">
      <SourcePicker
        what="positions"
        hint={source ? undefined : NO_POSITIONS}
        takesDrops
        onOpen={onOpen}
        onSample={() => (hasOwnWork ? setAsking(true) : onSample())}
      />
      {isAsking && (
        <Notice intent="info" title="Replace your positions with the sample?">
          <Hint>What you typed for them goes too.</Hint>
          <Row>
            <Button size="small" onClick={() => answer(true)}>
              Replace
            </Button>
            <Button size="small" onClick={() => answer(false)}>
              Keep mine
            </Button>
          </Row>
        </Notice>
      )}
      <TableStatus what="positions" brought={account} onReadAgain={onReadAgain} />
      {table && (
        <>
          <Text weight="semibold" style={{ overflowWrap: "anywhere" }}>
            {source?.name}: {counted(table.positions.length, "position")}
            {names > 1 && ` on ${names} underlyings`}
          </Text>
          <Questions table={table} {...answers} />
          <UnreadRows table={table} {...answers} />
        </>
      )}
      {source && <LeftOut table={table} {...answers} />}
    </Section>
  );
}
