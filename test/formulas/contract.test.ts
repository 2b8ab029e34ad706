// Workbooks store these names and argument orders. They are written out here, apart from the code that makes them.
import { loadBundle } from "../support/bundle";

const HESTON = "v0 kappa theta nu rho";
const FRACTIONAL_HESTON = `${HESTON} c1 c2 order`;
const FAMILIES = {
  BS: { parameters: "vol" },
  CEV: { parameters: "sigma alpha" },
  FCEV: { parameters: "sigma alpha hurst" },
  MFCEV: { parameters: "sigma alpha hurst brownianWeight fractionalWeight" },
  GFBM: { parameters: "sigma hurst a b" },
  GFCEV: { parameters: "sigma alpha hurst a b", options: "drift?", smile: "drift?" },
  FWDCEV: { parameters: "sigma beta", options: "boundary?", smile: "boundary?", law: "boundary?", without: "VAR ES" },
  HESTON: { parameters: HESTON, without: "PDF CDF VAR ES" },
  FHESTON: { parameters: FRACTIONAL_HESTON, without: "PDF CDF VAR ES" },
  DFRAC: { parameters: "vol alpha gamma", options: "kernel? correction?", smile: "kernel?", law: "kernel?" },
};

const OWN = {
  "BS.IMPLIEDVOL": "price spot strike expiry rate dividend? type?",
  "CEV.SIGMA": "localVol spot alpha",
  "CEV.LOCALVOL": "sigma spot alpha",
  "FWDCEV.VOLAPPROX": "forward strike expiry sigma beta shift?",
  "FWDCEV.TERMSIGMA": "times sigmas expiry",
  "FHESTON.VOLAPPROX": `spot strike expiry rate ${FRACTIONAL_HESTON} dividend?`,
  "FHESTON.SKEW": `expiry ${FRACTIONAL_HESTON}`,
  "FHESTON.CHECK": `expiry ${FRACTIONAL_HESTON}`,
  "FHESTON.MC": `spot strike expiry rate ${FRACTIONAL_HESTON} dividend? type? paths? seed?`,
  "DFRAC.HEDGE": "spot strike expiry rate vol alpha gamma dividend? type? kernel?",
  "HURST.ESTIMATE": "prices periodsPerYear?",
};

function signaturesOf(family, { parameters, options = "", smile = "", law = "", without = "" }) {
  const [underlying, dividend] = family === "FWDCEV" ? ["forward", ""] : ["spot", "dividend?"];
  const head = (point) => `${underlying} ${point} expiry rate ${parameters}`;
  const shapes = {
    "CALL PUT": `${head("strike")} ${dividend} ${options}`,
    "PRICE DELTA GAMMA VEGA THETA RHO": `${head("strike")} ${dividend} type? ${options}`,
    GREEKS: `${head("strike")} ${dividend} type? ${options} headers?`,
    SMILE: `${head("strike")} ${dividend} ${smile}`,
    "PDF CDF": `${head("price")} ${dividend} ${law}`,
    "VAR ES": `${head("level")} drift? ${law}`,
  };
  return Object.entries(shapes).flatMap(([measures, signature]) =>
    measures
      .split(" ")
      .filter((measure) => !without.split(" ").includes(measure))
      .map((measure) => [`${family}.${measure}`, signature.trim().replace(/ +/g, " ")]),
  );
}

const { functions, bodies } = loadBundle();

test("the registered formulas and their arguments are the released ones", () => {
  const released = Object.entries(FAMILIES).flatMap(([family, shape]) => signaturesOf(family, shape));
  const registered = functions.map(({ name, parameters }) => [
    name,
    parameters.map((parameter) => parameter.name + (parameter.optional ? "?" : "")).join(" "),
  ]);
  expect(Object.fromEntries(registered)).toEqual({ ...Object.fromEntries(released), ...OWN });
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
