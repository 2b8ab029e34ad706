import { type ReactNode, useCallback } from "react";
import type { Chain } from "../../../calibration/chain/chain";
import { counted } from "../../../core/wording";
import type { Fit } from "../../../market/fit";
import type { Calculate } from "../../live/calculate";
import { Calculated } from "../../live/calculated";
import { Calculator } from "../../live/calculator";
import { countInsideSpread } from "./quoted-marks";
import { formatShare } from "./ranking";

const calculator = new Calculator();

/** The ranking's share counts only the quotes that were fitted. This one is what a book gets. */
export function QuotedShare({ fit, chain }: { readonly fit: Fit; readonly chain: Chain }): ReactNode {
  const task = useCallback((calculate: Calculate) => countInsideSpread(calculate, fit, chain), [fit, chain]);
  return (
    <Calculated calculator={calculator} task={task}>
      {({ inside, all }) =>
        all > 0 && (
          <span>
            <strong>{formatShare(inside / all)}</strong> of all {counted(all, "two-sided quote")}, fitted or not, have
            the mark inside the spread as quoted.
          </span>
        )
      }
    </Calculated>
  );
}
