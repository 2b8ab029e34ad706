import { unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import readXlsxFile from "read-excel-file/node";
import { figureSheet } from "../../../src/taskpane/examples/figure-sheet";
import { EXAMPLES } from "../../../src/taskpane/examples/papers";
import type { Block } from "../../../src/taskpane/workbook/plan";
import { downloadFrom, seriousViolations } from "../../support/pane";
import { DIST } from "../../support/paths";
import { calculateHere } from "../../support/planned-sheet";
import { enter, openTab, paneOpener, scrollsSideways, settled, valueBeside } from "../../support/pricing-pane";
import { isError } from "../../support/stand-in-formulas";
import { mapArea } from "../../support/stand-in-sheet";

const open = paneOpener();

test("in a plain browser it finds a formula by keyboard, links to its help, and downloads the examples", async () => {
  const pane = await open({ width: 320 });
  const { page } = pane;
  const panel = await openTab(page, "Formulas");
  expect(await seriousViolations(page)).toEqual([]);

  await panel.getByRole("searchbox").pressSequentially("zebra");
  await panel.getByText("No formula matches").waitFor();
  await panel.getByRole("searchbox").fill("fcev call");
  await panel.getByText("formulas match").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await panel.getByText("FCEV.CALL(spot, strike, expiry, rate, sigma, alpha, hurst, [dividend])").waitFor();
  await settled(panel);
  // The oracle gives 11.624875717653604.
  expect(await panel.innerText()).toMatch(/=FCEV.CALL\(100, 105, 1.5, 0.05, 2, 1, 0.7\)\s+gives 11.6249/);
  const [file, anchor] = (await panel.getByRole("link", { name: "Help on FCEV.CALL" }).getAttribute("href"))!.split(
    "#",
  );
  expect(readFileSync(join(DIST, file), "utf8")).toContain(`id="${anchor}"`);
  expect(await seriousViolations(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);

  const { name, bytes } = await downloadFrom(page, () =>
    panel.getByRole("button", { name: "Download examples" }).click(),
  );
  expect(name).toBe("fracxl examples.xlsx");
  expect((await readXlsxFile(bytes)).map(({ sheet }) => sheet)).toEqual([
    ...EXAMPLES.map((example) => example.name),
    "Asian option",
    "Hold to expiry",
    "Live formulas",
  ]);
  const charts = Object.keys(unzipSync(bytes)).filter((path) => /^xl\/charts\/[^/]+\.xml$/.test(path));
  expect(charts).toHaveLength(EXAMPLES.flatMap(({ figures }) => figures).length);
});

test("in Excel, with a namespace, a formula's example gives what the pane showed and overwrites nothing", async () => {
  const pane = await open({ excel: true, dark: true, namespace: "DESK" });
  const { page, workbook } = pane;
  const own = workbook.addSheet("DFRAC.GREEKS", [["mine"]]);
  workbook.select(own.name, "A1");
  const panel = await openTab(page, "Formulas");

  await panel.getByRole("button", { name: /^DESK.DFRAC / }).click();
  await panel.getByRole("button", { name: /^DESK.DFRAC.GREEKS/ }).click();
  await panel.getByText("=DESK.DFRAC.GREEKS(100, 105").waitFor();
  const shown = await panel
    .getByRole("table", { name: "The result of DFRAC.GREEKS" })
    .locator("tbody tr")
    .last()
    .innerText();
  await panel.getByRole("button", { name: "Insert example", exact: true }).click();
  await panel.getByText("Added the sheet “DFRAC.GREEKS (2)”").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  const grid = await pane.calculate("DFRAC.GREEKS (2)");
  const digits = grid
    .at(-1)!
    .slice(1)
    .map((value) => Number(value).toPrecision(6));
  expect([valueBeside(grid, "Result"), digits.join("\t")]).toEqual(["price", shown]);
  expect(own.cells).toEqual([["mine"]]);

  // A list is written as a column of cells.
  await panel.getByRole("searchbox").fill("fwdcev.termsigma");
  await panel.getByText("=DESK.FWDCEV.TERMSIGMA({1;2}").waitFor();
  await panel.getByRole("button", { name: "Insert example", exact: true }).click();
  await panel.getByText("Added the sheet “FWDCEV.TERMSIGMA”").waitFor();
  const sigma = Math.sqrt((0.2 ** 2 + 0.5 * 0.3 ** 2) / 1.5);
  expect(valueBeside(await pane.calculate("FWDCEV.TERMSIGMA"), "Result")).toBeCloseTo(sigma, 12);
});

test("in Excel the examples are added whole or not at all, and their charts draw live formulas", async () => {
  const pane = await open({ excel: true, namespace: "DESK" });
  const { page, workbook } = pane;
  const panel = await openTab(page, "Formulas");
  const insert = panel.getByRole("button", { name: "Insert examples" });

  await enter(panel, { "Ready-made sheets": "Three boundaries at zero" });
  workbook.failWith = ({ Name }) => (Name === "SetXAxisValues" ? "AccessDenied" : undefined);
  await insert.click();
  expect(await panel.getByRole("alert").innerText()).toMatch(/protected.*Nothing was changed/);
  expect(workbook.sheets).toHaveLength(1);

  workbook.failWith = () => undefined;
  await enter(panel, { "Ready-made sheets": `All ${EXAMPLES.length + 2} sheets` });
  await insert.click();
  await panel.getByText("Added the sheets").waitFor();
  const grids = await Promise.all(EXAMPLES.map(({ name }) => pane.calculate(name)));
  for (const [index, example] of EXAMPLES.entries()) {
    const grid = grids[index];
    expect(grid.flat().filter(isError)).toEqual([]);
    const drawn = workbook.sheet(example.name).charts.flatMap(({ series }) => series);
    const planned = (await figureSheet(calculateHere, example)).charts!.flatMap(({ series }) => series);
    expect(drawn.map(({ name, y }) => [name, mapArea(y!, (row, column) => grid[row][column]).flat()])).toEqual(
      planned.map(({ name, y }) => [name, (y as Block).values.map(([value]) => expect.closeTo(value as number, 9))]),
    );
  }
});
