// For a host that cannot ask: each question with the flag that answers it.
import { InputError } from "../../core/errors";
import { readSetting } from "./read-settings";
import type { Question, Reading } from "../types";

const MOST_CHOICES = 8;

export function withItsFlag({ setting, text, choices }: Question): string {
  const { name, placeholder = "" } = readSetting(setting);
  const any = placeholder.toUpperCase().replace("30D", "30d");
  return `${text} Use --${name} ${choices && choices.length <= MOST_CHOICES ? choices.join("|") : any}.`;
}

export function refuseQuestions({ questions }: Pick<Reading, "questions">): void {
  if (questions.length > 0) throw new InputError(questions.map(withItsFlag).join(" "));
}
