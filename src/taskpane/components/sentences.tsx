import { makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Notice } from "./notice";

const useStyles = makeStyles({ list: { margin: 0, paddingLeft: "16px", "& li + li": { marginTop: "4px" } } });

interface Props {
  readonly items: readonly string[];
}

/** One sentence as it is, or several as a list. */
export function Sentences({ items }: Props): ReactNode {
  const styles = useStyles();
  if (items.length < 2) return items[0];
  return (
    <ul className={styles.list}>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

/** Nothing, where there are none. */
export function Warnings({ items }: Props): ReactNode {
  return (
    items.length > 0 && (
      <Notice intent="warning">
        <Sentences items={items} />
      </Notice>
    )
  );
}
