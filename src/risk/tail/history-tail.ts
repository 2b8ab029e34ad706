export type { MarketHistory } from "./types";
