import { makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { type Column, COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../../../import/types";
import { DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { SelectField } from "../../components/select-field";

const ROLES = Object.entries(COLUMN_ROLES) as [ColumnRole, string][];
const MOST_COLUMNS = 200;

const useStyles = makeStyles({
  text: { display: "block", maxWidth: "128px", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});

interface Props {
  readonly columns: readonly Column[];
  readonly chosen: ReadOptions["columns"];
  readonly onChange: (chosen: ReadOptions["columns"]) => void;
}

/** What each column is taken to hold. */
export function ColumnTable({ columns, chosen = {}, onChange }: Props): ReactNode {
  const styles = useStyles();
  const nameOf = ({ header, index }: Column): string => header || `Column ${index + 1}`;

  function assign(index: number, role: ColumnRole): void {
    // A role moves to the column that it is given to.
    const others = Object.entries(chosen).filter(([, held]) => held !== role || role === "ignore");
    onChange({ ...Object.fromEntries(others), [index]: role });
  }
  const isGivenAway = (role: ColumnRole): boolean => Object.values(chosen).includes(role);
  const roleOf = ({ index, role }: Column): ColumnRole => chosen[index] ?? (isGivenAway(role) ? "ignore" : role);

  return (
    <>
      <DataTable
        label="Columns"
        items={columns.filter((column, place) => place < MOST_COLUMNS || column.role !== "ignore")}
        columns={[
          {
            header: "Column",
            isText: true,
            cell: (column) => (
              <span title={`${nameOf(column)}: ${column.sample}`}>
                <span className={styles.text}>{nameOf(column)}</span>
                <span className={styles.text}>
                  <Hint>{column.sample}</Hint>
                </span>
              </span>
            ),
          },
          {
            header: "Read as",
            isText: true,
            cell: (column) => (
              <SelectField
                compact
                label={`Role of column ${column.index + 1}, ${nameOf(column)}`}
                value={roleOf(column)}
                options={ROLES}
                onChange={(role) => assign(column.index, role)}
              />
            ),
          },
        ]}
      />
      {columns.length > MOST_COLUMNS && <Hint>Unused columns after the first {MOST_COLUMNS} are not listed.</Hint>}
    </>
  );
}
