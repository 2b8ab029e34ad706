import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  list: { display: "flex", flexWrap: "wrap", gap: "8px 20px", margin: 0 },
  name: { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200 },
  value: { margin: 0, fontVariantNumeric: "tabular-nums", overflowWrap: "break-word", maxWidth: "calc(100vw - 56px)" },
});

/** A few figures, each under its name. Those that are missing are passed over. */
export function Facts({ facts }: { readonly facts: Readonly<Record<string, string | null | undefined>> }): ReactNode {
  const styles = useStyles();
  return (
    <dl className={styles.list}>
      {Object.entries(facts).map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt className={styles.name}>{name}</dt>
              <dd className={styles.value}>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
