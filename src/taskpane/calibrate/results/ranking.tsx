import { makeStyles, Radio, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import { tieNotes } from "../../../calibration/results/ranking";
import { type FitChoice, OBJECTIVES } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { type Column, DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { breakable } from "../breakable";
import { formatNumber, formatPercent } from "../../format";
import { modelLabel } from "../../labels";
import type { FitSummary } from "./types";

const useStyles = makeStyles({
  radio: { margin: "-6px 0 -6px -8px" },
  label: { paddingRight: 0, fontSize: tokens.fontSizeBase200 },
  remark: {
    display: "block",
    marginTop: "-2px",
    paddingLeft: "28px",
    fontSize: tokens.fontSizeBase100,
    color: tokens.colorNeutralForeground3,
  },
});

export function formatError({ objective, error }: Pick<FitSummary, "objective" | "error">): string {
  return objective === "vol" ? formatPercent(error, 3) : formatNumber(error);
}

interface Props {
  /** Best first, and not empty. */
  readonly fits: readonly FitSummary[];
  /** The name of the radio buttons, which both tables share. */
  readonly group: string;
  readonly chosen: FitSummary;
  readonly onChoose: (model: string) => void;
}

function choiceOf(model: string): FitChoice | undefined {
  return FIT_CHOICES.find(({ name }) => name === model);
}

/** So that a share just short of all is not shown as 100%. */
export function formatShare(share: number | null): string {
  return share !== null && share > 0.9 && share < 1
    ? formatPercent(Math.min(share, 0.999), 1)
    : formatPercent(share, 0);
}

function FitTable({ label, fits, group, chosen, onChoose }: Props & { readonly label: string }): ReactNode {
  const styles = useStyles();
  const { objective } = chosen;
  const priceError: Column<FitSummary> = { header: "Price error", cell: (fit) => formatNumber(fit.priceError) };
  const volError: Column<FitSummary> = { header: "Vol error", cell: (fit) => formatPercent(fit.volError, 3) };
  const headers = { vol: volError.header, price: priceError.header, absolute: "Total error", spread: "Spread error" };
  const columns: Column<FitSummary>[] = [
    {
      header: "Model",
      isText: true,
      cell: ({ model, converged }) => (
        <>
          <Radio
            name={group}
            value={model}
            className={styles.radio}
            label={{ children: modelLabel(model), title: choiceOf(model)?.guide.goodFor, className: styles.label }}
            checked={model === chosen.model}
            onChange={() => onChoose(model)}
          />
          <span className={styles.remark}>
            {breakable(model)}
            {choiceOf(model)?.approximate && ", approximation"}
          </span>
          {!converged && <span className={styles.remark}>did not converge</span>}
        </>
      ),
    },
    { header: headers[objective], cell: (fit) => <strong>{formatError(fit)}</strong> },
    objective === "vol" ? priceError : volError,
    { header: "Fitted in spread", cell: (fit) => formatShare(fit.insideSpread) },
  ];
  return <DataTable label={label} columns={columns} items={fits} isMarked={(fit) => fit === chosen} />;
}

/** It has a shape of its own for each expiry, so a place among the models would mean nothing. */
export function SurfaceScores(props: Props): ReactNode {
  return (
    <>
      <FitTable label="Surface" {...props} />
      <Hint>The surface marks the chain, free of arbitrage. The models explain it with a few parameters.</Hint>
    </>
  );
}

export function Ranking(props: Props): ReactNode {
  const { fits } = props;
  const [{ objective, quotes }] = fits;
  const hasApproximation = fits.some(({ model }) => choiceOf(model)?.approximate);
  return (
    <>
      <FitTable label="Ranking" {...props} />
      <Hint>
        Ranked by the {OBJECTIVES[objective].toLowerCase()}, over {counted(quotes, "quote")}.
        {hasApproximation && " An approximation's error is its own, and not that of the model that it stands for."}
      </Hint>
      {tieNotes(fits).map((note) => (
        <Hint key={note}>{note}</Hint>
      ))}
    </>
  );
}
