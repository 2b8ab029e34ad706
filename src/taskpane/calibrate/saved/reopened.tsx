import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../../core/wording";
import { Notice } from "../../components/notice";
import type { SavedRun } from "./saved-run";
import { savedTime } from "./saved-list";

interface Props {
  readonly run: SavedRun;
  readonly onRunAgain: () => void;
  readonly onClose: () => void;
}

/** Says that the results below are from a saved run. */
export function ReopenedNotice({ run, onRunAgain, onClose }: Props): ReactNode {
  const { name, selection } = run.source;
  const date = run.days.length === 1 && run.days[0].date;
  const actions = (
    <>
      <Button size="small" appearance="primary" onClick={onRunAgain}>
        Run again
      </Button>
      <Button size="small" onClick={onClose}>
        Close
      </Button>
    </>
  );
  return (
    <Notice intent="info" title={name} actions={actions}>
      Saved {savedTime(run)}
      {date && `, from quotes of ${date}`}.{" "}
      {run.omittedDays > 0 && `There was no room for ${counted(run.omittedDays, "earlier day")}. `}
      Quotes are not saved: run it again{selection ? " on what those cells hold now" : ""} to see them beside the fits.
    </Notice>
  );
}
