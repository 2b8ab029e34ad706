import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  frame: { overflowX: "auto" },
  table: { width: "100%", borderCollapse: "collapse", fontVariantNumeric: "tabular-nums" },
  cell: {
    padding: "5px 6px",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    textAlign: "left",
  },
  head: {
    position: "sticky",
    top: 0,
    backgroundColor: tokens.colorNeutralBackground1,
    color: tokens.colorNeutralForeground3,
    fontWeight: tokens.fontWeightSemibold,
    verticalAlign: "bottom",
  },
  number: { textAlign: "right", overflowWrap: "normal" },
  marked: { backgroundColor: tokens.colorBrandBackground2 },
});

export interface Column<Item> {
  readonly header: string;
  readonly cell: (item: Item, index: number) => ReactNode;
  /** Numbers, the default, are set to the right and text to the left. */
  readonly isText?: boolean;
}

interface Props<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  readonly isMarked?: (item: Item) => boolean;
  /** In pixels. A longer table scrolls. */
  readonly maxHeight?: number;
}

/** A compact table, which scrolls sideways rather than widen the pane. */
export function DataTable<Item>({ label, columns, items, isMarked, maxHeight }: Props<Item>): ReactNode {
  const styles = useStyles();
  const classes = columns.map(({ isText }) => mergeClasses(styles.cell, !isText && styles.number));
  return (
    <div className={styles.frame} style={{ maxHeight }} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ header }, place) => (
              <th key={place} scope="col" className={mergeClasses(classes[place], styles.head)}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map((item, index) => (
            <tr key={index} className={isMarked?.(item) ? styles.marked : undefined}>
              {columns.map(({ cell }, place) => (
                <td key={place} className={classes[place]}>
                  {cell(item, index)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
