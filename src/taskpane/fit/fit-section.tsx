import { formatDateTime } from "../../time/date-time";
import { Spinner, Text } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../core/wording";
import type { QuoteSource } from "../calibrate/quotes/types";
import { Disclosure } from "../components/disclosure";
import { Facts } from "../components/facts";
import { Section } from "../components/layout";
import { Notice } from "../components/notice";
import { Warnings } from "../components/sentences";
import { SourcePicker } from "../components/source-picker";
import { formatNumber, formatPercent } from "../format";
import type { Calculator } from "../live/calculator";
import { type SharedFit, useSharedFit } from "./shared-fit";
import { useOpening } from "./use-opening";

const NO_FIT =
  "Fit a chain in the Calibrate tab, and its fit appears here. Or bring the block of cells that FIT.CALIBRATE or Write to workbook made.";

export async function sampleFit(calculator: Calculator): Promise<SharedFit> {
  return { fit: await calculator.enqueue((jobs) => jobs.sampleFit()), origin: "the synthetic sample" };
}

function Summary({ fit, origin }: SharedFit): ReactNode {
  const { insideSpread } = fit.figures;
  return (
    <>
      <Text weight="semibold" style={{ overflowWrap: "anywhere" }}>
        {fit.model}, from {origin}
      </Text>
      <Facts
        facts={{
          Underlying: fit.underlying,
          Date: fit.asOf && formatDateTime(fit.asOf),
          Spot: formatNumber(fit.spot, 6),
          Exercise: fit.exercise === "american" ? "American" : "European",
          "Inside the spread": typeof insideSpread === "number" ? formatPercent(insideSpread, 1) : null,
        }}
      />
    </>
  );
}

/** Says which fit is in use, and takes another. */
export function FitSection({ calculator }: { readonly calculator: Calculator }): ReactNode {
  const { shared, share } = useSharedFit();
  const { isBusy, error, open } = useOpening();

  async function read(pending: QuoteSource | Promise<QuoteSource>): Promise<SharedFit> {
    const { name, inputs } = await pending;
    return { fit: await calculator.enqueue((jobs) => jobs.readFit(inputs)), origin: name };
  }

  const picker = (
    <SourcePicker
      what="fit"
      hint={shared ? undefined : NO_FIT}
      onOpen={(source) => open(() => read(source), share)}
      onSample={() => open(() => sampleFit(calculator), share)}
    />
  );
  const warnings = shared?.fit.warnings ?? [];
  return (
    <Section title="Fit">
      {shared ? <Summary {...shared} /> : picker}
      {shared && (
        <div>
          {warnings.length > 0 && (
            <Disclosure title="What to know about it" aside={counted(warnings.length, "note")}>
              <Warnings items={warnings} />
            </Disclosure>
          )}
          <Disclosure title="Use another fit">{picker}</Disclosure>
        </div>
      )}
      {isBusy && <Spinner size="tiny" label="Reading the fit…" />}
      {error && <Notice intent="error">{error}</Notice>}
    </Section>
  );
}
