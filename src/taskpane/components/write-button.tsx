import { Button, type ButtonProps, Spinner } from "@fluentui/react-components";
import { ArrowDownloadRegular } from "@fluentui/react-icons/svg/arrow-download";
import { TableAddRegular } from "@fluentui/react-icons/svg/table-add";
import { createContext, type ReactNode, useContext, useState } from "react";
import { messageOf } from "../format";
import type { SheetPlan } from "../workbook/plan";
import { useWorkbook } from "../workbook/workbook";
import { Row, Stack } from "./layout";
import { Notice } from "./notice";

/** The result that the buttons within it write. */
export const SubjectContext = createContext<unknown>(undefined);

interface Props {
  /** The button's text in Excel, such as "Insert table". */
  readonly label: string;
  /** Its text in a plain browser, such as "Download table". */
  readonly downloadLabel: string;
  /** Called at the click. What it throws is shown. */
  readonly sheets: () => readonly SheetPlan[] | Promise<readonly SheetPlan[]>;
  /** What the sheets are made from, unless that is the result of a `Calculated`. When it changes, the notice goes. */
  readonly subject?: unknown;
  /** The download's name without its extension, where the first sheet's name will not do. */
  readonly fileName?: string;
  readonly appearance?: ButtonProps["appearance"];
  readonly disabled?: boolean;
  /** Other buttons for the same row. */
  readonly children?: ReactNode;
}

/** Writes new sheets, or downloads them, and says below itself how that went. */
export function WriteButton(props: Props): ReactNode {
  const { label, downloadLabel, sheets, fileName, appearance = "primary", disabled, children } = props;
  const workbook = useWorkbook();
  const [isBusy, setBusy] = useState(false);
  const result = useContext(SubjectContext);
  const subject = props.subject ?? result;
  const [outcome, setOutcome] = useState<{ subject: unknown; intent: "success" | "error"; text: string }>();

  async function write(): Promise<void> {
    setBusy(true);
    setOutcome(undefined);
    try {
      setOutcome({ subject, intent: "success", text: await workbook.write(await sheets(), fileName) });
    } catch (error) {
      setOutcome({ subject, intent: "error", text: messageOf(error) });
    }
    setBusy(false);
  }

  const icon = workbook.isExcel ? <TableAddRegular /> : <ArrowDownloadRegular />;
  return (
    <Stack>
      <Row>
        <Button
          appearance={appearance}
          icon={isBusy ? <Spinner size="extra-tiny" aria-label="Writing" /> : icon}
          disabled={disabled}
          disabledFocusable={isBusy}
          onClick={write}
        >
          {workbook.isExcel ? label : downloadLabel}
        </Button>
        {children}
      </Row>
      {outcome && outcome.subject === subject && <Notice intent={outcome.intent}>{outcome.text}</Notice>}
    </Stack>
  );
}
