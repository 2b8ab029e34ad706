import { InputError } from "../../core/errors";

/** An option that is given by name and as text: a flag of the command line, and a row of FIT.CALIBRATE's settings. */
export interface NamedSetting<Options> {
  /** The flag without its dashes, such as min-days. */
  readonly name: string;
  /** What its value stands for, such as "days". A switch has none. */
  readonly placeholder?: string;
  readonly description: string;
  /** The heading that it stands under in the help. */
  readonly group?: string;
  /** The only values that it takes, where there are few. */
  readonly choices?: readonly string[];
  /**
   * The options with this setting added. A switch gets "". For a bad value it throws InputError, with a sentence
   * such as "It must be a number."
   */
  apply(options: Options, text: string): Options;
}

/** Checks the value against the setting's choices, in any letter case, and applies it. */
export function applySetting<Options>(setting: NamedSetting<Options>, options: Options, text: string): Options {
  if (!setting.choices) return setting.apply(options, text);
  const choice = setting.choices.find((word) => word.toLowerCase() === text.trim().toLowerCase());
  if (choice === undefined) throw new InputError(`Allowed choices are ${setting.choices.join(", ")}.`);
  return setting.apply(options, choice);
}
