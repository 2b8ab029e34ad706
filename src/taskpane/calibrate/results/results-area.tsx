import { makeStyles } from "@fluentui/react-components";
import { type ComponentProps, type ReactNode, useEffect, useRef } from "react";
import { Flow } from "../../components/layout";
import { Results } from "./results";

const useStyles = makeStyles({
  area: { outlineStyle: "none" },
});

interface Props extends ComponentProps<typeof Results> {
  /** Notices about these results. */
  readonly children: ReactNode;
}

/** New results come into view and take the focus, unless the user is typing. */
export default function ResultsArea({ children, ...results }: Props): ReactNode {
  const styles = useStyles();
  const area = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (document.activeElement?.matches("textarea, input[type=text]")) return;
    area.current?.focus({ preventScroll: true });
    area.current?.scrollIntoView({ block: "start" });
  }, []);

  return (
    <div ref={area} className={styles.area} role="group" aria-label="Results" tabIndex={-1}>
      <Flow>
        {children}
        <Results {...results} />
      </Flow>
    </div>
  );
}
