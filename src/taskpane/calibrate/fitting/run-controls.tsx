import { Button, Field, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import { DismissRegular } from "@fluentui/react-icons/svg/dismiss";
import { PlayRegular } from "@fluentui/react-icons/svg/play";
import type { ReactNode } from "react";
import { checkSettings } from "../../../calibration/problem/settings";
import { Notice } from "../../components/notice";
import { messageOf } from "../../format";
import { modelLabel } from "../../labels";
import type { RunProgress } from "./run";
import { calibrationSettings, type RunSettings } from "./settings";

const useStyles = makeStyles({
  // In a short pane the button stays in sight.
  bar: {
    position: "sticky",
    bottom: 0,
    display: "grid",
    gap: "8px",
    // The checkboxes that scroll beneath it reach 8 pixels further out.
    margin: "-8px",
    padding: "8px",
    zIndex: 1,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

interface Props {
  readonly settings: RunSettings;
  /** How many quote dates are ready to fit. */
  readonly days: number;
  readonly progress: RunProgress | undefined;
  readonly onStart: () => void;
  readonly onCancel: () => void;
}

function problemWith(settings: RunSettings): string | undefined {
  const chosen = calibrationSettings(settings);
  const unread = Object.entries(chosen.parameters).find(([, setting]) => Object.values(setting).includes(NaN));
  if (unread) return `What was typed for ${unread[0]} is not a number.`;
  try {
    checkSettings(chosen);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** One button starts and cancels, so that the keyboard's focus stays where it is. */
export function RunControls({ settings, days, progress, onStart, onCancel }: Props): ReactNode {
  const styles = useStyles();
  const problem = problemWith(settings);
  const start = days > 1 ? `Calibrate ${days} chains` : "Calibrate";
  return (
    <div className={styles.bar}>
      {problem && <Notice intent="warning">{problem}</Notice>}
      <Button
        appearance={progress ? "secondary" : "primary"}
        icon={progress ? <DismissRegular /> : <PlayRegular />}
        disabledFocusable={!progress && (days === 0 || problem !== undefined)}
        // The second click of a double click would cancel what the first began.
        onClick={({ detail }) => detail < 2 && (progress ? onCancel() : onStart())}
      >
        {progress ? "Cancel" : start}
      </Button>
      {progress && (
        <Field
          hint={
            progress.model
              ? `Fitting ${modelLabel(progress.model)}: ${progress.done} of ${progress.total} done`
              : "Starting…"
          }
        >
          <ProgressBar aria-label="Fits done" thickness="large" value={progress.done} max={progress.total} />
        </Field>
      )}
    </div>
  );
}
