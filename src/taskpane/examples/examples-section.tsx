import { type ReactNode, useState } from "react";
import { Section } from "../components/layout";
import { SelectField } from "../components/select-field";
import { WriteButton } from "../components/write-button";
import type { Calculator } from "../live/calculator";
import { figureSheet } from "./figure-sheet";
import { EXAMPLES } from "./papers";

const ALL = `All ${EXAMPLES.length} sheets`;

export function ExamplesSection({ calculator }: { readonly calculator: Calculator }): ReactNode {
  const [choice, setChoice] = useState(ALL);
  const one = EXAMPLES.find(({ title }) => title === choice);
  return (
    <Section title="Examples">
      <SelectField
        label="Figures from the papers"
        value={choice}
        options={[ALL, ...EXAMPLES.map(({ title }) => title)]}
        onChange={setChoice}
        hint={one ? `After ${one.source}.` : "New sheets of live formulas, with labelled inputs and charts."}
      />
      <WriteButton
        label="Insert examples"
        downloadLabel="Download examples"
        subject={choice}
        fileName={one ? undefined : "fracxl examples"}
        sheets={() => Promise.all((one ? [one] : EXAMPLES).map((example) => figureSheet(calculator.until(), example)))}
      />
    </Section>
  );
}
