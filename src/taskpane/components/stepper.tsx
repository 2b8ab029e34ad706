import { Button, makeStyles } from "@fluentui/react-components";
import { ChevronLeftRegular } from "@fluentui/react-icons/svg/chevron-left";
import { ChevronRightRegular } from "@fluentui/react-icons/svg/chevron-right";
import type { ReactNode } from "react";
import { SelectField } from "./select-field";

const useStyles = makeStyles({
  row: { display: "grid", gridTemplateColumns: "auto minmax(0, 1fr) auto", alignItems: "center", gap: "2px" },
});

interface Props {
  /** What is being chosen, such as "Expiry". */
  readonly label: string;
  readonly names: readonly string[];
  readonly index: number;
  readonly onChange: (index: number) => void;
}

/** Picks one of a sequence from a list, or steps through it. Nothing is shown for a sequence of one. */
export function Stepper({ label, names, index, onChange }: Props): ReactNode {
  const styles = useStyles();
  if (names.length < 2) return null;
  const step = (by: 1 | -1): ReactNode => (
    <Button
      appearance="subtle"
      size="small"
      icon={by > 0 ? <ChevronRightRegular /> : <ChevronLeftRegular />}
      aria-label={`${by > 0 ? "Next" : "Previous"} ${label.toLowerCase()}`}
      disabledFocusable={names[index + by] === undefined}
      onClick={() => onChange(index + by)}
    />
  );
  return (
    <div className={styles.row}>
      {step(-1)}
      <SelectField
        compact
        label={label}
        value={String(index)}
        options={names.map((name, place) => [String(place), name] as const)}
        onChange={(place) => onChange(Number(place))}
      />
      {step(1)}
    </div>
  );
}
