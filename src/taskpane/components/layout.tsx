import { Caption1, makeStyles, Subtitle2, tokens } from "@fluentui/react-components";
import { type ReactNode, useId } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", gap: "12px", minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "8px" },
  heading: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", minHeight: "24px" },
  title: { margin: 0, overflowWrap: "anywhere" },
  fields: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(128px, 1fr))",
    alignItems: "start",
    gap: "8px 12px",
  },
  // The inputs float, so that the results take the whole width below them.
  columns: { display: "flow-root" },
  inputs: {
    display: "flex",
    flexDirection: "column",
    gap: "24px",
    marginBottom: "24px",
    // The results' frame runs on behind them, and would otherwise take their clicks.
    "@media (min-width: 860px)": {
      float: "left",
      width: "380px",
      marginRight: "40px",
      position: "relative",
      zIndex: 1,
    },
  },
  flow: { "& > *:not(:last-child)": { marginBottom: "24px" } },
  hint: { color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
});

interface Props {
  readonly children: ReactNode;
}

/** Things below each other. */
export function Stack({ children }: Props): ReactNode {
  return <div className={useStyles().stack}>{children}</div>;
}

/** Things beside each other, such as buttons, which wrap when the pane is narrow. */
export function Row({ children }: Props): ReactNode {
  return <div className={useStyles().row}>{children}</div>;
}

/** As many columns of fields as fit. */
export function FieldGrid({ children }: Props): ReactNode {
  return <div className={useStyles().fields}>{children}</div>;
}

/** Sections below each other. Each stands beside the inputs of `Columns` while those last, and then spreads out. */
export function Flow({ children }: Props): ReactNode {
  return <div className={useStyles().flow}>{children}</div>;
}

/** Sections of inputs and sections of results: side by side in a wide window, and one after the other in a pane. */
export function Columns({ inputs, results }: { readonly inputs: ReactNode; readonly results: ReactNode }): ReactNode {
  const styles = useStyles();
  return (
    <div className={styles.columns}>
      <div className={styles.inputs}>{inputs}</div>
      <Flow>{results}</Flow>
    </div>
  );
}

/** Small, quiet text. */
export function Hint({ children }: Props): ReactNode {
  return <Caption1 className={useStyles().hint}>{children}</Caption1>;
}

interface SectionProps extends Props {
  readonly title: string;
  /** A small control at the far end of the heading. */
  readonly action?: ReactNode;
}

/** A region named by its heading. */
export function Section({ title, action, children }: SectionProps): ReactNode {
  const styles = useStyles();
  const id = useId();
  return (
    <section aria-labelledby={id} className={styles.stack}>
      <div className={styles.heading}>
        <Subtitle2 as="h2" id={id} className={styles.title}>
          {title}
        </Subtitle2>
        {action}
      </div>
      {children}
    </section>
  );
}
