// Figures by group, which open to their positions. A narrow pane gets fewer columns and shorter numbers, never cut ones.
import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDownRegular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRightRegular } from "@fluentui/react-icons/svg/chevron-right";
import { Fragment, type ReactNode, useState } from "react";
import { headerOf } from "../../reports/groups";
import { amountsLike } from "../../reports/risk";
import { type Figures, type Grouped, NONE } from "../../risk/groups";
import { capitalized, formatCompact } from "./wording";

/** A narrow pane, or the narrowest window in which the results stand beside the inputs. */
const NARROW = "@media (max-width: 640px), (min-width: 860px) and (max-width: 1060px)";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    fontSize: tokens.fontSizeBase200,
    "& th, & td": { padding: "4px 2px", textAlign: "right", fontWeight: "inherit" },
    "& td": { whiteSpace: "nowrap" },
    "& th:first-child": { textAlign: "left", overflowWrap: "anywhere" },
    "& thead": {
      color: tokens.colorNeutralForeground3,
      fontWeight: tokens.fontWeightSemibold,
      verticalAlign: "bottom",
    },
    "& tfoot": { fontWeight: tokens.fontWeightSemibold },
  },
  line: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  member: { color: tokens.colorNeutralForeground2, backgroundColor: tokens.colorNeutralBackground2 },
  opener: {
    minWidth: 0,
    padding: 0,
    justifyContent: "start",
    textAlign: "left",
    fontWeight: tokens.fontWeightSemibold,
    "& span": { margin: 0 },
  },
  wide: { [NARROW]: { display: "none" } },
  narrow: { display: "none", [NARROW]: { display: "inline" } },
});

export interface Member<Name extends string> {
  readonly text: string;
  readonly figures: Figures<Name>;
}

interface Props<Name extends string> {
  readonly label: string;
  readonly grouped: Grouped<Name>;
  /** Those that a narrow pane does without. */
  readonly lesser: readonly Name[];
  readonly membersOf?: (group: string) => readonly Member<Name>[];
}

export function TotalsTable<Name extends string>({ label, grouped, lesser, membersOf }: Props<Name>): ReactNode {
  const styles = useStyles();
  const [opened, setOpened] = useState<readonly string[]>([]);
  const names = Object.keys(grouped.total) as Name[];
  const amount = amountsLike([...grouped.groups, grouped.total].flatMap(Object.values));
  const classOf = (name: Name): string | undefined => (lesser.includes(name) ? styles.wide : undefined);
  const cells = (figures: Figures<Name>): ReactNode =>
    names.map((name) => (
      <td key={name} className={classOf(name)}>
        <span className={styles.wide}>{amount(figures[name])}</span>
        <span className={styles.narrow}>{formatCompact(figures[name])}</span>
      </td>
    ));
  const nameOf = (group: string): string => (group === NONE && grouped.groups.length === 1 ? "Book" : group);
  function opener(group: string, isOpen: boolean): ReactNode {
    const toggle = (): void => setOpened(isOpen ? opened.filter((other) => other !== group) : [...opened, group]);
    return (
      <Button
        className={styles.opener}
        appearance="transparent"
        size="small"
        aria-expanded={isOpen}
        icon={isOpen ? <ChevronDownRegular fontSize={14} /> : <ChevronRightRegular fontSize={14} />}
        onClick={toggle}
      >
        {nameOf(group)}
      </Button>
    );
  }
  return (
    <table className={styles.table} aria-label={label}>
      <thead>
        <tr>
          <th scope="col" aria-label={capitalized(grouped.by)}>
            <span className={styles.wide}>{capitalized(grouped.by)}</span>
            <span className={styles.narrow}>By</span>
          </th>
          {names.map((name) => (
            <th key={name} scope="col" className={classOf(name)}>
              {capitalized(headerOf(name))}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grouped.groups.map((figures) => {
          const { group } = figures;
          const isOpen = opened.includes(group);
          return (
            <Fragment key={group}>
              <tr className={styles.line}>
                <th scope="row">{membersOf ? opener(group, isOpen) : nameOf(group)}</th>
                {cells(figures)}
              </tr>
              {isOpen &&
                membersOf?.(group).map((member, index) => (
                  <Fragment key={index}>
                    <tr className={mergeClasses(styles.line, styles.member)}>
                      <th scope="row" colSpan={names.length + 1}>
                        {member.text}
                      </th>
                    </tr>
                    <tr className={styles.member}>
                      <td />
                      {cells(member.figures)}
                    </tr>
                  </Fragment>
                ))}
            </Fragment>
          );
        })}
      </tbody>
      <tfoot>
        <tr className={styles.line}>
          <th scope="row">Total</th>
          {cells(grouped.total)}
        </tr>
      </tfoot>
    </table>
  );
}
