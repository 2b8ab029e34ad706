import { Button } from "@fluentui/react-components";
import { CalculatorRegular } from "@fluentui/react-icons/svg/calculator";
import { ShieldRegular } from "@fluentui/react-icons/svg/shield";
import type { ReactNode } from "react";
import type { FittedModel, ReportEntry } from "../../../calibration/types";
import { WriteButton } from "../../components/write-button";
import { blockSheet } from "../../fit/block-sheet";
import { type SharedFit, useSharedFit } from "../../fit/shared-fit";
import { Calculator } from "../../live/calculator";
import type { PriceSetup } from "../../price-setup";
import type { SheetPlan } from "../../workbook/plan";
import { fitSheet } from "../sheets/fit-sheet";
import { smileSheets } from "../sheets/smile-sheet";
import { priceSetupOf } from "./day-fit";
import type { DayResult, FitSummary } from "./types";

const calculator = new Calculator();

interface Props {
  readonly shared: SharedFit;
  /** Changes whenever the sheets would. */
  readonly subject: unknown;
  readonly day: DayResult;
  readonly chosen: FitSummary;
  /** These two have the quotes, which a saved run lacks. */
  readonly entry?: ReportEntry;
  readonly whole?: FittedModel;
  /** The one in view. */
  readonly expiry: DayResult["expiries"][number];
  readonly isOutdated: boolean;
  readonly onPrice: (setup: PriceSetup) => void;
}

/** Takes the chosen fit to a sheet or to another tab. */
export function FitActions({
  shared,
  subject,
  day,
  chosen,
  entry,
  whole,
  expiry,
  isOutdated,
  onPrice,
}: Props): ReactNode {
  const { share, openWithFit } = useSharedFit();

  async function sheets(): Promise<SheetPlan[]> {
    if (!entry || !whole) return smileSheets(calculator.until(), shared, day.expiries);
    const sheet = await fitSheet(calculator.until(), entry, whole, shared.fit);
    return whole.surface ? [sheet] : [sheet, blockSheet(shared).sheet];
  }

  function openIn(tab: "Price" | "Risk"): void {
    share(shared);
    const setup = tab === "Price" && !isOutdated && priceSetupOf(day, chosen, expiry);
    if (setup) onPrice({ ...setup, run: shared.run });
    else openWithFit(tab);
  }

  return (
    <WriteButton label="Write to workbook" downloadLabel="Download sheet" subject={subject} sheets={sheets}>
      <Button icon={<CalculatorRegular />} onClick={() => openIn("Price")}>
        Price
      </Button>
      <Button icon={<ShieldRegular />} onClick={() => openIn("Risk")}>
        Risk
      </Button>
    </WriteButton>
  );
}
