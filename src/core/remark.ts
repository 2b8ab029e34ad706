// What is said to a user below the hosts. It names no flag, row or field: each host words the remedy its own way.

/** The setting that answers a question, or that changes what a warning is about. */
export interface Remedy {
  /** Its name, such as min-days. */
  readonly setting: string;
  /** The value to give it, or an example of one. A switch has none. */
  readonly value?: string;
  /** The values to pick from, where there are few. */
  readonly choices?: readonly string[];
}

export interface Advice {
  /** Whole sentences, which still stand if the remedy is left off. */
  readonly text: string;
  readonly remedy: Remedy;
}

export type Remark = string | Advice;

/** A host's sentence for a remedy. */
export type Wording = (remedy: Remedy) => string;

/** For cells and programs, where a setting is a name and a value. */
export const asSetting: Wording = ({ setting, value, choices }) => {
  const offer = choices?.join(" or ") ?? value;
  return `Add the setting "${setting}"${offer === undefined ? "" : `, as ${offer}`}.`;
};

export function worded(remark: Remark, wording: Wording = asSetting): string {
  return typeof remark === "string" ? remark : `${remark.text} ${wording(remark.remedy)}`;
}

export function prefixed(prefix: string, remark: Remark): Remark {
  return typeof remark === "string" ? prefix + remark : { ...remark, text: prefix + remark.text };
}
