// The tables of totals and of explained gains, as the formulas, the pane and the command line all show them.
import type { Grouped } from "../risk/groups";

/** As "cash delta". */
export function headerOf(figure: string): string {
  return figure.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
}

/** A header, a row for each group, and the total. */
export function groupedRows<Name extends string>({ by, groups, total }: Grouped<Name>): (string | number)[][] {
  const names = Object.keys(total) as Name[];
  return [
    [by, ...names.map(headerOf)],
    ...[...groups, { ...total, group: "total" }].map((figures) => [
      figures.group,
      ...names.map((name) => figures[name]),
    ]),
  ];
}
