// Excel keeps an add-in's formulas for up to a day, so after an update a new pane could write to old ones.

/** Webpack's hash of this build. */
declare const __webpack_hash__: string;

const SETTING = "Office.ForceRefreshCustomFunctionsCache";
const FIRST_SEEN = "fracxl.build";
const CACHE_LIFETIME_MS = 86_400_000;

function isBuildNew(): boolean {
  const [build, since] = (localStorage.getItem(FIRST_SEEN) ?? "").split(" ");
  if (build === __webpack_hash__) return Date.now() - Number(since) < CACHE_LIFETIME_MS;
  localStorage.setItem(FIRST_SEEN, `${__webpack_hash__} ${Date.now()}`);
  return true;
}

/** The setting slows Excel's start, so it is on only for a day after this computer first sees a build. */
export function refreshFunctionsAfterUpdate(): void {
  try {
    const { settings } = Office.context.document;
    const isWanted = isBuildNew();
    if (isWanted === (settings.get(SETTING) === true)) return;
    settings.set(SETTING, isWanted);
    settings.saveAsync();
  } catch {
    // Without storage, or in a read-only workbook, the cache runs out by itself.
  }
}
