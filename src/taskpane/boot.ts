// The only code of the pane that loads with the page. The rest waits until the formulas have had their turn.
import { refreshFunctionsAfterUpdate } from "./functions-cache";

const IDLE_WAIT_MS = 500;
const OFFICE_WAIT_MS = 3000;

/** The signs by which office.js itself knows its host, which are there before it has loaded. */
function looksLikeOffice(): boolean {
  return (
    /_host_info=/i.test(location.href) ||
    window.name.includes("hostInfo") ||
    "agaveHost" in window ||
    "GetHostInfo" in (window.external ?? {})
  );
}

async function isExcel(): Promise<boolean> {
  return typeof Office !== "undefined" && (await Office.onReady()).host === Office.HostType.Excel;
}

function idle(): Promise<unknown> {
  return new Promise((resolve) => {
    if (typeof requestIdleCallback === "function") requestIdleCallback(resolve, { timeout: IDLE_WAIT_MS });
    else setTimeout(resolve, IDLE_WAIT_MS);
  });
}

async function show(inExcel: boolean): Promise<void> {
  const { showPane } = await import(/* webpackChunkName: "pane" */ "./start");
  showPane(inExcel);
}

async function boot(): Promise<void> {
  const inExcel = isExcel();
  const expectsOffice = looksLikeOffice();
  if (!expectsOffice) await show(false);
  // Excel may still answer after the plain page is up, and then it takes over.
  if (await inExcel) {
    refreshFunctionsAfterUpdate();
    await idle().then(() => show(true));
  } else if (expectsOffice) await show(false);
}

/** These came with Safari 15.4, the oldest engine that the rest is built for. */
function isEngineRecent(): boolean {
  return (
    "findLast" in Array.prototype &&
    "hasOwn" in Object &&
    "structuredClone" in window &&
    "throwIfAborted" in AbortSignal.prototype
  );
}

function start(): void {
  const loading = document.getElementById("loading") as HTMLElement;
  if (isEngineRecent()) {
    boot().catch((error: unknown) => {
      loading.textContent = `fracxl could not load. Check the connection and reopen it. (${String(error)})`;
    });
  } else {
    loading.hidden = true;
    (document.getElementById("too-old") as HTMLElement).hidden = false;
    // Without an answer to Office, Excel would cover the message with an error of its own.
    void isExcel();
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", start);
  // The page waits for office.js. A plain browser that cannot reach it has no need of it.
  setTimeout(() => {
    if (!document.body && typeof Office === "undefined" && !looksLikeOffice())
      location.replace(`index.html${location.search}`);
  }, OFFICE_WAIT_MS);
} else start();
