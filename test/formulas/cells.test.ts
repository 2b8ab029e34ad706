import { evaluate, FORMULAS } from "../../src/formulas";
import { cellOf, expectClose, numberOf } from "../support/formulas";

const FCEV = [100, 105, 1.5, 0.05, 2, 1, 0.7];
const replaced = (args, changes) => Object.assign([...args], changes);
const refusal = (message, code = "#VALUE!") => ({ code, message: expect.stringMatching(message) });

describe("ranges", () => {
  const [column, row] = [(values) => values.map((value) => [value]), (values) => [values]];

  test("any two arguments make the table of their single cells, either way round", () => {
    const args = [...FCEV, 0.01, "call"];
    const valuesAt = (i) => (i === 8 ? ["put", "c", -1] : [args[i], args[i] * 1.1, args[i] * 0.9]);
    for (const down of args.keys()) {
      for (const across of [...args.keys()].filter((i) => i !== down)) {
        const table = evaluate(
          "FCEV.PRICE",
          replaced(args, { [down]: column(valuesAt(down)), [across]: row(valuesAt(across)) }),
        );
        const cells = valuesAt(down).map((x) =>
          valuesAt(across).map((y) => numberOf("FCEV.PRICE", ...replaced(args, { [down]: x, [across]: y }))),
        );
        expect(table).toEqual(cells);
      }
    }
  });

  test("a long column with repeats and bad cells matches its single cells", () => {
    const expiries = Array.from(
      { length: 700 },
      (_, i) => (i % 97 === 0 ? "soon" : 1 + Math.floor(i / 9) / 4) as unknown,
    );
    const strikes = expiries.map((_, i) => (i % 97 === 31 ? -1 : 80 + (i % 40)));
    expect(evaluate("BS.PUT", [100, column(strikes), column(expiries), 0.01, 0.2])).toEqual(
      expiries.map((expiry, i) => [cellOf("BS.PUT", 100, strikes[i], expiry, 0.01, 0.2)]),
    );
  });

  test.each([
    [{ 1: column([1, 2, 3]), 2: column([1, 2]) }, /strike is 3 by 1.*expiry is 2 by 1/],
    [{ 1: row([1, 2, 3]), 6: row([0.4, 0.5]) }, /strike is 1 by 3.*hurst is 1 by 2/],
    [{ 1: column(Array(1501).fill(100)), 2: row(Array(100).fill(1)) }, /150,100 cells.*150,000/],
    [{ 1: [[1, 2], [3]] }, /strike must be one value, or rows/],
    [{ 1: [] }, /strike must be one value, or rows/],
  ])("shapes that do not fit give one error (%#)", (changes, message) => {
    expect(evaluate("FCEV.CALL", replaced(FCEV, changes))).toMatchObject([[refusal(message)]]);
  });

  test("GREEKS gives a row per option, with headers on request, and takes columns only", () => {
    const rows = evaluate("CEV.GREEKS", [100, column([90, "x"]), 1, 0.05, 2, 1, null, "put", [[true]]]);
    expect(rows[0]).toEqual(["price", "delta", "gamma", "vega", "theta", "rho", "d/d sigma", "d/d alpha"]);
    expect(rows[1][1]).toBe(numberOf("CEV.DELTA", 100, 90, 1, 0.05, 2, 1, null, "put"));
    expect(rows[2]).toMatchObject(Array(8).fill(refusal(/strike is "x"/)));
    expect(cellOf("CEV.GREEKS", 100, row([90, 100]), 1, 0.05, 2, 1)).toMatchObject(refusal(/strike.*columns/));
    expect(cellOf("CEV.GREEKS", 100, 90, 1, 0.05, 2, 1, 0, 0, "yes")).toMatchObject(refusal(/headers is "yes"/));
  });

  test("a simulated option does not depend on the others in its column", () => {
    const args = (strike, expiry) => [
      90,
      strike,
      expiry,
      0.05,
      0.04,
      3,
      0.09,
      0.3,
      -0.5,
      0,
      0.1,
      0.2,
      0,
      "call",
      1000,
      3,
    ];
    const [strikes, expiries] = [
      [100, 90, 0, 80, 80],
      [1, 0.5, 1, 1, 0],
    ];
    const rows = evaluate("FHESTON.MC", args(column(strikes), column(expiries)));
    expect(rows).toEqual(strikes.map((strike, i) => evaluate("FHESTON.MC", args(strike, expiries[i]))[0]));
    expect(rows[4]).toEqual([10, 0]);
    expect(cellOf("FHESTON.MC", ...replaced(args(100, 1), { 14: 999 }))).toMatchObject(refusal(/paths is 999/));
    expect(cellOf("FHESTON.MC", ...replaced(args(100, 1), { 15: 1.5 }))).toMatchObject(refusal(/seed is 1.5.*whole/));
  });
});

describe("cells", () => {
  test("an empty cell is the same on the desktop, where it is 0, and on the web, where it is null", () => {
    const args = [100, 105, 1.5, 0.05, 2, 1, 0.7, 1, 0.5, 0.01, "put", 0.08, true];
    for (const i of args.keys()) {
      expect(evaluate("GFCEV.GREEKS", replaced(args, { [i]: [[null]] }))).toEqual(
        evaluate("GFCEV.GREEKS", replaced(args, { [i]: [[0]] })),
      );
    }
  });

  test.each([["105"], [" 1.05e2 "], ["+105."], ["10500%"], [{ type: "FormattedNumber", basicValue: 105 }]])(
    "%j is read as 105",
    (cell) => {
      expect(numberOf("FCEV.CALL", ...replaced(FCEV, { 1: [[cell]] }))).toBe(numberOf("FCEV.CALL", ...FCEV));
    },
  );

  test.each([["1,050"], ["0x69"], ["105 USD"], [""], ["Infinity"], ["1e999"], [true], [NaN], [{ code: "#DIV/0!" }]])(
    "%j is refused",
    (cell) => {
      expect(cellOf("FCEV.CALL", ...replaced(FCEV, { 1: [[cell]] }))).toMatchObject(refusal(/^strike is /));
    },
  );

  test("a formula that shows nothing is an empty cell in every optional argument", () => {
    for (const formula of FORMULAS.filter(({ cancelable }) => !cancelable)) {
      const cellsWith = (blank) =>
        evaluate(
          formula.name,
          formula.arguments.map(({ optional, example }) => (optional ? [[blank]] : example)),
        );
      const cells = cellsWith("");
      expect(cells.flat().filter((cell) => typeof cell === "object")).toEqual([]);
      expect([cellsWith(" "), cellsWith(0)]).toEqual([cells, cells]);
    }
  });

  test.each([
    [
      [1, 0, 1],
      ["call", "error", "call"],
    ],
    [
      ["0", "1"],
      ["error", "call"],
    ],
    [
      ["type", { basicValue: 1 }, { basicValue: 0 }, "", null],
      ["error", "call", "error", "call", "call"],
    ],
    [
      [1, 0, -1],
      ["call", "call", "put"],
    ],
    [
      [0, 0],
      ["call", "call"],
    ],
    [
      ["CE", "pe", 0, 1],
      ["call", "put", "call", "call"],
    ],
    [
      ["American put", "Put option"],
      ["error", "put"],
    ],
  ])("the types %j are %j", (types, meanings) => {
    const cells = {
      call: numberOf("FCEV.CALL", ...FCEV),
      put: numberOf("FCEV.PUT", ...FCEV),
      error: refusal(/^type is .*-1/),
    };
    for (const range of [[types], types.map((type) => [type])]) {
      expect(evaluate("FCEV.PRICE", [...FCEV, 0, range]).flat()).toEqual(meanings.map((meaning) => cells[meaning]));
    }
  });

  test("no formula takes a column of 1 and 0 for calls", () => {
    const typed = FORMULAS.filter((formula) => formula.arguments.some(({ name }) => name === "type"));
    for (const formula of typed) {
      const args = formula.arguments.map(({ name, optional, example }) =>
        name === "type" ? [[1], [0]] : name === "paths" ? 1000 : optional ? null : example,
      );
      expect([formula.name, evaluate(formula.name, args)[1][0]]).toEqual([formula.name, refusal(/Use -1 for a put/)]);
    }
    expect(typed.length).toBeGreaterThan(70);
  });

  test.each([[{ type: "Entity", text: "MSFT", basicValue: "#VALUE!" }], [{ code: "#VALUE!" }]])(
    "a data type, as %j, gets advice",
    (cell) => {
      expect(cellOf("FCEV.CALL", ...replaced(FCEV, { 0: [[cell]] }))).toEqual(refusal(/^spot is .*A1\.Price/));
    },
  );

  test("an #N/A among the inputs stays #N/A, in its own cell only", () => {
    const rows = evaluate("FCEV.CALL", replaced(FCEV, { 1: [[{ code: "#N/A" }], [105]] }));
    expect(rows).toMatchObject([[refusal(/strike is #N\/A/, "#N/A")], [numberOf("FCEV.CALL", ...FCEV)]]);
  });

  test.each([
    ["FCEV.CALL", replaced(FCEV, { 2: 46377 }), /expiry is 46377; it must be from 0 to 100.*date in a cell/],
    ["FCEV.CALL", replaced(FCEV, { 3: 5 }), /rate is 5; it must be from -1 to 1.*5%/],
    ["GFBM.CALL", [100, 100, 1, 0, 20, 0.7, 1, 0], /sigma is 20.*20%/],
    ["FCEV.PRICE", [...FCEV, 0, true], /type is TRUE/],
    ["MFCEV.CALL", [100, 100, 0, 0, 2, 1, 0.7, 0, 0], /both 0/],
    ["FWDCEV.CALL", [-0.01, 0.01, 1, 0, 0.1, 0.25], /forward is -0.01/],
    ["FWDCEV.CALL", [0.01, 0, 0, 0, 0.1, 0.25, "reflecting"], /strike is 0/],
    ["FWDCEV.TERMSIGMA", [[[2, 1]], [[0.2, 0.3]], 1], /times has 1 after 2/],
    ["FWDCEV.TERMSIGMA", [[[1, 2]], [[0.2, 0]], 1], /Cell 2 of sigmas/],
    ["FWDCEV.TERMSIGMA", [[[1, 2]], 0.2, 1], /times has 2 values and sigmas has 1/],
    ["HURST.ESTIMATE", [[[100], [-3]]], /Row 2 has the price -3/],
    [
      "HURST.ESTIMATE",
      [
        [
          [1, 2],
          [3, 4],
        ],
      ],
      /Which column holds the prices/,
    ],
  ])("%s names the cause (%#)", (name, args, message) => {
    expect(cellOf(name, ...args)).toMatchObject(refusal(message));
  });
});

describe("at expiry 0", () => {
  test("Greeks are the limits of those just before, and #N/A where there is none", () => {
    for (const [strike, type] of [
      [90, "call"],
      [110, "call"],
      [90, "put"],
      [110, "put"],
    ]) {
      const rowAt = (expiry) => evaluate("CEV.GREEKS", [100, strike, expiry, 0.05, 2, 1, 0.02, type])[0];
      rowAt(0).forEach((value, i) => expectClose(value, rowAt(1e-10)[i], 0, 1e-7));
    }
    const noLimit = { code: "#N/A" };
    expect(evaluate("BS.GREEKS", [100, 100, 0, 0.05, 0.2])).toMatchObject([[0, 0.5, noLimit, 0, noLimit, 0, 0]]);
    expect(cellOf("DFRAC.THETA", 100, 90, 0, 0.05, 0.2, 1.6, 0.9)).toMatchObject(noLimit);
  });

  test("nothing is at risk and there is no smile", () => {
    expect([cellOf("BS.VAR", 100, 0.01, 0, 0.05, 0.2), cellOf("BS.ES", 100, 0.01, 0, 0.05, 0.2)]).toEqual([0, 0]);
    expect(cellOf("BS.SMILE", 100, 100, 0, 0.05, 0.2)).toMatchObject(refusal(/expiry is 0/, "#N/A"));
  });
});

test("a volatility that rounding would decide is #N/A", () => {
  expectClose(numberOf("BS.SMILE", 100, 100, 25, 0, 2), 2, 1e-9);
  expect(cellOf("BS.SMILE", 100, 100, "36y", 0, 2)).toMatchObject(refusal(/too close to its bounds/, "#N/A"));
  expect(cellOf("BS.SMILE", 100, 200, 0.001, 0, 0.1)).toMatchObject(refusal(/too small/, "#N/A"));
  expect(cellOf("BS.IMPLIEDVOL", 50 + 1e-13, 100, 50, 1, 0)).toMatchObject(refusal(/within rounding/, "#N/A"));
});
