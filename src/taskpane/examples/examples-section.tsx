import { type ReactNode, useState } from "react";
import { Section } from "../components/layout";
import { SelectField } from "../components/select-field";
import { WriteButton } from "../components/write-button";
import type { Calculator } from "../live/calculator";
import { EXAMPLE_SHEETS } from ".";

const ALL = `All ${EXAMPLE_SHEETS.length} sheets`;

export function ExamplesSection({ calculator }: { readonly calculator: Calculator }): ReactNode {
  const [choice, setChoice] = useState(ALL);
  const one = EXAMPLE_SHEETS.find(({ title }) => title === choice);
  return (
    <Section title="Examples">
      <SelectField
        label="Ready-made sheets"
        value={choice}
        options={[ALL, ...EXAMPLE_SHEETS.map(({ title }) => title)]}
        onChange={setChoice}
        hint={one?.hint ?? "The papers' figures and two simulations, as live formulas with labelled inputs."}
      />
      <WriteButton
        label="Insert examples"
        downloadLabel="Download examples"
        subject={choice}
        fileName={one ? undefined : "fracxl examples"}
        sheets={() => Promise.all((one ? [one] : EXAMPLE_SHEETS).map(({ plan }) => plan(calculator.until())))}
      />
    </Section>
  );
}
