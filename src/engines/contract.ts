import type { OptionType } from "../core/option-type";

export type Exercise = "european" | "american";

export interface Contract {
  readonly strike: number;
  readonly type: OptionType;
}

/** A call or a put with its exercise style. */
export interface Vanilla extends Contract {
  readonly exercise: Exercise;
}

export type BarrierKind = "down-out" | "down-in" | "up-out" | "up-in";

/** European, and watched continuously. A knock-out pays its rebate at the hit, and a knock-in at expiry if there was none. */
export interface BarrierOption extends Contract {
  readonly barrier: number;
  readonly kind: BarrierKind;
  readonly rebate: number;
}

export function knocksIn({ kind }: BarrierOption): boolean {
  return kind === "down-in" || kind === "up-in";
}

export function isDown({ kind }: BarrierOption): boolean {
  return kind === "down-in" || kind === "down-out";
}

export function isHit(option: BarrierOption, price: number): boolean {
  return isDown(option) ? price <= option.barrier : price >= option.barrier;
}
