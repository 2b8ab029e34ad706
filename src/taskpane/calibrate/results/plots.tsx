import type { ReactNode } from "react";
import type { FittedModel } from "../../../calibration/types";
import type { Fit } from "../../../market/fit";
import { Section } from "../../components/layout";
import { Stepper } from "../../components/stepper";
import { modelLabel } from "../../labels";
import { expiryName, type Term } from "../quotes/types";
import { Events } from "./events";
import type { FactProps } from "./fact-fields";
import { Pairs } from "./pairs";
import { ResidualPlot } from "./residual-plot";
import { RichAndCheap } from "./rich-and-cheap";
import { SmilePlot } from "./smile-plot";
import { SmileTable } from "./smile-table";
import { SurfaceMap } from "./surface-map";
import { DensityPlot, FitSmilePlot } from "./surface-plots";
import { CurvePlots, TermStructurePlot } from "./term-plots";

interface Props extends FactProps {
  readonly fit: Fit;
  /** The day's fits with their quotes, which a saved run lacks. */
  readonly fits?: readonly FittedModel[];
  readonly expiries: readonly Term[];
  /** The one of them in view. */
  readonly expiry: Term;
  readonly onExpiry: (years: number) => void;
}

/** The chosen fit as a whole, at one expiry, and by expiry. */
export function Plots({ fit, fits, expiries, expiry, onExpiry, typed, onChange }: Props): ReactNode {
  const whole = fits?.find(({ model }) => model === fit.model);
  const marks = fits?.find(({ surface }) => surface);
  const index = expiries.indexOf(expiry);
  const inView = { fit, years: expiry.years, name: expiryName(expiry) };
  const stepper = (
    <Stepper
      label="Expiry"
      names={expiries.map(expiryName)}
      index={index}
      onChange={(next) => onExpiry(expiries[next].years)}
    />
  );
  return (
    <>
      <Pairs>
        <Section title="Smile" action={stepper}>
          {fits && whole ? <SmilePlot fits={fits} chosen={whole} expiry={index} /> : <FitSmilePlot {...inView} />}
        </Section>
        {fit.surface && (
          <Section title="Whole surface">
            <SurfaceMap fit={fit} expiries={expiries} fitted={whole} />
          </Section>
        )}
        {whole && marks && whole !== marks && (
          <Section title={`Rich and cheap under ${modelLabel(whole.model)}`}>
            <RichAndCheap fit={whole} surface={marks} />
          </Section>
        )}
      </Pairs>
      <Pairs>
        {whole && (
          <Section title="Residuals">
            <ResidualPlot fit={whole} expiry={index} />
          </Section>
        )}
        {fit.surface && (
          <Section title={`Density, ${inView.name}`}>
            <DensityPlot {...inView} />
          </Section>
        )}
      </Pairs>
      <Pairs>
        <Section title="Term structure">
          <TermStructurePlot fit={fit} expiries={expiries} fitted={whole} />
          {fit.surface && <Events fit={fit} typed={typed} onChange={onChange} />}
        </Section>
        <Section title="By expiry">
          <SmileTable fit={fit} expiries={expiries} />
        </Section>
      </Pairs>
      <Section title="Curves">
        <Pairs>
          <CurvePlots curves={fit.curves} />
        </Pairs>
      </Section>
    </>
  );
}
