import { type Remark, worded, type Wording } from "../core/remark";

export const asFlag: Wording = ({ setting, value, choices }) =>
  `Use ${[`--${setting}`, choices?.join("|") ?? value].filter(Boolean).join(" ")}.`;

export function withFlag(remark: Remark): string {
  return worded(remark, asFlag);
}
