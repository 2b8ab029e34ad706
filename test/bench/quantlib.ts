// QuantLib, as our yardstick: the system's, or the one installed under the folder that QUANTLIB_PREFIX names.
// Each fit runs in a Python process of its own, which times the fit alone.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Random } from "../../src/math/random";
import { evenlySpaced, syntheticChain } from "../support/synthetic-chain";

export const DAYS = [19, 33, 47, 75, 110, 138, 166, 229, 257, 320, 411, 502, 593, 775];
/** As in a real market, neither Heston nor fractional CEV is the true model. */
const MARKET = { vol: 0.25, alpha: 1.6, gamma: 0.9 };
/** QuantLib's start, as v0, kappa, theta, nu and rho. */
const GOOD_START = [0.08, 2, 0.08, 1, -0.7];

const PREFIX = process.env.QUANTLIB_PREFIX ?? "/usr";
/** QuantLib is installed for the Python beside it, which need not be the first on the path. */
const PYTHONS = [join(PREFIX, "bin/python3"), "python3"];
let python: string | null | undefined;

export const NO_QUANTLIB =
  "QuantLib for Python is not installed (Debian: quantlib-python), so these are our figures alone.";

/** A C++ timer, compiled. That takes half a minute, so it is kept under a hash. Undefined without QuantLib. */
export function quantLibProgram(name: string): string | undefined {
  const [source, header] = [join(__dirname, `${name}.cpp`), join(PREFIX, "include/ql/version.hpp")];
  if (!existsSync(header)) {
    console.log("\nQuantLib's C++ library (Debian: libquantlib0-dev) is absent, so these figures are ours alone.");
    return undefined;
  }
  const version = /QL_VERSION "(.*)"/.exec(readFileSync(header, "utf8"))[1];
  console.log(`\nBeside QuantLib ${version}, in C++.`);
  const hash = createHash("sha256").update(readFileSync(source)).update(PREFIX).digest("hex").slice(0, 12);
  const folder = join(homedir(), ".cache", "fracxl");
  const program = join(folder, `${name}-${version}-${hash}`);
  if (existsSync(program)) return program;
  mkdirSync(folder, { recursive: true });
  const paths = [`-I${PREFIX}/include`, `-L${PREFIX}/lib`, `-Wl,-rpath,${PREFIX}/lib`];
  execFileSync("g++", ["-O2", "-std=c++17", "-w", ...paths, "-o", program, source, "-lQuantLib"], { stdio: "inherit" });
  return program;
}

/** 700 synthetic quotes, whose volatilities are off by `noise` in root mean square. */
export function indexChain(noise = 0.004) {
  const random = new Random(1);
  const [years, moneyness] = [DAYS.map((days) => days / 365), evenlySpaced(-0.9, 0.35, 50)];
  return syntheticChain("DFRAC", MARKET, { spot: 1000, years, moneyness, noise: () => noise * random.normal() });
}

/** Undefined without QuantLib. */
function run(script: string, task: object) {
  if (python === undefined)
    python = PYTHONS.find((each) => spawnSync(each, ["-c", "import QuantLib"]).status === 0) ?? null;
  if (python === null) return undefined;
  const input = JSON.stringify(task);
  return JSON.parse(execFileSync(python, ["-B", join(__dirname, script)], { input, encoding: "utf8" }));
}

export function quantLibHeston(chain): { version: string; seconds: number; error: number } | undefined {
  return run("quantlib-heston.py", { ...chain, start: GOOD_START });
}

/** The time of its Heston fit to the index chain. */
export function quantLibHestonSeconds(): number | undefined {
  return quantLibHeston(indexChain())?.seconds;
}

export function quantLibAndreasenHuge(
  chain,
  interpolation: "CubicSpline" | "Linear",
): { seconds: number; prices: number[] } | undefined {
  return run("quantlib-andreasen-huge.py", { ...chain, interpolation });
}
