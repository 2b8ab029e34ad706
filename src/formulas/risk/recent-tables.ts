import type { Rows } from "../argument";

function isSame(one: Rows, other: Rows): boolean {
  const [height, width] = [one.length, one[0].length];
  if (other.length !== height || other[0].length !== width) return false;
  // Two fits nearly always differ early in the second column, where the underlying, the date and the spot are.
  for (let row = 0; row < height; row++) if (one[row][1] !== other[row][1]) return false;
  for (let row = 0; row < height; row++) {
    const [cells, others] = [one[row], other[row]];
    for (let column = 0; column < width; column++) if (cells[column] !== others[column]) return false;
  }
  return true;
}

/** What was read from the latest ranges. Excel sends a new copy with each call, so they are compared cell by cell. */
export class RecentTables<Value> {
  /** Newest first. */
  private readonly entries: { readonly rows: Rows; readonly value: Value }[] = [];

  constructor(private readonly capacity: number) {}

  find(rows: Rows): Value | undefined {
    const place = this.entries.findIndex((entry) => isSame(entry.rows, rows));
    if (place > 0) this.entries.unshift(...this.entries.splice(place, 1));
    return place < 0 ? undefined : this.entries[0].value;
  }

  keep(rows: Rows, value: Value): Value {
    // A program may edit its own rows and call again.
    if (this.entries.unshift({ rows: rows.map((cells) => [...cells]), value }) > this.capacity) this.entries.pop();
    return value;
  }
}
