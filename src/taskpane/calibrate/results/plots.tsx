import { type ReactNode, useMemo } from "react";
import { Surface } from "../../../market/surface/surface";
import type { FittedModel } from "../../../calibration/types";
import { forwardAt } from "../../../market/curves";
import { Section } from "../../components/layout";
import { Stepper } from "../../components/stepper";
import { expiryName } from "../quotes/types";
import { Pairs } from "./pairs";
import { ResidualPlot } from "./residual-plot";
import { RichAndCheap } from "./rich-and-cheap";
import { SmilePlot } from "./smile-plot";
import { DensityPlot, SurfaceSmilePlot } from "./surface-plots";
import { CurvePlots, TermStructurePlot } from "./term-plots";
import type { DayResult, FitResult } from "./types";

interface Props {
  readonly day: DayResult;
  readonly chosen: FitResult;
  /** The day's fits with their quotes, which a saved run lacks. */
  readonly fits?: readonly FittedModel[];
  /** The index of the expiry in view. */
  readonly expiry: number;
  readonly onExpiry: (index: number) => void;
}

/** The chosen fit at one expiry, and then the whole chain. */
export function Plots({ day, chosen, fits, expiry, onExpiry }: Props): ReactNode {
  const { curves, expiries } = day;
  const slices = day.fits.find((fit) => fit.surface)?.surface;
  const surface = useMemo(() => slices && new Surface(slices), [slices]);
  const whole = fits?.find(({ model }) => model === chosen.model);
  const marks = fits?.find((fit) => fit.surface);
  const { years } = expiries[expiry];
  const name = expiryName(expiries[expiry]);
  const inView = surface && curves && chosen.surface && { surface, forward: forwardAt(curves, years), years, name };
  const stepper = <Stepper label="Expiry" names={expiries.map(expiryName)} index={expiry} onChange={onExpiry} />;
  return (
    <Pairs>
      {(whole || inView) && (
        <Section title="Smile" action={stepper}>
          {fits && whole ? (
            <SmilePlot fits={fits} chosen={whole} expiry={expiry} />
          ) : (
            inView && <SurfaceSmilePlot {...inView} />
          )}
        </Section>
      )}
      {inView && (
        <Section title={`Density, ${name}`}>
          <DensityPlot {...inView} />
        </Section>
      )}
      {whole && (
        <Section title="Residuals">
          <ResidualPlot fit={whole} expiry={expiry} />
        </Section>
      )}
      {whole && marks && whole !== marks && (
        <Section title={`Rich and cheap under ${whole.model}`}>
          <RichAndCheap fit={whole} surface={marks} />
        </Section>
      )}
      {surface && (
        <Section title="Term structure">
          <TermStructurePlot surface={surface} expiries={expiries} fit={whole} />
        </Section>
      )}
      {curves && (
        <Section title="Curves">
          <CurvePlots curves={curves} />
        </Section>
      )}
    </Pairs>
  );
}
