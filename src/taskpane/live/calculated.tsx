import { Button, makeStyles, mergeClasses, Spinner } from "@fluentui/react-components";
import { type ReactNode, useEffect, useState } from "react";
import { Notice } from "../components/notice";
import { Sentences } from "../components/sentences";
import { SubjectContext } from "../components/write-button";
import { messageOf } from "../format";
import type { Calculate } from "./calculate";
import type { Calculator } from "./calculator";

// Too short to read a number in, and long enough that typing does not make the results flicker.
const PATIENCE_MILLISECONDS = 150;

const useStyles = makeStyles({
  frame: { display: "flow-root", position: "relative", minHeight: "20px", minWidth: 0 },
  results: { display: "flex", flexDirection: "column", gap: "12px" },
  // Neither box may be a formatting context of its own, or all the sections would stay beside the floating inputs.
  flowing: { display: "block" },
  stale: { opacity: 0.35, filter: "blur(8px)", transition: `all 0s ${PATIENCE_MILLISECONDS}ms` },
  spinner: { position: "absolute", top: 0, left: 0, right: 0 },
});

type Task<Result> = (calculate: Calculate, signal: AbortSignal) => Promise<Result>;

interface Props<Result> {
  readonly calculator: Calculator;
  /** Memoise it: each new task replaces the one before. */
  readonly task: Task<Result>;
  /** The children are a `Flow` of sections. */
  readonly isFlow?: boolean;
  readonly children: (result: Result) => ReactNode;
}

type Outcome<Result> = { readonly task: Task<Result> } & ({ readonly result: Result } | { readonly failure: string });

/** Shows a task's result. An earlier one keeps its place meanwhile, but cannot be read or acted on. */
export function Calculated<Result>({ calculator, task, isFlow, children }: Props<Result>): ReactNode {
  const styles = useStyles();
  const [outcome, setOutcome] = useState<Outcome<Result>>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const replaced = new AbortController();
    void task(calculator.until(replaced.signal), replaced.signal)
      .then(
        (result) => ({ result }),
        (error: unknown) => ({ failure: messageOf(error) }),
      )
      .then((ending) => replaced.signal.aborted || setOutcome({ task, ...ending }));
    return () => replaced.abort();
  }, [calculator, task, attempt]);

  function retry(): void {
    setOutcome(undefined);
    setAttempt(attempt + 1);
  }

  const isStale = outcome?.task !== task;
  const flowing = isFlow && outcome && "result" in outcome && styles.flowing;
  return (
    <div className={mergeClasses(styles.frame, flowing)} aria-busy={isStale}>
      <div className={mergeClasses(styles.results, flowing, isStale && styles.stale)} inert={isStale}>
        {outcome && "result" in outcome && <SubjectContext value={task}>{children(outcome.result)}</SubjectContext>}
        {outcome && "failure" in outcome && (
          <Notice intent="error" actions={<Button onClick={retry}>Try again</Button>}>
            <Sentences items={outcome.failure.split("\n")} />
          </Notice>
        )}
      </div>
      {isStale && <Spinner className={styles.spinner} size="tiny" label="Calculating…" delay={PATIENCE_MILLISECONDS} />}
    </div>
  );
}
