import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../core/errors";
import { applySetting, type NamedSetting } from "../import/settings/named-setting";

/** Gives a command a flag for each setting. Once it has parsed its arguments, the result gives their options. */
export function addSettingFlags<Options>(
  command: Command,
  settings: readonly NamedSetting<Options>[],
  defaults: Options,
): () => Options {
  let options = defaults;
  for (const setting of settings) {
    const { name, placeholder, description, choices, group } = setting;
    const option = new Option(placeholder ? `--${name} <${placeholder}>` : `--${name}`, description);
    if (choices) option.choices(choices);
    if (group) option.helpGroup(group);
    option.argParser((text: string | undefined) => {
      try {
        options = applySetting(setting, options, text ?? "");
      } catch (error) {
        throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
      }
      return text;
    });
    command.addOption(option);
  }
  return () => options;
}
