// The facts of a market, as flags and as settings of FIT.CALIBRATE.
import type { CalibrationSettings } from "../../calibration/types";
import { MARKET_FACTS } from "../facts";
import type { NamedSetting } from "./named-setting";

const SWITCHES = ["extrapolate"];

export const FACT_SETTINGS: readonly NamedSetting<CalibrationSettings>[] = MARKET_FACTS.map(
  ({ name, meaning, read }) => ({
    name: name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    placeholder: SWITCHES.includes(name) ? undefined : name === "events" ? "dates" : "value",
    description: meaning,
    group: "Facts that go into the fit:",
    apply(settings, text) {
      const fact = read([SWITCHES.includes(name) ? true : text]);
      // Each row or flag of events adds to those before it.
      const events = fact.events && { events: [...(settings.facts?.events ?? []), ...fact.events] };
      return { ...settings, facts: { ...settings.facts, ...fact, ...events } };
    },
  }),
);
