import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  makeStyles,
  tokens,
} from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Stack } from "./layout";

const useStyles = makeStyles({
  button: { paddingLeft: 0, paddingRight: 0, minHeight: "32px", textAlign: "left" },
  aside: {
    marginLeft: "auto",
    paddingLeft: "12px",
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    textAlign: "right",
  },
  panel: { margin: 0, padding: "4px 0 16px" },
});

interface Props {
  readonly title: string;
  /** A few words on what is inside, shown while it is closed too. */
  readonly aside?: string;
  readonly children: ReactNode;
}

/** Detail that is one step away. Its children are not rendered until it is opened. */
export function Disclosure({ title, aside, children }: Props): ReactNode {
  const styles = useStyles();
  return (
    <Accordion collapsible>
      <AccordionItem value={title}>
        <AccordionHeader as="h3" button={{ className: styles.button }}>
          {title} {aside && <span className={styles.aside}>{aside}</span>}
        </AccordionHeader>
        <AccordionPanel className={styles.panel} collapseMotion={null}>
          <Stack>{children}</Stack>
        </AccordionPanel>
      </AccordionItem>
    </Accordion>
  );
}
