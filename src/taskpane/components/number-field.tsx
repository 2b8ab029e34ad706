import { Field, Input, makeStyles } from "@fluentui/react-components";
import { type ReactNode, useState } from "react";
import { rounded } from "../../core/rounded";
import { EXPIRY } from "../../models/market-parameters";
import { contains, type Parameter, percentHint, refusalMessage } from "../../models/parameter";
import { readNumber } from "../../core/read-number";

const useStyles = makeStyles({ input: { minWidth: "52px" } });

interface Props {
  readonly label: string;
  readonly value: number | undefined;
  /** Called at each keystroke: with undefined for an empty field, and with NaN for text that is not a number. */
  readonly onChange: (value: number | undefined, text?: string) => void;
  /** Supplies the tooltip, and the message for a value outside its domain. That value is still passed on. */
  readonly parameter?: Parameter;
  readonly placeholder?: string;
  readonly hint?: string;
  /** For a table: the label is for screen readers only, and a message is a tooltip. */
  readonly compact?: boolean;
}

function read(text: string, parameter: Parameter | undefined): number | undefined {
  const number = parameter?.name === EXPIRY.name ? text.replace(/y\s*$/i, "") : text;
  return text.trim() === "" ? undefined : (readNumber(number, { decimalMark: "either" }) ?? NaN);
}

function problemWith(value: number | undefined, parameter: Parameter | undefined): string | undefined {
  if (value === undefined) return undefined;
  if (Number.isNaN(value)) return "Type a number, such as 1250.5 or 4%.";
  return parameter && !contains(parameter.domain, value) ? refusalMessage(parameter, value) : undefined;
}

/** A volatility of 5 and a rate of 1 are allowed, but are more often meant as percentages. */
function doubtAbout(text: string, value: number | undefined, parameter: Parameter | undefined): string | undefined {
  if (parameter?.hint !== percentHint || value === undefined || Math.abs(value) < 1 || text.includes("%")) {
    return undefined;
  }
  return `That is ${rounded(100 * value)}%. For ${value}%, type ${value}%.`;
}

export function NumberField({ label, value, onChange, parameter, placeholder, hint, compact }: Props): ReactNode {
  const styles = useStyles();
  const [typed, setTyped] = useState("");
  // What was typed stays as it is, "5%" or "0.", for as long as it stands for the value.
  const text = Object.is(read(typed, parameter), value) ? typed : String(value ?? "");
  const problem = problemWith(value, parameter);
  const message = problem ?? doubtAbout(text, value, parameter);
  return (
    <Field
      label={compact ? undefined : label}
      hint={hint}
      validationState={problem ? "error" : message ? "warning" : "none"}
      validationMessage={compact ? undefined : message}
    >
      <Input
        className={styles.input}
        size={compact ? "small" : "medium"}
        aria-label={compact ? label : undefined}
        title={message ?? parameter?.meaning}
        autoComplete="off"
        spellCheck={false}
        placeholder={placeholder}
        value={text}
        onChange={(_, data) => {
          setTyped(data.value);
          onChange(read(data.value, parameter), data.value);
        }}
      />
    </Field>
  );
}
