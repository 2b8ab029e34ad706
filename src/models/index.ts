import { BS, CEV, FCEV, GFBM, GFCEV, MFCEV } from "./cev/families";
import { FWDCEV } from "./cev/forward";
import { DFRAC } from "./dfrac";
import { FHESTON, HESTON } from "./heston";
import type { Model } from "./model";

/** Every model, in the order in which users see them. */
export const MODELS: readonly Model[] = [BS, CEV, FCEV, MFCEV, GFBM, GFCEV, FWDCEV, HESTON, FHESTON, DFRAC];
