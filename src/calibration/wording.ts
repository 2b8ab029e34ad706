/** Such as "a, b and c". */
export function listOf(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
}

/** Such as "1 quote" or "3 quotes". */
export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** To a few significant digits, with no trailing zeros. */
export function rounded(value: number, digits = 4): string {
  const near = Number(value.toPrecision(digits));
  return Math.abs(near) >= 1e7 ? near.toExponential() : String(near);
}
