import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { DeleteRegular } from "@fluentui/react-icons/svg/delete";
import { type ReactNode, useState } from "react";
import { distinct, present } from "../../../core/collections";
import { Hint, Section } from "../../components/layout";
import { Notice } from "../../components/notice";
import { modelLabel } from "../../labels";
import { useWorkbook } from "../../workbook/workbook";
import { dateName } from "../quotes/types";
import { formatError } from "../results/ranking";
import type { SavedRun } from "./saved-run";
import type { StoredRun } from "./store";
import type { SavedRuns, StorageProblem } from "./use-saved-runs";

const UNREADABLE = {
  newer: "Saved by a newer version of fracxl, and kept for it.",
  damaged: "This run is damaged and cannot be opened. It is kept as it is.",
};

const useStyles = makeStyles({
  list: { margin: 0, padding: 0, listStyleType: "none" },
  item: {
    display: "flex",
    alignItems: "center",
    gap: "4px",
    padding: "6px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  text: { display: "grid", flexGrow: 1, minWidth: 0, overflowWrap: "anywhere" },
  button: { flexShrink: 0 },
});

export function savedTime({ savedAt }: SavedRun): string {
  return new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** Such as "SPX, 2025-01-15 to 2025-01-17", as far as the quotes say. */
function subjectOf({ days }: SavedRun): string {
  const dates = distinct(present([days[0], days[days.length - 1]].map(dateName)));
  return [...distinct(present(days.map(({ underlying }) => underlying))), dates.join(" to ")]
    .filter(Boolean)
    .join(", ");
}

function describe(run: SavedRun): string {
  const best = run.days.at(-1)?.fits.find(({ surface }) => !surface) ?? run.days.at(-1)?.fits.at(0);
  return [subjectOf(run), best && `${modelLabel(best.model)} ${formatError(best)}`, `saved ${savedTime(run)}`]
    .filter(Boolean)
    .join(" · ");
}

export function StorageProblemNotice({ problem }: { readonly problem?: StorageProblem }): ReactNode {
  if (!problem) return null;
  const retry = problem.retry && (
    <Button size="small" onClick={problem.retry}>
      Try again
    </Button>
  );
  return (
    <Notice intent="warning" actions={retry}>
      {problem.text}
    </Notice>
  );
}

interface Props {
  readonly runs: SavedRuns;
  readonly onOpen: (run: SavedRun) => void;
}

export function SavedList({ runs: { stored, listing, remove }, onOpen }: Props): ReactNode {
  const styles = useStyles();
  const { isExcel } = useWorkbook();
  const [doomed, setDoomed] = useState<string>();
  if (stored.length === 0 && !listing) return null;

  const item = ({ key, run }: StoredRun): ReactNode => {
    const name = typeof run === "string" ? "Unreadable run" : run.source.name;
    const isDoomed = key === doomed;
    return (
      <li key={key} className={styles.item}>
        <div className={styles.text}>
          {name}
          <Hint>{typeof run === "string" ? UNREADABLE[run] : describe(run)}</Hint>
        </div>
        {typeof run !== "string" && !isDoomed && (
          <Button className={styles.button} size="small" aria-label={`Open ${name}`} onClick={() => onOpen(run)}>
            Open
          </Button>
        )}
        <Button
          className={styles.button}
          size="small"
          appearance={isDoomed ? "primary" : "subtle"}
          icon={<DeleteRegular />}
          aria-label={isDoomed ? undefined : `Delete ${name}`}
          onClick={({ detail }) => detail < 2 && (isDoomed ? remove(key) : setDoomed(key))}
          onBlur={() => setDoomed(undefined)}
        >
          {isDoomed ? "Delete for good" : undefined}
        </Button>
      </li>
    );
  };

  return (
    <Section title="Saved runs" action={<Hint>{isExcel ? "In this workbook" : "In this browser"}</Hint>}>
      <StorageProblemNotice problem={listing} />
      <ul className={styles.list}>{stored.map(item)}</ul>
    </Section>
  );
}
