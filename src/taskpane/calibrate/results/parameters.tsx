import type { ReactNode } from "react";
import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import { STATUS_WORDS } from "../../../reports/calibration";
import { DataTable } from "../../components/data-table";
import { Hint } from "../../components/layout";
import { formatNumber } from "../../format";
import type { FitSummary } from "./types";

export function ParameterTable({ fit }: { readonly fit: FitSummary }): ReactNode {
  const { model, parameters, standardErrors, status } = fit;
  const meanings = FIT_CHOICES.find(({ name }) => name === model)?.parameters;
  const uncertainty = (name: string): ReactNode => {
    const figure = standardErrors[name] === null ? "" : `± ${formatNumber(standardErrors[name], 2)}`;
    return (
      <>
        {status[name] !== "fitted" && <Hint>{STATUS_WORDS[status[name]]}</Hint>} {figure}
      </>
    );
  };
  return (
    <DataTable
      label="Parameters"
      items={Object.keys(parameters)}
      columns={[
        {
          header: "Parameter",
          isText: true,
          cell: (name) => <span title={meanings?.find((parameter) => parameter.name === name)?.meaning}>{name}</span>,
        },
        { header: "Value", cell: (name) => <strong>{formatNumber(parameters[name], 5)}</strong> },
        { header: "Standard error", cell: uncertainty },
      ]}
    />
  );
}
