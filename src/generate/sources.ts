// Writes the checked-in files that follow from the formula definitions. With --check it only says which are stale.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { FAMILIES } from "../formulas";
import { annotatedFamily } from "./annotated-functions";
import { referenceMarkdown } from "./reference-markdown";

const FAMILY_FOLDER = "src/functions/families";

async function main(checkOnly: boolean): Promise<void> {
  const wanted = new Map([["docs/formulas.md", referenceMarkdown()]]);
  for (const [family, formulas] of FAMILIES)
    wanted.set(`${FAMILY_FOLDER}/${family.toLowerCase()}.ts`, annotatedFamily(formulas));

  const stale = readdirSync(FAMILY_FOLDER)
    .map((file) => `${FAMILY_FOLDER}/${file}`)
    .filter((path) => !wanted.has(path));
  if (!checkOnly) stale.forEach((path) => rmSync(path));
  for (const [path, draft] of wanted) {
    const text = await format(draft, { ...(await resolveConfig(path)), filepath: path });
    if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
    stale.push(path);
    if (!checkOnly) writeFileSync(path, text);
  }
  if (checkOnly && stale.length > 0) {
    console.error(`Stale: ${stale.join(", ")}. Run "npm run generate".`);
    process.exitCode = 1;
  }
}

void main(process.argv.includes("--check"));
