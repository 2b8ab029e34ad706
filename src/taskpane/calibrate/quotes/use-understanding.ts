import { useEffect, useState } from "react";
import type { PrepareOptions } from "../../../calibration/chain/chain";
import { messageOf } from "../../format";
import type { Reader } from "./reader";
import type { Corrections, Understanding } from "./types";

interface Answer {
  readonly reader: Reader;
  readonly corrections: readonly Corrections[];
  readonly filters: PrepareOptions;
  readonly understanding?: Understanding;
  readonly error?: string;
}

/** While a correction is being worked through, the last understanding of the same source stays on show. */
export function useUnderstanding(
  reader: Reader | undefined,
  corrections: readonly Corrections[],
  filters: PrepareOptions,
): Pick<Answer, "understanding" | "error"> & { isBusy: boolean } {
  const [answer, setAnswer] = useState<Answer>();

  useEffect(() => {
    let isWanted = true;
    reader
      ?.understand(corrections, filters)
      .then(
        (understanding) => ({ understanding }),
        (error: unknown) => ({ error: messageOf(error) }),
      )
      .then((outcome) => isWanted && setAnswer({ reader, corrections, filters, ...outcome }));
    return () => {
      isWanted = false;
    };
  }, [reader, corrections, filters]);

  if (!answer || answer.reader !== reader) return { isBusy: reader !== undefined };
  return { ...answer, isBusy: answer.corrections !== corrections || answer.filters !== filters };
}
