import { readFileSync } from "node:fs";
import { join } from "node:path";
import { LOCAL_URL } from "../formulas/address";

export interface Address {
  /** Ends with a slash. */
  readonly url: string;
  readonly namespace?: string;
}

/** The two files of a build that name its address, because Excel takes only absolute URLs in them. */
export const ADDRESSED_FILES = ["manifest.xml", "functions.json"];

/** One of those files, for a copy of the build at another address. */
export function readdressed(folder: string, file: string, { url, namespace }: Address): string {
  const text = readFileSync(join(folder, file), "utf8");
  if (file !== "manifest.xml") return text.replaceAll(LOCAL_URL, () => url);
  const manifest = namespace === undefined ? text : withNamespace(text, namespace);
  return manifest.replaceAll(LOCAL_URL, () => url.replaceAll("&", "&amp;"));
}

/** The pane cannot read the manifest, so it learns the prefix for its formulas from its own address. */
function withNamespace(manifest: string, namespace: string): string {
  return manifest
    .replace(/( *)<\/Metadata>\n/, '$&$1<Namespace resid="Functions.Namespace"/>\n')
    .replace(/( *)<bt:ShortStrings>\n/, `$&$1  <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>\n`)
    .replaceAll('taskpane.html"', `taskpane.html?namespace=${namespace}"`);
}
