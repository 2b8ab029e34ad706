// Completes the folder that webpack wrote: adds the help pages, and a flag that the metadata generator cannot set.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { helpPages } from "./help-pages";

const [folder = "dist"] = process.argv.slice(2);

mkdirSync(join(folder, "help"), { recursive: true });
for (const [file, html] of helpPages()) writeFileSync(join(folder, "help", file), html);

// Without the flag, one error in an input range makes Excel fail the whole formula instead of that cell's results.
const metadataFile = join(folder, "functions.json");
const metadata = JSON.parse(readFileSync(metadataFile, "utf8")) as object;
writeFileSync(metadataFile, JSON.stringify({ allowErrorForDataTypeAny: true, ...metadata }));
