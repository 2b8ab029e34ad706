import { Button, Field, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { BeakerRegular } from "@fluentui/react-icons/svg/beaker";
import { ClipboardPasteRegular } from "@fluentui/react-icons/svg/clipboard-paste";
import { FolderOpenRegular } from "@fluentui/react-icons/svg/folder-open";
import { TableCursorRegular } from "@fluentui/react-icons/svg/table-cursor";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { useWorkbook } from "../workbook/workbook";
import { Hint, Row, Stack } from "./layout";
import { fileSource, rangeSource, textSource, type TableSource } from "../sources/source";

const useStyles = makeStyles({
  buttons: {
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    gap: "8px",
    "& > button:first-child:nth-last-child(odd)": { gridColumn: "span 2" },
    "& > button": { padding: "5px 4px", whiteSpace: "nowrap" },
  },
  text: { fontFamily: tokens.fontFamilyMonospace, fontSize: tokens.fontSizeBase200, whiteSpace: "pre" },
});

interface Props {
  /** What the table holds, such as "quotes". */
  readonly what: string;
  /** Shown while nothing has been brought. It also makes the first button stand out. */
  readonly hint?: string;
  /** Whether several files can be opened at once. */
  readonly multiple?: boolean;
  /** Whether it takes what is pasted or dropped anywhere on its tab. One picker on a tab may. */
  readonly takesDrops?: boolean;
  readonly onSample?: () => void;
  readonly onOpen: (source: TableSource | Promise<TableSource>) => void;
}

/** Brings a table from the selection, from files or from the clipboard. */
export function SourcePicker({ what, hint, multiple, takesDrops, onSample, onOpen }: Props): ReactNode {
  const styles = useStyles();
  const workbook = useWorkbook();
  const frame = useRef<HTMLDivElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  const pasteButton = useRef<HTMLButtonElement>(null);
  const [typed, setTyped] = useState<string>();
  const pasted = `Pasted ${what}`;

  function open(source: TableSource | Promise<TableSource>): void {
    if (document.activeElement instanceof HTMLTextAreaElement) pasteButton.current?.focus();
    setTyped(undefined);
    onOpen(source);
  }

  // A field keeps what is pasted into it, and so does the box of another picker.
  const receive = useEffectEvent((event: Event, data: DataTransfer | null) => {
    const isShown = Boolean(frame.current?.offsetParent);
    const isOwn = event.target instanceof Node && frame.current?.parentElement?.contains(event.target);
    const isForAnother = !isOwn && (!takesDrops || event.target instanceof HTMLTextAreaElement);
    if (!isShown || !data || isForAnother || event.defaultPrevented || event.target instanceof HTMLInputElement) return;
    // Excel puts a picture of copied cells on the clipboard beside their text.
    const text = data.getData("text/plain");
    if (text.trim().includes("\n")) open(textSource(pasted, text));
    else if (data.files.length > 0) open(fileSource([...data.files]));
    else return;
    event.preventDefault();
  });

  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    // A picker that takes only its own events sees them first.
    const options = { signal, capture: !takesDrops };
    document.addEventListener("paste", (event) => receive(event, event.clipboardData), options);
    document.addEventListener("dragover", (event) => event.preventDefault(), { signal });
    document.addEventListener(
      "drop",
      (event) => {
        receive(event, event.dataTransfer);
        // The browser would otherwise leave the page for the file, and take the formulas with it.
        if (event.dataTransfer?.files.length) event.preventDefault();
      },
      options,
    );
    return () => listening.abort();
  }, [takesDrops]);

  const first = hint ? "primary" : undefined;
  return (
    <Stack>
      <div ref={frame} className={styles.buttons}>
        {workbook.isExcel && (
          <Button
            appearance={first}
            icon={<TableCursorRegular />}
            onClick={() => open(workbook.read().then(rangeSource))}
          >
            Use selection
          </Button>
        )}
        <Button
          appearance={workbook.isExcel ? undefined : first}
          icon={<FolderOpenRegular />}
          onClick={() => fileInput.current?.click()}
        >
          {multiple ? "Open files" : "Open file"}
        </Button>
        <Button
          ref={pasteButton}
          icon={<ClipboardPasteRegular />}
          aria-expanded={typed !== undefined}
          onClick={() => setTyped(typed === undefined ? "" : undefined)}
        >
          Paste
        </Button>
        {onSample && (
          <Button icon={<BeakerRegular />} onClick={onSample}>
            Try a sample
          </Button>
        )}
      </div>
      <input
        ref={fileInput}
        type="file"
        hidden
        multiple={multiple}
        onChange={({ target }) => {
          if (target.files?.length) open(fileSource([...target.files]));
          // So that the same file can be opened again once it has changed.
          target.value = "";
        }}
      />
      {typed !== undefined && (
        <>
          <Field label={`Paste the ${what} here, from the first row on`}>
            <Textarea
              autoFocus
              rows={5}
              textarea={{ className: styles.text }}
              value={typed}
              onChange={(_, { value }) => setTyped(value)}
            />
          </Field>
          <Row>
            <Button disabled={typed.trim() === ""} onClick={() => open(textSource(pasted, typed))}>
              Read
            </Button>
          </Row>
        </>
      )}
      {hint && <Hint>{hint}</Hint>}
    </Stack>
  );
}
