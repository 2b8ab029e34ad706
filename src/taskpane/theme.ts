import { type BrandVariants, createDarkTheme, createLightTheme, type Theme } from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

const GREENS: BrandVariants = {
  10: "#03160b",
  20: "#052513",
  30: "#06331b",
  40: "#084022",
  50: "#094d29",
  60: "#0c5f32",
  70: "#0f703b",
  80: "#107c41",
  90: "#218d51",
  100: "#4fb47b",
  110: "#60bd88",
  120: "#7ecb9f",
  130: "#a0d8b9",
  140: "#b7e3ca",
  150: "#caead8",
  160: "#e9f5ee",
};

export const LIGHT_THEME: Theme = createLightTheme(GREENS);
export const DARK_THEME: Theme = createDarkTheme(GREENS);

const LIGHT_SERIES = [
  "#107c41",
  "#0f6cbd",
  "#ca5010",
  "#8764b8",
  "#c239b3",
  "#038387",
  "#986f0b",
  "#c50f1f",
  "#4f6bed",
  "#69797e",
];
const DARK_SERIES = [
  "#54c483",
  "#62abf5",
  "#f9914d",
  "#b9a0e8",
  "#ea83df",
  "#4cc9cd",
  "#e6c23c",
  "#f1707b",
  "#a3b2f7",
  "#a0aeb2",
];

const PREFERS_DARK = "(prefers-color-scheme: dark)";

function officeBackground(): string | undefined {
  try {
    return Office.context.officeTheme.bodyBackgroundColor;
  } catch {
    // There is no Office, or it is one that does not tell its theme.
    return undefined;
  }
}

function isDark(): boolean {
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(officeBackground() ?? "");
  if (!channels) return matchMedia(PREFERS_DARK).matches;
  return channels.slice(1).reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

// Excel sends no event when its theme changes, so the pane looks again whenever it gets the focus back.
function watchTheme(changed: () => void): () => void {
  const preference = matchMedia(PREFERS_DARK);
  preference.addEventListener("change", changed);
  window.addEventListener("focus", changed);
  return () => {
    preference.removeEventListener("change", changed);
    window.removeEventListener("focus", changed);
  };
}

export function useIsDark(): boolean {
  return useSyncExternalStore(watchTheme, isDark);
}

/** Colours for the curves of a plot, which stand out on the current background. */
export function useSeriesColors(): readonly string[] {
  return useIsDark() ? DARK_SERIES : LIGHT_SERIES;
}
