import { strFromU8, unzipSync } from "fflate";
import { readBytes } from "../../../src/import";
import { across, calculated, cell, down, named, type SheetPlan, table } from "../../../src/taskpane/workbook/plan";
import { toXlsx } from "../../../src/taskpane/workbook/xlsx";

test("a file holds text as text, formulas that spill with their results, and a chart", async () => {
  const x = down(1, 0, [1, 2, 3], { style: "input" });
  const y = calculated('IF($A$2:$A$4<3,$A$2:$A$4-1,"a&b")', down(1, 1, [0, 1, "a&b"], { format: "0.00" }));
  const series = [{ name: "<y>", x, y, mark: "line" as const }];
  const chart = { title: "P&L", xTitle: "x", yTitle: "y", series, area: { row: 0, column: 4, rows: 9, columns: 5 } };
  const plans: SheetPlan[] = [
    { name: "R&D", blocks: [across(0, 0, [0])] },
    { name: "R&D", blocks: [across(0, 0, ["=1+1", NaN, true]), x, y], charts: [chart] },
  ];
  const bytes = new Uint8Array(await (await toXlsx(plans)).arrayBuffer());

  const { sheets } = await readBytes(bytes);
  expect(sheets.map(({ name }) => name)).toEqual(["R&D", "R&D (2)"]);
  expect(sheets[1].grid).toEqual([
    ["=1+1", null, true],
    [1, 0, null],
    [2, 1, null],
    [3, "a&b", null],
  ]);
  const part = (path: string) => strFromU8(unzipSync(bytes)[path]);
  expect(part("xl/worksheets/sheet2.xml").match(/cm="1"><f.*?<\/f>/g)).toEqual([
    'cm="1"><f t="array" ref="B2:B4">IF($A$2:$A$4&lt;3,$A$2:$A$4-1,"a&amp;b")</f>',
  ]);
  expect(part("xl/drawings/_rels/drawing2.xml.rels")).toContain("../charts/chart1.xml");
  expect(part("xl/charts/chart1.xml")).toContain("<c:f>'R&amp;D (2)'!$B$2:$B$4</c:f>");
});

describe("a file with formulas of the add-in", () => {
  const blocks = [
    named("strikes", down(0, 0, [90, 100, 110])),
    named("prices", calculated("BS.CALL($E$1,strikes,1,0,0.2)", down(0, 1, [13.5, 7.25, null]))),
    calculated("IF(ISNA($B$1#),0,2*prices)", down(0, 2, [27, 14.5, 0])),
    calculated('FHESTON.CHECK("BS.CALL(A1)")', down(0, 3, ["words", "", true])),
    cell(0, 4, 100),
    calculated("BS.PUT($E$1,100,1,0,0.2)", cell(1, 4, 7.75)),
    calculated(
      "BOOK.GREEKS(strikes,strikes)",
      table(0, 5, [
        ["value", "delta"],
        [1, 2],
        [3, 4],
      ]),
    ),
    calculated("SUM($G$2:$G$3)", cell(2, 4, 6)),
  ];
  let bytes: Uint8Array;
  beforeAll(async () => (bytes = new Uint8Array(await (await toXlsx([{ name: "My book", blocks }])).arrayBuffer())));
  const part = (path: string) => strFromU8(unzipSync(bytes)[path]);
  const formulasOn = (sheet: number) => part(`xl/worksheets/sheet${sheet}.xml`).match(/<f\b.*?(?=<\/f>)/g);

  test("spells them as Excel stores them, and each cell takes its result from the right spill", () => {
    expect(formulasOn(2)).toEqual([
      `<f t="array" ref="A5:A7">_xldudf_BS_CALL('My book'!$E$1,strikes,1,0,0.2)`,
      '<f t="array" ref="C5:C7">_xldudf_FHESTON_CHECK("BS.CALL(A1)")',
      // A result of one cell is a spill too.
      `<f t="array" ref="E5">_xldudf_BS_PUT('My book'!$E$1,100,1,0,0.2)`,
      '<f t="array" ref="G5:H7">_xldudf_BOOK_GREEKS(strikes,strikes)',
    ]);
    expect(formulasOn(1)).toEqual(
      expect.arrayContaining([
        "<f>INDEX(_xlfn.ANCHORARRAY('Live formulas'!$A$5),ROW()-ROW($B$1)+1,1)",
        "<f>INDEX(_xlfn.ANCHORARRAY('Live formulas'!$C$5),ROW()-ROW($D$1)+1,1)",
        '<f t="array" ref="C1:C3">IF(ISNA($B$1:$B$3),0,2*prices)',
        "<f>INDEX(_xlfn.ANCHORARRAY('Live formulas'!$E$5),ROW()-ROW($E$2)+1,1)",
      ]),
    );
    expect(part("xl/workbook.xml")).toContain(`<definedName name="prices">'My book'!$B$1:$B$3</definedName>`);
  });

  test("stays right when a row is inserted: no cell holds its row's number, and a total reads the whole spill", () => {
    const spill = "_xlfn.ANCHORARRAY('Live formulas'!$G$5)";
    expect(
      formulasOn(1)
        .filter((formula) => formula.includes(spill))
        .sort(),
    ).toEqual([
      ...new Array(6).fill(`<f>INDEX(${spill},ROW()-ROW($F$1)+1,COLUMN()-COLUMN($F$1)+1)`),
      `<f>SUM(INDEX(${spill},0,2))`,
    ]);
  });

  test("is not marked as one that Excel must recalculate as it opens", () => {
    expect(part("xl/workbook.xml")).toContain('<calcPr calcId="191029"/>');
  });

  test("is tied to the add-in by parts that are all there", () => {
    expect(part("_rels/.rels")).toContain('Target="xl/webextensions/taskpanes.xml"');
    expect(part("xl/webextensions/_rels/taskpanes.xml.rels")).toContain('Target="webextension1.xml"');
    expect(part("xl/webextensions/webextension1.xml")).toMatch(/reference id="71e983e1-.*containsCustomFunctions/);
    const declared = [...part("[Content_Types].xml").matchAll(/PartName="\/([^"]+)"/g)].map(([, path]) => path);
    expect(Object.keys(unzipSync(bytes))).toEqual(expect.arrayContaining(declared));
  });

  test("holds a result for every plain formula, which is all that LibreOffice keeps", async () => {
    const [{ grid }] = (await readBytes(bytes)).sheets;
    expect([grid[0], grid[1][1], grid[1][4]]).toEqual([[90, 13.5, 27, "words", 100, "value", "delta"], 7.25, 7.75]);
  });
});
