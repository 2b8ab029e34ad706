import type { ReactNode } from "react";
import { Section } from "../components/layout";
import type { PriceSetup } from "../price-setup";

export function PriceTab({ setup }: { readonly setup?: PriceSetup }): ReactNode {
  return <Section title="Price">{setup?.origin}</Section>;
}
