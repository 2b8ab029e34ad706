import type { Values } from "./fit-recipe";

export type Expression = (values: Values) => number;

/** From the loosest binding to the tightest. Each groups from the left, as in a worksheet. */
const OPERATORS: readonly Readonly<Record<string, (left: number, right: number) => number>>[] = [
  { "+": (left, right) => left + right, "-": (left, right) => left - right },
  { "*": (left, right) => left * right, "/": (left, right) => left / right },
  { "^": (left, right) => left ** right },
];

/** Reads a recipe's formula. There is no minus sign for a single term, which worksheets bind in their own way. */
export function compileFormula(text: string): Expression {
  const tokens: string[] = text.match(/[\w.]+|\S/g) ?? [];
  const malformed = (): Error => new Error(`Cannot read the formula ${text}.`);

  function operand(): Expression {
    const token = tokens.shift() ?? "";
    if (/^[a-z]\w*$/i.test(token)) return (values) => values[token];
    if (/^\d+(\.\d+)?$/.test(token)) return () => Number(token);
    if (token !== "(") throw malformed();
    const inner = expression(0);
    if (tokens.shift() !== ")") throw malformed();
    return inner;
  }

  function expression(level: number): Expression {
    if (level === OPERATORS.length) return operand();
    let result = expression(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[0])) {
      const apply = OPERATORS[level][tokens.splice(0, 1)[0]];
      const [left, right] = [result, expression(level + 1)];
      result = (values) => apply(left(values), right(values));
    }
    return result;
  }

  const formula = expression(0);
  if (tokens.length > 0) throw malformed();
  return formula;
}
