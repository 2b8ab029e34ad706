import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Body1Strong,
  Input,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import { SearchRegular } from "@fluentui/react-icons/svg/search";
import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { FAMILIES, FORMULAS } from "../../formulas";
import type { Formula } from "../../formulas/formula";
import { counted } from "../../core/wording";
import { MODELS } from "../../models";
import { CheckSection } from "../check/check-section";
import { Columns, Hint, Section } from "../components/layout";
import { ExamplesSection } from "../examples/examples-section";
import { formulaName } from "../formula-name";
import { Calculator } from "../live/calculator";
import { useWorkbook } from "../workbook/workbook";
import { FormulaDetails } from "./formula-details";
import { searchFormulas } from "./search";

const calculator = new Calculator();

/** The families that are no model's. Those for a whole chain and a whole book come first. */
const PURPOSES: Readonly<Record<string, string>> = {
  FIT: "fitting quotes, and pricing any strike and date from the fit",
  BOOK: "a whole account: Greeks, scenarios, VaR, hedges and explained gains",
  HURST: "the memory in a history of prices",
};
const FIRST = ["FIT", "BOOK"];
const ORDERED = [...FAMILIES].sort(([one], [other]) => Number(FIRST.includes(other)) - Number(FIRST.includes(one)));

const useStyles = makeStyles({
  item: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  header: { "& button": { padding: "8px 0", textAlign: "left" } },
  summary: { display: "flex", flexDirection: "column", minWidth: 0 },
  panel: { margin: "0 0 12px" },
  family: { paddingLeft: "12px", borderLeft: `2px solid ${tokens.colorBrandStroke2}` },
  about: { display: "flex", margin: "0 0 8px" },
});

interface ItemProps {
  readonly name: string;
  readonly summary: string;
  readonly children: ReactNode;
}

/** Its children are made only once it is opened. */
function Item({ name, summary, children }: ItemProps): ReactNode {
  const styles = useStyles();
  return (
    <AccordionItem value={name} className={styles.item}>
      <AccordionHeader className={styles.header} expandIconPosition="end">
        <span className={styles.summary}>
          <Body1Strong>{formulaName(name)}</Body1Strong> <Hint>{summary}</Hint>
        </span>
      </AccordionHeader>
      <AccordionPanel className={styles.panel} collapseMotion={null}>
        {children}
      </AccordionPanel>
    </AccordionItem>
  );
}

function FormulaList({ formulas }: { readonly formulas: readonly Formula[] }): ReactNode {
  return (
    <Accordion collapsible multiple defaultOpenItems={formulas.length === 1 ? [formulas[0].name] : []}>
      {formulas.map((formula) => (
        <Item key={formula.name} name={formula.name} summary={formula.description}>
          <FormulaDetails formula={formula} calculator={calculator} />
        </Item>
      ))}
    </Accordion>
  );
}

function FamilyList(): ReactNode {
  const styles = useStyles();
  return (
    <Accordion collapsible multiple>
      {ORDERED.map(([family, formulas]) => {
        const model = MODELS.find(({ name }) => name === family);
        const count = counted(formulas.length, "formula");
        return (
          <Item
            key={family}
            name={family}
            summary={[count, model?.title ?? PURPOSES[family]].filter(Boolean).join(" for ")}
          >
            <div className={styles.family}>
              {model && (
                <p className={styles.about}>
                  <Hint>{model.about}</Hint>
                </p>
              )}
              <FormulaList formulas={formulas} />
            </div>
          </Item>
        );
      })}
    </Accordion>
  );
}

function tally(matches: readonly Formula[] | undefined): string {
  if (!matches) return `${counted(FORMULAS.length, "formula")}. Given ranges, they spill tables.`;
  if (matches.length === 0) return "No formula matches. Try a model or a measure, such as “heston delta”.";
  return `${counted(matches.length, "formula matches", "formulas match")}.`;
}

export function ReferenceTab(): ReactNode {
  const { isExcel } = useWorkbook();
  const [typed, setTyped] = useState("");
  const query = useDeferredValue(typed).trim();
  const matches = useMemo(() => (query ? searchFormulas(query) : undefined), [query]);
  const list = useMemo(
    () =>
      matches ? <FormulaList key={matches.length === 1 ? matches[0].name : ""} formulas={matches} /> : <FamilyList />,
    [matches],
  );
  const reference = (
    <Section title="Reference">
      <Input
        type="search"
        aria-label="Search the formulas"
        placeholder="Search, such as “price from my fit”"
        contentBefore={<SearchRegular />}
        autoComplete="off"
        spellCheck={false}
        value={typed}
        onChange={(_, { value }) => setTyped(value)}
      />
      <div role="status">
        <Hint>{tally(matches)}</Hint>
      </div>
      {list}
    </Section>
  );
  const inputs = (
    <>
      <ExamplesSection calculator={calculator} />
      {isExcel && <CheckSection />}
    </>
  );
  return <Columns inputs={inputs} results={reference} />;
}
