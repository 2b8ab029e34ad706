// The fields for underlyings with no fit, whose options take the volatilities of their own marks.
import type { ReactNode } from "react";
import { distinct } from "../../core/collections";
import { counted, listOf } from "../../core/wording";
import { NONE } from "../../import/labels";
import type { MarkSettings, UnderlyingMarks } from "../../import/fits/from-marks";
import { Disclosure } from "../components/disclosure";
import { FieldGrid, Hint, Section, Stack } from "../components/layout";
import { SettledTextField } from "../components/settled-fields";

const MOST_NAMES_LISTED = 5;

interface Props {
  /** What the statement gives before any field is filled. */
  readonly stated: readonly UnderlyingMarks[];
  readonly settings: MarkSettings;
  onChange(settings: MarkSettings): void;
}

function settingOf({ underlying }: UnderlyingMarks, row: string): string {
  return underlying === NONE ? row : `${underlying} ${row}`;
}

/** The settings without which there are no totals, each once. */
export function neededSettings(stated: readonly UnderlyingMarks[]): string[] {
  const isLacking = (row: string): boolean => stated.some(({ missing }) => missing.includes(row));
  return distinct([
    ...["date", "rate"].filter(isLacking),
    ...stated.flatMap((marks) => (marks.missing.includes("spot") ? settingOf(marks, "spot") : [])),
    ...stated.flatMap(({ wanted, currency }) => (wanted.includes("fx") ? `${currency} fx` : [])),
  ]);
}

/** Without the spots and the date that the statement gives itself. */
export function withoutStated(settings: MarkSettings, stated: readonly UnderlyingMarks[]): MarkSettings {
  const needed = neededSettings(stated);
  const isKept = (setting: string): boolean => needed.includes(setting) || !/(?:^date|spot)$/.test(setting);
  return Object.fromEntries(Object.entries(settings).filter(([setting]) => isKept(setting)));
}

export function fieldLabel(setting: string): string {
  return setting[0].toUpperCase() + setting.slice(1);
}

export function MarksSection({ stated, settings, onChange }: Props): ReactNode {
  const needed = neededSettings(stated);
  const field = (setting: string, placeholder?: unknown): ReactNode => (
    <SettledTextField
      key={setting}
      label={fieldLabel(setting)}
      placeholder={String(placeholder ?? "")}
      value={settings[setting] as string | undefined}
      onChange={(value) => onChange({ ...settings, [setting]: value })}
    />
  );
  const names = stated.map(({ underlying }) => underlying.replace(NONE, "the underlying"));
  const lackingVol = stated.filter(({ wanted }) => wanted.includes("vol"));
  const { date } = stated[0].values;
  return (
    <Section title="Market">
      <Hint>
        With no fit of {names.length > MOST_NAMES_LISTED ? counted(names.length, "underlying") : listOf(names, "or")},
        each option takes the volatility of its own mark.
      </Hint>
      <FieldGrid>
        {!needed.includes("date") && field("date", date)}
        {needed.map((setting) => field(setting, { date: "2025-06-20", rate: "as 4%" }[setting]))}
      </FieldGrid>
      <div>
        {lackingVol.length > 0 && (
          <Disclosure
            title="Volatilities for VaR"
            aside={counted(
              lackingVol.filter((marks) => !settings[settingOf(marks, "vol")]).length,
              "is missing",
              "are missing",
            )}
          >
            <Hint>No option's mark gives these. VaR needs each, or a history.</Hint>
            <FieldGrid>{lackingVol.map((marks) => field(settingOf(marks, "vol"), "as 30%"))}</FieldGrid>
          </Disclosure>
        )}
        <Disclosure title="Spots, yields and betas">
          <Stack>
            {stated.map((marks) => (
              <FieldGrid key={marks.underlying}>
                {!marks.missing.includes("spot") && field(settingOf(marks, "spot"), marks.values.spot)}
                {field(settingOf(marks, "dividend"), "0%")}
                {field(settingOf(marks, "beta"), 1)}
                {!marks.wanted.includes("vol") && field(settingOf(marks, "vol"), "From its marks")}
              </FieldGrid>
            ))}
          </Stack>
        </Disclosure>
      </div>
    </Section>
  );
}
