// The flags that supply what a file lacks, or override what is inferred from it.
import { InvalidArgumentError } from "commander";
import type { NamedSetting } from "../import/settings/named-setting";
import { numberOfSetting, READ_SETTINGS, TEXT_SETTINGS } from "../import/settings/read-settings";
import type { ReadOptions, TextOptions } from "../import/types";

export type FileOptions = ReadOptions & TextOptions;

export const FILE_SETTINGS: readonly NamedSetting<FileOptions>[] = [...READ_SETTINGS, ...TEXT_SETTINGS];

export function numberFlag(text: string): number {
  try {
    return numberOfSetting(text);
  } catch (error) {
    throw new InvalidArgumentError((error as Error).message);
  }
}
