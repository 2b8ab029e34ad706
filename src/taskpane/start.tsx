import { createRoot } from "react-dom/client";
import { Shell } from "./shell";
import { browserWorkbook } from "./workbook/browser";
import { excelWorkbook } from "./workbook/excel";
import { WorkbookContext } from "./workbook/workbook";

const root = createRoot(document.getElementById("pane") as HTMLElement);

export function showPane(inExcel: boolean): void {
  root.render(
    <WorkbookContext value={inExcel ? excelWorkbook : browserWorkbook}>
      <Shell />
    </WorkbookContext>,
  );
}
