import { strFromU8, unzipSync } from "fflate";
import { readBytes } from "../../../src/market";
import { across, calculated, down, type SheetPlan } from "../../../src/taskpane/workbook/plan";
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
