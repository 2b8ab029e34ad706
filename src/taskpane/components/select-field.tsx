import { Field, makeStyles, Select } from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({ select: { minWidth: 0, "& select": { width: "100%", textOverflow: "ellipsis" } } });

interface Props<Value extends string> {
  readonly label: string;
  readonly value: Value;
  /** Each is a value that is its own label, or a value and its label. */
  readonly options: readonly (Value | readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
  readonly hint?: string;
  /** Keeps the label for screen readers only, as in a table. */
  readonly compact?: boolean;
}

export function SelectField<Value extends string>(props: Props<Value>): ReactNode {
  const { label, value, options, onChange, hint, compact } = props;
  const styles = useStyles();
  return (
    <Field label={compact ? undefined : label} hint={hint}>
      <Select
        className={styles.select}
        size={compact ? "small" : "medium"}
        aria-label={compact ? label : undefined}
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {options.map((option) => {
          const [key, text] = typeof option === "string" ? [option, option] : option;
          return (
            <option key={key} value={key}>
              {text}
            </option>
          );
        })}
      </Select>
    </Field>
  );
}
