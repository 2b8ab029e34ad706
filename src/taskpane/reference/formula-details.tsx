import { Body1Strong, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback } from "react";
import { counted } from "../../core/wording";
import type { Cell } from "../../formulas/cell";
import { exampleText, exampleValues, type Formula, helpPath, signatureOf } from "../../formulas/formula";
import { DataTable } from "../components/data-table";
import { Hint, Stack } from "../components/layout";
import { WriteButton } from "../components/write-button";
import { formulaName } from "../formula-name";
import { Calculated } from "../live/calculated";
import type { Calculate } from "../live/calculate";
import type { Calculator } from "../live/calculator";
import { cellText } from "../live/cell-format";
import { columnLetters } from "../workbook/plan";
import { exampleSheet } from "./example-sheet";

const useStyles = makeStyles({
  code: {
    padding: "6px 8px",
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    overflowWrap: "anywhere",
  },
  arguments: {
    display: "grid",
    columnGap: "16px",
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: "0 0 6px" },
    "@media (min-width: 420px)": { gridTemplateColumns: "auto minmax(0, 1fr)" },
  },
});

const MOST_ROWS = 12;

/** One cell in a sentence, and a spill as the table that it fills. */
function Result({ formula, rows }: { readonly formula: Formula; readonly rows: readonly Cell[][] }): ReactNode {
  if (rows.flat().length === 1) {
    return (
      <span>
        gives <Body1Strong>{cellText(rows[0][0])}</Body1Strong>
      </span>
    );
  }
  const columns = rows[0].map((_, column) => ({
    header: columnLetters(column),
    isText: rows.every((row) => typeof row[column] !== "number"),
    cell: (row: readonly Cell[]) => cellText(row[column]),
  }));
  return (
    <>
      <span>
        spills {counted(rows.length, "row")}
        {rows.length > MOST_ROWS && `, of which these are the first ${MOST_ROWS}`}:
      </span>
      <DataTable label={`The result of ${formula.name}`} columns={columns} items={rows.slice(0, MOST_ROWS)} />
    </>
  );
}

interface Props {
  readonly formula: Formula;
  readonly calculator: Calculator;
}

export function FormulaDetails({ formula, calculator }: Props): ReactNode {
  const styles = useStyles();
  const example = useCallback((calculate: Calculate) => calculate(formula.name, exampleValues(formula)), [formula]);
  return (
    <Stack>
      <code className={styles.code}>{formulaName(signatureOf(formula))}</code>
      <dl className={styles.arguments}>
        {formula.arguments.flatMap(({ name, optional, help, accepts }) => [
          <dt key={name}>{optional ? `[${name}]` : name}</dt>,
          <dd key={`${name} help`}>
            {help} <Hint>Accepted: {accepts}.</Hint>
          </dd>,
        ])}
      </dl>
      <code className={styles.code}>={formulaName(exampleText(formula).slice(1))}</code>
      <Calculated calculator={calculator} task={example}>
        {(rows) => <Result formula={formula} rows={rows} />}
      </Calculated>
      <WriteButton
        appearance="secondary"
        label="Insert example"
        downloadLabel="Download example"
        sheets={async () => [await exampleSheet(calculator.until(), formula)]}
      >
        <Link href={helpPath(formula)} target="_blank" aria-label={`Help on ${formula.name}`}>
          Help
        </Link>
      </WriteButton>
    </Stack>
  );
}
