import { Checkbox, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import type { FitChoice } from "../../../calibration/types";
import { SURFACE } from "../../../market/fit";
import { FIT_GROUPS } from "../../../models/fit-recipe";
import { Disclosure } from "../../components/disclosure";
import { Hint } from "../../components/layout";

const MODELS = FIT_CHOICES.filter(({ name }) => name !== SURFACE);
const RARE = MODELS.filter(({ guide }) => guide.isRare);

const useStyles = makeStyles({
  group: { display: "grid", gap: "2px" },
  title: { margin: "8px 0 0", fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold },
  choice: { display: "grid" },
  box: { margin: "-4px 0 -8px -8px" },
  line: { display: "grid", paddingLeft: "28px" },
});

interface Props {
  readonly models: readonly string[];
  readonly onChange: (models: string[]) => void;
}

/** The surface, then the models in groups, each with what it is good for. Rare variants are folded away. */
export function ModelChoices({ models, onChange }: Props): ReactNode {
  const styles = useStyles();
  const toggle = (model: string): void =>
    onChange(FIT_CHOICES.map(({ name }) => name).filter((name) => models.includes(name) !== (name === model)));

  const box = ({ name, guide }: FitChoice): ReactNode => (
    <div key={name} className={styles.choice}>
      <Checkbox
        className={styles.box}
        value={name}
        label={
          <>
            {guide.label} <Hint>{name}</Hint>
          </>
        }
        aria-describedby={`good-for-${name}`}
        checked={models.includes(name)}
        onChange={() => toggle(name)}
      />
      <span id={`good-for-${name}`} className={styles.line}>
        <Hint>{guide.goodFor}</Hint>
      </span>
    </div>
  );

  const rareChosen = RARE.filter(({ name }) => models.includes(name)).length;
  return (
    <div className={styles.group} role="group" aria-label="Models to fit">
      {FIT_CHOICES.filter(({ name }) => name === SURFACE).map(box)}
      {FIT_GROUPS.map((group) => (
        <div key={group} className={styles.group} role="group" aria-label={group}>
          <h3 className={styles.title}>{group}</h3>
          {MODELS.filter(({ guide }) => guide.group === group && !guide.isRare).map(box)}
        </div>
      ))}
      <Disclosure title="Rare variants" aside={`${rareChosen} of ${RARE.length} chosen`}>
        <div className={styles.group}>{RARE.map(box)}</div>
      </Disclosure>
    </div>
  );
}
