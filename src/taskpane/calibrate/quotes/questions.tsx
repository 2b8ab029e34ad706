import { Button, Checkbox, Field, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import { type FormEvent, type ReactNode, useState } from "react";
import { checkReadOptions } from "../../../import/quotes/options";
import { type ChoiceSetting, READ_CHOICES } from "../../../import/types";
import { Row, Stack } from "../../components/layout";
import { Notice } from "../../components/notice";
import { NumberField } from "../../components/number-field";
import { SelectField } from "../../components/select-field";
import { TextField } from "../../components/settled-fields";
import { messageOf } from "../../format";
import { ColumnTable } from "./columns";
import type { Corrections, FieldQuestion, InputReading } from "./types";
import { choiceLabel, EXAMPLES, MARKET_PARAMETERS, SETTING_LABELS } from "../../labels";

const MOST_CHOICES_ON_SHOW = 5;

const useStyles = makeStyles({
  card: {
    padding: "12px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorBrandStroke1}`,
    overflowWrap: "anywhere",
  },
});

interface AnswerProps {
  readonly question: FieldQuestion;
  readonly value: unknown;
  readonly onChange: (value: string | number | undefined) => void;
}

function Answer({ question, value, onChange }: AnswerProps): ReactNode {
  const { setting, example = EXAMPLES[setting] } = question;
  const choices: readonly string[] | undefined = question.choices ?? READ_CHOICES[setting as ChoiceSetting];
  const label = SETTING_LABELS[setting];
  // The dates that a file suggests may all be wrong: a download stamp is often a day late.
  if (choices && setting !== "date") {
    const options = choices.map((choice) => [choice, choiceLabel(choice)] as const);
    if (choices.length > MOST_CHOICES_ON_SHOW) {
      return (
        <SelectField
          label={label}
          value={String(value ?? "")}
          options={[["", "Choose"], ...options]}
          onChange={(choice) => onChange(choice || undefined)}
        />
      );
    }
    return (
      <Field label={label}>
        <RadioGroup value={String(value ?? "")} onChange={(_, data) => onChange(data.value)}>
          {options.map(([choice, text]) => (
            <Radio key={choice} value={choice} label={text} />
          ))}
        </RadioGroup>
      </Field>
    );
  }
  const parameter = MARKET_PARAMETERS[setting];
  if (parameter || setting === "headerRow" || setting === "multiplier") {
    return (
      <NumberField
        label={label}
        parameter={parameter}
        placeholder={example && `Such as ${example}`}
        value={value as number | undefined}
        onChange={onChange}
      />
    );
  }
  return (
    <>
      <TextField label={label} placeholder={example} value={value as string | undefined} onChange={onChange} />
      {choices && (
        <Row>
          {choices.slice(-MOST_CHOICES_ON_SHOW).map((choice) => (
            <Button key={choice} size="small" onClick={() => onChange(choice)}>
              {choice}
            </Button>
          ))}
        </Row>
      )}
    </>
  );
}

interface Props {
  readonly reading: InputReading;
  /** Whether to say which of several files is meant. */
  readonly showsName: boolean;
  readonly corrections: Corrections;
  /** How many files have just these questions. */
  readonly alike: number;
  readonly onCorrect: (changes: Corrections, isForAll: boolean) => void;
}

/** Asks for what the quotes do not say. */
export function Questions({ reading, showsName, corrections, alike, onCorrect }: Props): ReactNode {
  const styles = useStyles();
  const [answers, setAnswers] = useState<Corrections>({});
  const [isForAll, setForAll] = useState(false);
  const [problem, setProblem] = useState<string>();

  function submit(event: FormEvent): void {
    event.preventDefault();
    // Columns that were left as they are have been looked at, and that answers a doubt about them.
    const asksColumns = reading.questions.some(({ setting }) => setting === "columns");
    const offered = asksColumns ? { columns: { ...corrections.columns }, ...answers } : answers;
    const given: Corrections = Object.fromEntries(reading.questions.map(({ setting }) => [setting, offered[setting]]));
    try {
      // One answer can make another needless, and the reader asks again for what it still lacks.
      if (Object.values(given).every((answer) => answer === undefined)) throw new Error("Answer first, then continue.");
      checkReadOptions(given);
      setProblem(undefined);
      onCorrect(given, isForAll);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  return (
    <form className={styles.card} aria-label="Questions" onSubmit={submit}>
      <Stack>
        {showsName && <strong>{reading.name}</strong>}
        {reading.questions.map((question) => (
          <Stack key={question.setting}>
            <span role="status">{question.text}</span>
            {question.setting === "columns" ? (
              <ColumnTable
                columns={reading.columns}
                chosen={answers.columns ?? corrections.columns}
                onChange={(columns) => setAnswers({ ...answers, columns })}
              />
            ) : (
              <Answer
                question={question}
                value={answers[question.setting]}
                onChange={(value) => setAnswers({ ...answers, [question.setting]: value })}
              />
            )}
          </Stack>
        ))}
        {alike > 1 && (
          <Checkbox
            label={`The same for all ${alike} files`}
            checked={isForAll}
            onChange={(_, { checked }) => setForAll(checked === true)}
          />
        )}
        {problem && <Notice intent="error">{problem}</Notice>}
        <Row>
          <Button type="submit" appearance="primary">
            Continue
          </Button>
        </Row>
      </Stack>
    </form>
  );
}
