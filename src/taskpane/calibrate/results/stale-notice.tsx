import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Notice } from "../../components/notice";

// It stays in sight under the tabs for as long as any of the results do.
const useStyles = makeStyles({ pinned: { display: "grid", position: "sticky", top: "45px", zIndex: 5 } });

interface Props {
  readonly reason: string;
  /** Missing while a run is under way. */
  readonly onUpdate?: () => void;
}

/** Says that the fit below is not the one that the user would get now. */
export function StaleNotice({ reason, onUpdate }: Props): ReactNode {
  const action = onUpdate && (
    <Button size="small" onClick={onUpdate}>
      Update the fit
    </Button>
  );
  return (
    <div className={useStyles().pinned}>
      <Notice intent="warning" title="This fit is out of date." actions={action}>
        {reason}
      </Notice>
    </div>
  );
}
