// QuantLib, as our yardstick: the system's, or the one installed under the folder that QUANTLIB_PREFIX names.
// Each timer is a small C++ program, which times the work alone.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { Random } from "../../src/math/random";
import { evenlySpaced, syntheticChain } from "../support/synthetic-chain";

export const DAYS = [19, 33, 47, 75, 110, 138, 166, 229, 257, 320, 411, 502, 593, 775];
/** As in a real market, neither Heston nor fractional CEV is the true model. */
const MARKET = { vol: 0.25, alpha: 1.6, gamma: 0.9 };

const PREFIX = process.env.QUANTLIB_PREFIX ?? "/usr";
const HEADER = join(PREFIX, "include/ql/version.hpp");
export const QUANTLIB_VERSION = existsSync(HEADER) && /QL_VERSION "(.*)"/.exec(readFileSync(HEADER, "utf8"))[1];

/** A timer, compiled. That takes half a minute, so it is kept under a hash. Undefined without QuantLib. */
export function quantLibProgram(name: string): string | undefined {
  if (!QUANTLIB_VERSION) return undefined;
  const source = join(__dirname, `${name}.cpp`);
  const hash = createHash("sha256").update(readFileSync(source)).update(PREFIX).digest("hex").slice(0, 12);
  const folder = join(homedir(), ".cache", "fracxl");
  const program = join(folder, `${name}-${QUANTLIB_VERSION}-${hash}`);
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

function fit(name: string, { spot, expiries }): number[] | undefined {
  const program = quantLibProgram("quantlib-fits");
  if (!program) return undefined;
  const lines = expiries.flatMap(({ years, rate, dividend, quotes }) =>
    quotes.map(({ type, strike, vol }) =>
      [Math.round(365 * years), rate, dividend, type === "call" ? 1 : -1, strike, vol].join(" "),
    ),
  );
  const printed = execFileSync(program, [name], { input: [spot, ...lines].join("\n"), encoding: "utf8" });
  return printed.trim().split("\n").map(Number);
}

export function quantLibHeston(chain): { seconds: number; error: number } | undefined {
  const printed = fit("Heston", chain);
  return printed && { seconds: printed[0], error: printed[1] };
}

/** The time of its Heston fit to the index chain. */
export function quantLibHestonSeconds(): number | undefined {
  return quantLibHeston(indexChain())?.seconds;
}

export function quantLibAndreasenHuge(
  chain,
  interpolation: "CubicSpline" | "Linear",
): { seconds: number; prices: number[] } | undefined {
  const printed = fit(interpolation, chain);
  return printed && { seconds: printed[0], prices: printed.slice(1) };
}
