#!/usr/bin/env node
import { withFlag } from "./wording";
import { Command } from "commander";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { isUserError } from "../core/errors";
import { calibrateCommand } from "./calibrate";
import { evalCommand } from "./eval";
import { hurstCommand } from "./hurst";
import { manifestCommand } from "./manifest";
import { PACKAGE_ROOT } from "./paths";
import { quotesCommand } from "./quotes";
import { riskCommand } from "./risk";
import { serveCommand } from "./serve";

const { version, description } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8")) as Record<
  string,
  string
>;

// A command ends before V8 has warmed up. Skipping its interpreter takes a sixth off a fit.
setFlagsFromString("--always-sparkplug");

const program = new Command("fracxl").description(description).version(version).enablePositionalOptions();
for (const command of [
  evalCommand(),
  quotesCommand(),
  calibrateCommand(),
  riskCommand(),
  hurstCommand(),
  serveCommand(),
  manifestCommand(),
])
  program.addCommand(command);

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

program.parseAsync().catch((error: unknown) => {
  console.error(`fracxl: ${isUserError(error) ? withFlag(error.remark) : `unexpected failure: ${String(error)}`}`);
  process.exitCode = 1;
});
