import { Button, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Notice } from "../../components/notice";

// It stays in sight under the tabs for as long as any of the results do.
const useStyles = makeStyles({ pinned: { position: "sticky", top: "45px", zIndex: 5 } });

interface Props {
  /** Given when it is the cells on the sheet that have changed, which the pane has to read anew. */
  readonly onReadAgain?: () => void;
}

/** Says that the fit below is not the one that the user would get now. */
export function StaleNotice({ onReadAgain }: Props): ReactNode {
  const action = onReadAgain && (
    <Button size="small" onClick={onReadAgain}>
      Read them and calibrate
    </Button>
  );
  return (
    <div className={useStyles().pinned}>
      <Notice intent="warning" actions={action}>
        {onReadAgain
          ? "The cells have changed since they were read. This fit is to their old values."
          : "The quotes or settings have changed since this fit. Calibrate again to update it."}
      </Notice>
    </div>
  );
}
