import { prefixed, type Remark, worded } from "../../core/remark";
import { settingName } from "../settings/read-settings";
import {
  type ChoiceSetting,
  type Chosen,
  type Inference,
  type Question,
  READ_CHOICES,
  type ReadOptions,
  type Setting,
  type SkippedRow,
} from "../types";

/** So small a share of cells written another way than the rest is damage, and those rows are left out. */
export const STRAYS = 0.1;

/** A value with the reason for it, or no value and the question to ask. */
export interface Guess<Name extends ChoiceSetting> {
  readonly value?: Chosen<Name>;
  readonly text: string;
  readonly choices?: readonly Chosen<Name>[];
}

/** Collects what a reading decides, asks and leaves out, and lets the user's options overrule each guess. */
export class Findings {
  readonly questions: Question[] = [];
  readonly inferences: Inference[] = [];
  readonly skipped: SkippedRow[] = [];
  readonly warnings: Remark[] = [];

  /** A reading that `isOnlyListed` is shown to the user, and nothing is priced on it. */
  constructor(
    readonly options: ReadOptions,
    readonly isOnlyListed = false,
  ) {}

  get isStuck(): boolean {
    return this.questions.length > 0;
  }

  ask(setting: Setting, text: string, choices?: readonly string[], namesColumns = false): void {
    if (this.questions.some((question) => question.setting === setting)) return;
    this.questions.push({ setting, text, ...(choices && { choices }), ...(namesColumns && { namesColumns }) });
  }

  /** Takes over what was found about one of several underlyings. */
  adopt(part: Findings, name: string): void {
    for (const { setting, text, choices, namesColumns } of part.questions)
      this.ask(setting, `${name}: ${text}`, choices, namesColumns);
    for (const { setting, value, text } of part.inferences) this.infer(setting, value, `${name}: ${text}`);
    for (const warning of part.warnings) this.warnings.push(prefixed(`${name}: `, warning));
    for (const row of part.skipped) this.skipped.push(row);
  }

  /** A question, unless the user has given this setting already: then it is only a warning. */
  doubt(setting: Setting, text: string, choices?: readonly string[]): void {
    if (this.options[setting] === undefined) this.ask(setting, text, choices);
    else this.warn(text, setting);
  }

  /** A doubt that would move a fit's prices, but does not keep the quotes from being listed. */
  doubtBeforeFit(setting: Setting, text: string, choices?: readonly string[]): void {
    if (this.isOnlyListed) this.warn(text, setting);
    else this.doubt(setting, text, choices);
  }

  infer(setting: Setting, value: string | number, text: string): void {
    if (!this.inferences.some((inference) => inference.text === text)) this.inferences.push({ setting, value, text });
  }

  /** `setting` is the one that changes what the warning is about. */
  warn(text: string, setting?: Setting, value?: string): void {
    const remark = setting ? { text, remedy: { setting: settingName(setting), ...(value && { value }) } } : text;
    if (!this.warnings.some((other) => worded(other) === worded(remark))) this.warnings.push(remark);
  }

  /** For a step whose remarks are not wanted. */
  quiet(): Findings {
    return new Findings(this.options);
  }

  skip(place: { row: number; sheet?: string }, reason: string): void {
    const worded = place.sheet ? `${reason} (Sheet ${place.sheet}.)` : reason;
    const last = this.skipped.at(-1);
    if (last?.row !== place.row || last.reason !== worded) this.skipped.push({ row: place.row, reason: worded });
  }

  /** `guess` returns nothing where the setting makes no difference. */
  choose<Name extends ChoiceSetting>(name: Name, guess: () => Guess<Name> | undefined): Chosen<Name> | undefined {
    const given = this.options[name] as Chosen<Name> | undefined;
    const guessed = given === undefined ? guess() : undefined;
    if (!guessed) return given;
    if (guessed.value === undefined) this.ask(name, guessed.text, guessed.choices ?? READ_CHOICES[name]);
    else this.infer(name, guessed.value, guessed.text);
    return guessed.value;
  }
}
