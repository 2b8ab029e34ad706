import {
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  type MessageBarIntent,
  MessageBarTitle,
} from "@fluentui/react-components";
import type { ReactNode } from "react";

const useStyles = makeStyles({
  bare: { paddingBottom: "2px" },
  title: { display: "block" },
  body: { minWidth: 0, overflowWrap: "anywhere" },
});

interface Props {
  readonly intent: MessageBarIntent;
  readonly title?: string;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A message that wraps at any width. An error has the role alert, and the others status. */
export function Notice({ intent, title, actions, children }: Props): ReactNode {
  const styles = useStyles();
  return (
    <MessageBar
      intent={intent}
      layout="multiline"
      role={intent === "error" ? "alert" : "status"}
      aria-labelledby={undefined}
      className={actions ? undefined : styles.bare}
    >
      <MessageBarBody className={styles.body}>
        {title && <MessageBarTitle className={styles.title}>{title}</MessageBarTitle>}
        {children}
      </MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}
