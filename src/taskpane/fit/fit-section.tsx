import { Button, Spinner, Text } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { counted } from "../../core/wording";
import { formatDateTime } from "../../time/date-time";
import type { TableSource } from "../sources/source";
import { Disclosure } from "../components/disclosure";
import { Facts } from "../components/facts";
import { Section } from "../components/layout";
import { Notice } from "../components/notice";
import { Warnings } from "../components/sentences";
import { SourcePicker } from "../components/source-picker";
import { formatNumber, formatPercent } from "../format";
import { dynamicsLabel, modelLabel } from "../labels";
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
        {modelLabel(fit.model)}, from {origin}
      </Text>
      <Facts
        facts={{
          Underlying: fit.underlying,
          Date: fit.asOf && formatDateTime(fit.asOf),
          Spot: formatNumber(fit.spot, 6),
          Exercise: fit.exercise === "american" ? "American" : "European",
          Dynamics: fit.dynamics === "strike" ? null : dynamicsLabel(fit.dynamics),
          Events: fit.events.map(formatDateTime).join(", "),
          "Fitted quotes in spread": typeof insideSpread === "number" ? formatPercent(insideSpread, 1) : null,
        }}
      />
    </>
  );
}

function OutdatedNotice({ fit, origin, run, source, problem }: SharedFit): ReactNode {
  const { share, openWithFit } = useSharedFit();
  // Under a live feed the cells never stand still, so the user may keep the fit as it was. Its name then says so.
  const keep = (): void => share({ fit, origin: run || source ? `${origin} (out of date)` : origin });
  const actions = (
    <>
      {run && (
        <Button size="small" appearance="primary" onClick={() => openWithFit("Calibrate")}>
          Go to Calibrate
        </Button>
      )}
      <Button size="small" onClick={keep}>
        Use the old fit
      </Button>
    </>
  );
  return (
    <Notice intent="warning" title={`The fit from ${origin} is out of date.`} actions={actions}>
      {problem}
    </Notice>
  );
}

/** Says which fit is in use, or why it is out of date, and takes another. */
export function FitSection({ calculator }: { readonly calculator: Calculator }): ReactNode {
  const { shared, outdated, share } = useSharedFit();
  const { isBusy, error, open } = useOpening();

  async function read(pending: TableSource | Promise<TableSource>): Promise<SharedFit> {
    const source = await pending;
    try {
      return { fit: await calculator.enqueue((jobs) => jobs.readFit(source.inputs)), origin: source.name, source };
    } catch (refusal) {
      if (shared) share({ ...shared, problem: "The fit that was to replace it could not be read." });
      throw refusal;
    }
  }

  const picker = (
    <SourcePicker
      what="fit"
      hint={shared || outdated ? undefined : NO_FIT}
      onOpen={(source) => open(() => read(source), share)}
      onSample={() => open(() => sampleFit(calculator), share)}
    />
  );
  const warnings = shared?.fit.warnings ?? [];
  return (
    <Section title="Fit">
      {outdated && <OutdatedNotice {...outdated} />}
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
