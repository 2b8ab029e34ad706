// For a host that cannot ask: each question with the setting that answers it.
import { InputError } from "../../core/errors";
import { type Advice, prefixed, worded } from "../../core/remark";
import type { Question, Reading } from "../types";
import { readSetting } from "./read-settings";

const MOST_CHOICES = 8;

export function adviceOf({ setting, text, choices }: Question): Advice {
  const { name, placeholder = "" } = readSetting(setting);
  const value = placeholder.toUpperCase().replace("30D", "30d");
  return { text, remedy: { setting: name, ...(choices && choices.length <= MOST_CHOICES ? { choices } : { value }) } };
}

/** An error has one remedy, so those of any earlier questions are put into words. */
export function refuseQuestions({ questions }: Pick<Reading, "questions">): void {
  const all = questions.map(adviceOf);
  const last = all.pop();
  if (last) throw new InputError(prefixed(all.map((advice) => `${worded(advice)} `).join(""), last));
}
