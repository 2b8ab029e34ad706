import { loadBundle } from "../support/bundle";

export const bundle = loadBundle();

/** Fails on an error in mid-table, since a refusal would be quick for the wrong reason. */
export async function timedCall(name, args) {
  const rows = await bundle.call(name, args);
  const [middle] = rows[rows.length >> 1];
  if (typeof middle !== "number") throw new Error(`${name} gave ${JSON.stringify(middle)}`);
  return rows;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

export const spaced = (first, last, count) =>
  Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1));
export const column = (values) => values.map((value) => [value]);
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

/** The microseconds of each run of each task. They take turns, so a busy machine slows them alike. */
export async function timeTasks(tasks, rounds = 21) {
  const times = tasks.map(() => []);
  for (let round = -Math.ceil(rounds / 4); round < rounds; round++) {
    for (const [i, task] of tasks.entries()) {
      const start = performance.now();
      await task(round);
      if (round >= 0) times[i].push(1000 * (performance.now() - start));
    }
  }
  return times;
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => String(row[i]).length)));
  console.log(`\n${title}`);
  for (const row of rows)
    console.log(row.map((cell, i) => String(cell)[i ? "padStart" : "padEnd"](widths[i])).join("   "));
}
