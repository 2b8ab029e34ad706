import type { ReactNode } from "react";
import { READ_CHOICES, type Setting } from "../../../import/types";
import { FieldGrid, Hint } from "../../components/layout";
import { SelectField } from "../../components/select-field";
import { Sentences } from "../../components/sentences";
import { SettledNumberField, SettledTextField } from "../../components/settled-fields";
import { correctionFor } from "../../remedies";
import type { Corrections, InputReading } from "./types";
import { choiceLabel, EXAMPLES, SETTING_LABELS } from "../../labels";

/** The exercise style and the open days have their fields elsewhere. */
const FORMAT_CHOICES = Object.fromEntries(
  Object.entries(READ_CHOICES).filter(([name]) => name !== "exercise" && name !== "openDays"),
);
/** Few files need any but the first, so the others have a field only once they are at issue. */
const TYPED_SETTINGS = ["underlying", "exchange", "callCode", "expiryDay"] as const;
const SEPARATORS = [",", ";", "\t", "|", " "];
const ENCODINGS = ["utf-8", "utf-16le", "utf-16be", "windows-1252", "windows-1250", "windows-1251", "shift_jis", "gbk"];

interface Props {
  readonly reading: InputReading;
  readonly corrections: Corrections;
  readonly onCorrect: (changes: Corrections) => void;
}

/** What the reader inferred about layout and units, with a way to overrule each inference. */
export function Formats({ reading, corrections, onCorrect }: Props): ReactNode {
  const inferred = (name: string): string | undefined => {
    if (name === "separator" || name === "encoding") return reading[name];
    return reading.inferences.find(({ setting }) => setting === name)?.value.toString();
  };
  const atIssue = [
    ...reading.questions.map(({ setting }) => setting),
    ...[...reading.warnings, reading.error].map(
      (remark) => typeof remark === "object" && correctionFor(remark.remedy.setting),
    ),
  ];
  const isAtIssue = (name: Setting): boolean =>
    (corrections[name] ?? inferred(name)) !== undefined || atIssue.includes(name);
  const isText = reading.sheets.length === 0 && (reading.separator !== undefined || reading.error !== undefined);
  const choices = Object.entries<readonly string[]>({
    ...(reading.sheets.length > 1 && { sheet: reading.sheets }),
    ...FORMAT_CHOICES,
    ...(isText && { separator: SEPARATORS, encoding: ENCODINGS }),
  }) as [keyof Corrections, string[]][];

  return (
    <>
      <Hint>
        <Sentences items={reading.inferences.map(({ text }) => text)} />
      </Hint>
      <FieldGrid>
        <SettledNumberField
          label={SETTING_LABELS.headerRow}
          placeholder={inferred("headerRow") ?? "Auto"}
          value={corrections.headerRow}
          onChange={(headerRow) => onCorrect({ headerRow })}
        />
        {choices.map(([name, values]) => {
          const guess = corrections[name] === undefined ? inferred(name) : undefined;
          return (
            <SelectField
              key={name}
              label={SETTING_LABELS[name]}
              value={String(corrections[name] ?? "")}
              options={[
                ["", guess ? `Auto: ${choiceLabel(guess)}` : "Auto"],
                ...values.map((value) => [value, choiceLabel(value)] as const),
              ]}
              onChange={(value) => onCorrect({ [name]: value || undefined })}
            />
          );
        })}
        {TYPED_SETTINGS.filter((name) => name === "underlying" || isAtIssue(name)).map((name) => (
          <SettledTextField
            key={name}
            label={SETTING_LABELS[name]}
            placeholder={inferred(name) || EXAMPLES[name]}
            value={corrections[name]}
            onChange={(value) => onCorrect({ [name]: value })}
          />
        ))}
        {isAtIssue("multiplier") && (
          <SettledNumberField
            label={SETTING_LABELS.multiplier}
            placeholder="Auto"
            value={corrections.multiplier}
            onChange={(multiplier) => onCorrect({ multiplier })}
          />
        )}
      </FieldGrid>
    </>
  );
}
