import { Body1Strong, Link, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback } from "react";
import { exampleText, exampleValues, type Formula, helpPath, signatureOf } from "../../formulas/formula";
import { Hint, Stack } from "../components/layout";
import { WriteButton } from "../components/write-button";
import { formulaName } from "../formula-name";
import { Calculated } from "../live/calculated";
import type { Calculate } from "../live/calculate";
import type { Calculator } from "../live/calculator";
import { cellText } from "../live/cell-format";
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
        {(rows) => (
          <span>
            gives{" "}
            <Body1Strong>{rows.map((row) => row.map((cell) => cellText(cell)).join(", ")).join("; ")}</Body1Strong>
          </span>
        )}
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
