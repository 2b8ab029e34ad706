import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactNode, useCallback, useState } from "react";
import { Columns, Hint, Section } from "../components/layout";
import { Notice } from "../components/notice";
import { useSharedFit } from "../fit/shared-fit";
import type { PriceSetup } from "../price-setup";
import { Calculated } from "../live/calculated";
import type { Calculate } from "../live/calculate";
import { Calculator } from "../live/calculator";
import { problemInContract } from "./contract";
import { smileAndDensityOf } from "./curves";
import { CurvesView } from "./curves-view";
import { fieldsOf, problemIn } from "./fields";
import { blankForm, type Form, withFit } from "./form";
import { FormView } from "./form-view";
import { fanOfForm } from "./paths";
import { PathsView } from "./paths-view";
import { TableView } from "./table-view";
import { valuationOf } from "./valuation";
import { ValuationView } from "./valuation-view";

const calculator = new Calculator();
// Paths can take a second, which the next price should not wait for.
const pathCalculator = new Calculator();

const useStyles = makeStyles({
  outdated: { marginBottom: "16px" },
  table: { marginTop: "24px", paddingTop: "24px", borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

function Results({ form }: { readonly form: Form }): ReactNode {
  const valuation = useCallback((calculate: Calculate) => valuationOf(calculate, form), [form]);
  const curves = useCallback((calculate: Calculate) => smileAndDensityOf(calculate, form), [form]);
  const fan = useCallback((calculate: Calculate) => fanOfForm(calculate, form), [form]);
  const problem = problemIn(fieldsOf(form)) ?? problemInContract(form);
  return (
    <Section title="Price and Greeks">
      {problem ? (
        <Notice intent="warning" title="No price yet.">
          {problem}
        </Notice>
      ) : (
        <>
          <Calculated calculator={calculator} task={valuation}>
            {(result) => <ValuationView {...result} />}
          </Calculated>
          <Calculated calculator={calculator} task={curves}>
            {(result) => result && <CurvesView {...result} />}
          </Calculated>
          <Calculated calculator={pathCalculator} task={fan}>
            {(result) => result && <PathsView fan={result} />}
          </Calculated>
        </>
      )}
      <Hint>{form.model.about}</Hint>
    </Section>
  );
}

export function PriceTab({ setup }: { readonly setup?: PriceSetup }): ReactNode {
  const styles = useStyles();
  const [form, setForm] = useState(() => blankForm());
  const [taken, setTaken] = useState<PriceSetup>();
  if (setup && setup !== taken) {
    setTaken(setup);
    setForm(withFit(form, setup));
  }
  const { currentRun } = useSharedFit();
  const isOutdated = form.origin !== undefined && form.run !== undefined && form.run !== currentRun;
  const keep = (
    <Button size="small" onClick={() => setForm({ ...form, origin: `${form.origin} (out of date)`, run: undefined })}>
      Use the old parameters
    </Button>
  );
  return (
    <>
      {isOutdated && (
        <div className={styles.outdated}>
          <Notice intent="warning" title="These parameters are from a fit that is out of date." actions={keep}>
            For current ones, choose Price on a fit in the Calibrate tab.
          </Notice>
        </div>
      )}
      <Columns inputs={<FormView form={form} onChange={setForm} />} results={!isOutdated && <Results form={form} />} />
      {!isOutdated && (
        <div className={styles.table}>
          <TableView form={form} onChange={setForm} />
        </div>
      )}
    </>
  );
}
