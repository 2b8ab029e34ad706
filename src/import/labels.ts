import { isEmpty } from "./cells/rows";
import { type MaybeCell, textOf } from "./cells/text";

/** Stands for a value that is absent, since an empty cell may arrive as 0. */
export const NONE = "none";

/** A name without its case and spaces, so that "Local vol" is localVol. */
export function keyOf(cell: MaybeCell): string {
  return isEmpty(cell)
    ? ""
    : textOf(cell)
        .toLowerCase()
        .replace(/[\s_:-]/g, "");
}
