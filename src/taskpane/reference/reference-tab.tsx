import type { ReactNode } from "react";
import { Section } from "../components/layout";

export function ReferenceTab(): ReactNode {
  return <Section title="Formulas">{null}</Section>;
}
