// Fields that report a value only on Enter or on leaving, for settings where a half-typed one would upset the view.
import { Field, Input, makeStyles } from "@fluentui/react-components";
import { type ComponentProps, type ReactNode, useState } from "react";
import { NumberField } from "./number-field";

const useStyles = makeStyles({ input: { minWidth: 0 } });

interface SettledProps<Value> {
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly children: (value: Value, edit: (value: Value) => void) => ReactNode;
}

function Settled<Value>({ value, onChange, children }: SettledProps<Value>): ReactNode {
  const [draft, setDraft] = useState<{ value: Value }>();
  function settle(): void {
    if (draft && !Object.is(draft.value, value)) onChange(draft.value);
    setDraft(undefined);
  }
  return (
    <div onBlur={settle} onKeyDown={({ key }) => key === "Enter" && settle()}>
      {children(draft ? draft.value : value, (edited) => setDraft({ value: edited }))}
    </div>
  );
}

export function SettledNumberField(props: ComponentProps<typeof NumberField>): ReactNode {
  return <Settled {...props}>{(value, edit) => <NumberField {...props} value={value} onChange={edit} />}</Settled>;
}

interface TextProps {
  readonly label: string;
  readonly value: string | undefined;
  /** Called with undefined for an empty field. */
  readonly onChange: (value: string | undefined) => void;
  readonly placeholder?: string;
  readonly hint?: string;
  readonly problem?: string;
}

export function TextField({ label, value, onChange, placeholder, hint, problem }: TextProps): ReactNode {
  const [typed, setTyped] = useState("");
  return (
    <Field label={label} hint={hint} validationMessage={problem}>
      <Input
        className={useStyles().input}
        autoComplete="off"
        placeholder={placeholder}
        // A space that was just typed is no part of the value yet, but must stay for the word that follows it.
        value={typed.trim() === (value ?? "") ? typed : (value ?? "")}
        onChange={(_, data) => {
          setTyped(data.value);
          onChange(data.value.trim() || undefined);
        }}
      />
    </Field>
  );
}

export function SettledTextField(props: TextProps): ReactNode {
  return <Settled {...props}>{(value, edit) => <TextField {...props} value={value} onChange={edit} />}</Settled>;
}
