import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const COMMANDS = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const WINDOWS_ROOTS = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA];

export function findBrowser() {
  const candidates = [
    process.env.CHROME_PATH,
    ...(process.env.PATH ?? "").split(delimiter).flatMap((folder) => COMMANDS.map((name) => join(folder, name))),
    ...["Google Chrome", "Microsoft Edge", "Chromium"].map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...WINDOWS_ROOTS.flatMap((root) =>
      root
        ? [join(root, "Google/Chrome/Application/chrome.exe"), join(root, "Microsoft/Edge/Application/msedge.exe")]
        : [],
    ),
    chromium.executablePath(),
  ];
  return candidates.find((path) => path && existsSync(path));
}

/** Installs Chromium when the machine has no browser. It fails loudly: browser tests are never skipped. */
export function ensureBrowser() {
  const isRoot = process.getuid?.() === 0;
  const apt = "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation";
  const installers = [
    ...(isRoot && existsSync("/etc/debian_version") ? [apt] : []),
    "npx playwright-core install chromium --no-shell",
  ];
  for (const installer of installers) {
    if (findBrowser()) return;
    console.error(`No Chrome, Edge or Chromium was found. Running: ${installer}`);
    try {
      execSync(installer, { stdio: ["ignore", "ignore", "inherit"] });
    } catch {
      console.error("That did not install one.");
    }
  }
  if (!findBrowser())
    throw new Error("The tests need a browser. Install Chrome, Edge or Chromium, or set CHROME_PATH.");
}

export function launchBrowser() {
  return chromium.launch({
    executablePath: findBrowser(),
    // No name resolves, so nothing under test can leave the machine.
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
  });
}
