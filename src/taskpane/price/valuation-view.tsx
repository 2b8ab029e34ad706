import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Hint } from "../components/layout";
import { Notice } from "../components/notice";
import { isError } from "./calculator";
import { cellText } from "./cell-format";
import { standInOf } from "./stand-in";
import type { Figure, Valuation } from "./valuation";

const useStyles = makeStyles({
  figures: {
    display: "grid",
    gridTemplateColumns: "repeat(auto-fill, minmax(84px, 1fr))",
    alignItems: "end",
    gap: "8px 12px",
    margin: 0,
    fontVariantNumeric: "tabular-nums",
    "& dt": { color: tokens.colorNeutralForeground3, fontSize: tokens.fontSizeBase200, lineHeight: "16px" },
    "& dd": { margin: 0 },
  },
  card: { padding: "12px", borderRadius: tokens.borderRadiusLarge, backgroundColor: tokens.colorNeutralBackground2 },
  main: { gridTemplateColumns: "repeat(auto-fill, minmax(78px, 1fr))", fontWeight: tokens.fontWeightSemibold },
  price: {
    gridColumn: "1 / -1",
    "& dd": {
      color: tokens.colorBrandForeground1,
      fontSize: tokens.fontSizeHero700,
      lineHeight: tokens.lineHeightHero700,
    },
  },
});

function figureOf({ name, value }: Figure, className?: string, digits = 5): ReactNode {
  return (
    <div key={name} className={className}>
      <dt>{name}</dt>
      <dd>{cellText(value, digits)}</dd>
    </div>
  );
}

export function ValuationView({ form, price, greeks, byParameter, cautions }: Valuation): ReactNode {
  const styles = useStyles();
  const warnings = cautions.map((caution) => (
    <Notice key={caution} intent="warning">
      {caution}
    </Notice>
  ));
  if (isError(price)) {
    return (
      <>
        <Notice intent="error" title={price.code}>
          {price.message}
        </Notice>
        {warnings}
      </>
    );
  }
  const missing = [...greeks, ...byParameter].map(({ value }) => value).find(isError);
  const standIn = form.usesStandIn ? standInOf(form.model) : undefined;
  return (
    <>
      <dl className={mergeClasses(styles.figures, styles.card, styles.main)}>
        {figureOf({ name: "price", value: price }, styles.price, 7)}
        {greeks.map((greek) => figureOf(greek))}
      </dl>
      <dl className={styles.figures}>{byParameter.map((slope) => figureOf(slope))}</dl>
      <Hint>
        Greeks are per unit, not per point or per day. Vega is per unit of {form.model.vegaUnit}.
        {standIn && ` The others hold ${standIn.replaces} still, not ${standIn.partner}.`}
      </Hint>
      {missing && (
        <Notice intent="warning" title={missing.code}>
          {missing.message}
        </Notice>
      )}
      {warnings}
    </>
  );
}
