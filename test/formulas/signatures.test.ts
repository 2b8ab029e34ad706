// Workbooks store these names and argument orders. They are written out here, apart from the code that makes them.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { loadBundle } from "../support/bundle";
import { DIST } from "../support/paths";

const HESTON = "v0 kappa theta nu rho";
const FRACTIONAL_HESTON = `${HESTON} c1 c2 order`;
const FAMILIES = {
  BS: { parameters: "vol", diffusion: true },
  CEV: { parameters: "sigma alpha", diffusion: true },
  FCEV: { parameters: "sigma alpha hurst", diffusion: true },
  MFCEV: { parameters: "sigma alpha hurst brownianWeight fractionalWeight", diffusion: true },
  GFBM: { parameters: "sigma hurst a b", diffusion: true },
  GFCEV: { parameters: "sigma alpha hurst a b", options: "drift?", smile: "drift?", diffusion: true },
  FWDCEV: { parameters: "sigma beta", options: "boundary?", smile: "boundary?", law: "boundary?", without: "VAR ES" },
  HESTON: { parameters: HESTON },
  FHESTON: { parameters: FRACTIONAL_HESTON, without: "PDF CDF DIGITAL VAR ES" },
  AFHESTON: { parameters: FRACTIONAL_HESTON },
  RHESTON: { parameters: `${HESTON} hurst` },
  DFRAC: { parameters: "vol alpha gamma", options: "kernel? correction?", smile: "kernel?", law: "kernel?" },
};

const OWN = {
  "BS.IMPLIEDVOL": "price spot strike expiry rate dividend? type?",
  "BS.AMERICAN.IMPLIEDVOL": "price spot strike expiry rate dividend? type? cashDividends?",
  "CEV.SIGMA": "localVol spot alpha",
  "CEV.LOCALVOL": "sigma spot alpha",
  "FWDCEV.VOLAPPROX": "forward strike expiry sigma beta shift?",
  "FWDCEV.TERMSIGMA": "times sigmas expiry",
  "FHESTON.VOLAPPROX": `spot strike expiry rate ${FRACTIONAL_HESTON} dividend?`,
  "FHESTON.SKEW": `expiry ${FRACTIONAL_HESTON}`,
  "FHESTON.CHECK": `expiry ${FRACTIONAL_HESTON}`,
  "FHESTON.MC": `spot strike expiry rate ${FRACTIONAL_HESTON} dividend? type? paths? seed?`,
  "DFRAC.HEDGE": "spot strike expiry rate vol alpha gamma dividend? type? kernel?",
  "DFRAC.HEDGERISK": "spot strike expiry rate vol alpha gamma dividend? type? kernel?",
  "FIT.CALIBRATE": "quotes model? settings?",
  "FIT.GET": "fit name expiry?",
  "FIT.EVENT": "fit date",
  "FIT.MARKS": "positions settings?",
  "FIT.STRIKE": "fit delta expiry",
  "FIT.VARSWAP": "fit expiry",
  "FIT.BARRIER": "fit strike expiry barrier kind type? rebate?",
  "FIT.PATHS": "fit times paths seed?",
  "BOOK.TOTALS": "fits positions by?",
  "BOOK.EXPLAIN": "before after positions by?",
  "BOOK.HEDGE": "fits positions instruments horizon?",
  "FIT.PRICE": "fit strike expiry type? exercise? spot?",
  "FIT.GREEKS": "fit strike expiry type? exercise? spot? headers?",
  "FIT.VOL": "fit strike expiry",
  "FIT.PDF": "fit price expiry",
  "FIT.CDF": "fit price expiry",
  "FIT.FORWARD": "fit expiry",
  "FIT.DISCOUNT": "fit expiry",
  "BOOK.GREEKS": "fit positions spot?",
  "BOOK.SCENARIOS": "fit positions spotMove volMove horizon?",
  "BOOK.VAR": "fit positions level horizon history?",
  "BOOK.ES": "fit positions level horizon history?",
  "HURST.ESTIMATE": "prices periodsPerYear? jumps?",
};

function signaturesOf(family, { parameters, options = "", smile = "", law = "", without = "", diffusion = false }) {
  const [underlying, dividend] = family === "FWDCEV" ? ["forward", ""] : ["spot", "dividend?"];
  const head = (point) => `${underlying} ${point} expiry rate ${parameters}`;
  const vanilla = `${head("strike")} dividend? type? cashDividends?`;
  const barrier = `${head("strike")} barrier kind dividend? type? rebate?`;
  const shapes = {
    "CALL PUT": `${head("strike")} ${dividend} ${options}`,
    "PRICE DELTA GAMMA VEGA THETA RHO DIGITAL": `${head("strike")} ${dividend} type? ${options}`,
    GREEKS: `${head("strike")} ${dividend} type? ${options} headers?`,
    SMILE: `${head("strike")} ${dividend} ${smile}`,
    "PDF CDF": `${head("price")} ${dividend} ${law}`,
    "VAR ES": `${head("level")} drift? ${law}`,
    ...(diffusion && {
      "AMERICAN EUROPEAN": vanilla,
      "AMERICAN.GREEKS EUROPEAN.GREEKS": `${vanilla} headers?`,
      BARRIER: barrier,
      "BARRIER.GREEKS": `${barrier} headers?`,
    }),
  };
  return Object.entries(shapes).flatMap(([measures, signature]) =>
    measures
      .split(" ")
      .filter((measure) => !without.split(" ").includes(measure))
      .map((measure) => [`${family}.${measure}`, signature.trim().replace(/ +/g, " ")]),
  );
}

const { functions, bodies } = loadBundle();

test("the registered formulas and their arguments are these and no others", () => {
  const expected = Object.entries(FAMILIES).flatMap(([family, shape]) => signaturesOf(family, shape));
  const registered = functions.map(({ name, parameters }) => [
    name,
    parameters.map((parameter) => parameter.name + (parameter.optional ? "?" : "")).join(" "),
  ]);
  expect(Object.fromEntries(registered)).toEqual({ ...Object.fromEntries(expected), ...OWN });
  expect([...bodies.keys()].sort()).toEqual(functions.map(({ id }) => id).sort());
});

test("every formula and argument takes ranges and has help that fits Excel's dialog", () => {
  for (const { description, parameters, result } of functions) {
    expect(result.dimensionality).toBe("matrix");
    for (const parameter of parameters) expect(parameter).toMatchObject({ type: "any", dimensionality: "matrix" });
    for (const text of [description, ...parameters.map((parameter) => parameter.description)])
      expect(text).toMatch(/^.{20,255}$/);
  }
});

test("no help advises TODAY(), which recalculates at every edit", () => {
  const pages = readdirSync(join(DIST, "help")).map((file) => join("help", file));
  const advising = ["functions.js", "functions.json", ...pages].filter((file) =>
    readFileSync(join(DIST, file), "utf8").includes("TODAY("),
  );
  expect(pages.length).toBeGreaterThan(10);
  expect(advising).toEqual([]);
});

test("the registration stays under 700 kB", () => {
  expect(statSync(join(DIST, "functions.json")).size).toBeLessThan(700_000);
});
