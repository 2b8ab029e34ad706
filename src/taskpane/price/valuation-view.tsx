import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Facts } from "../components/facts";
import { Hint, Stack } from "../components/layout";
import { Notice } from "../components/notice";
import { Warnings } from "../components/sentences";
import { isError } from "../live/calculate";
import { cellText } from "../live/cell-format";
import { standInOf } from "../live/stand-in";
import type { Figure, Valuation } from "./valuation";

const useStyles = makeStyles({
  card: {
    padding: "12px",
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  price: {
    "& dd": {
      color: tokens.colorBrandForeground1,
      fontSize: tokens.fontSizeHero700,
      fontWeight: tokens.fontWeightSemibold,
      lineHeight: tokens.lineHeightHero700,
    },
  },
  // So that the rows line up, and the figures do not jump sideways as their digits change.
  figures: {
    "& dl": { columnGap: "10px" },
    "& dd": { minWidth: "70px" },
  },
  greeks: { "& dd": { fontWeight: tokens.fontWeightSemibold } },
});

function factsOf(figures: readonly Figure[]): Record<string, string> {
  return Object.fromEntries(figures.map(([name, value]) => [name, cellText(value, 5)]));
}

export function ValuationView({ form, price, greeks, byParameter, cautions }: Valuation): ReactNode {
  const styles = useStyles();
  if (isError(price)) {
    return (
      <>
        <Notice intent="error" title={price.code}>
          {price.message}
        </Notice>
        <Warnings items={cautions} />
      </>
    );
  }
  const missing = [...greeks, ...byParameter].map(([, value]) => value).find(isError);
  const standIn = form.usesStandIn ? standInOf(form.model) : undefined;
  return (
    <>
      <div className={styles.card}>
        <Stack>
          <div className={styles.price} aria-live="polite">
            <Facts facts={{ price: cellText(price, 7) }} />
          </div>
          <div className={mergeClasses(styles.figures, styles.greeks)}>
            <Facts facts={factsOf(greeks)} />
          </div>
          <div className={styles.figures}>
            <Facts facts={factsOf(byParameter)} />
          </div>
        </Stack>
      </div>
      <Hint>
        Greeks are per unit, not per point or per day. Vega is per unit of {form.model.vegaUnit}.
        {standIn && ` The others hold ${standIn.replaces} still, not ${standIn.partner}.`}
      </Hint>
      <Warnings items={missing ? [`${missing.code}: ${missing.message}`, ...cautions] : cautions} />
    </>
  );
}
