/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = new Float64Array(values).sort();
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The least and the greatest. Spreading into Math.min overflows the stack on a long list. */
export function extent(values: readonly number[]): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** These helpers see arrays of every kind, and for those an iterator costs an object for each item. */
function arrayOf<Item>(items: Iterable<Item>): readonly Item[] {
  return Array.isArray(items) ? items : [...items];
}

// A table's rows come in long runs of one date or expiry, so these look a key up only where it changes.

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item, index: number) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  const list = arrayOf(items);
  let next = list.length > 0 ? keyOf(list[0], 0) : undefined;
  for (let start = 0, end = 1; start < list.length; start = end++) {
    const key = next as Key;
    while (end < list.length && (next = keyOf(list[end], end)) === key) end++;
    const group = groups.get(key);
    if (!group) groups.set(key, list.slice(start, end));
    else for (let i = start; i < end; i++) group.push(list[i]);
  }
  return groups;
}

/** The values that the items have, each once, in order of appearance. */
export function distinctOf<Item, Value>(items: readonly Item[], valueOf: (item: Item) => Value): Value[] {
  const seen = new Set<Value>();
  let last: Value | undefined;
  for (let i = 0; i < items.length; i++) {
    const value = valueOf(items[i]);
    if (value !== last || i === 0) seen.add((last = value));
  }
  return [...seen];
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  return distinctOf(arrayOf(items), (item) => item);
}

/** For the life of one reading, so the cache is bounded by its input. */
export function cached<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  let lastKey: Key | undefined;
  let lastValue: Value | undefined;
  return (key) => {
    if (key === lastKey && known.size > 0) return lastValue as Value;
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    lastKey = key;
    return (lastValue = value) as Value;
  };
}

/** The largest group's key. */
export function commonest<Item>(items: readonly Item[]): Item | undefined {
  return [...groupBy(items, (item) => item)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

export function present<Item>(items: readonly (Item | null | undefined)[]): Item[] {
  return presentOf(items, (item) => item);
}

/** The values of those items that have one. On a whole chain, `flatMap` takes ten times as long. */
export function presentOf<Item, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value | null | undefined,
): Value[] {
  const values: Value[] = [];
  for (let i = 0; i < items.length; i++) {
    const value = valueOf(items[i]);
    if (value !== null && value !== undefined) values.push(value);
  }
  return values;
}

/** The lists one after another. On long ones, `flat` takes ten times as long. */
export function concatenated<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (let i = 0; i < list.length; i++) all.push(list[i]);
  return all;
}

/** 0 for no items. */
export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let count = 0;
  for (let i = 0; i < items.length; i++) if (test(items[i])) count++;
  return count / Math.max(items.length, 1);
}

/** From the first item to the last, or at the middles of equal parts. */
type Spacing = "ends" | "middles";

/** At most `count` of the indices below `length`, evenly spread. */
export function evenIndices(length: number, count: number, from: Spacing = "ends"): number[] {
  const indices: number[] = [];
  const taken = Math.min(length, count);
  for (let k = 0; k < taken; k++) {
    indices.push(
      from === "ends"
        ? Math.round((k * (length - 1)) / Math.max(taken - 1, 1))
        : Math.floor(((k + 0.5) * length) / taken),
    );
  }
  return indices;
}

/** At most `count` items, evenly spread. */
export function thinned<Item>(items: readonly Item[], count: number, from?: Spacing): readonly Item[] {
  return items.length <= count ? items : evenIndices(items.length, count, from).map((index) => items[index]);
}

/** The first item whose measure is least. */
export function leastBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item | undefined {
  let best = 0;
  let least = Infinity;
  for (let i = 0; i < items.length; i++) {
    const size = measure(items[i]);
    if (!(size < least)) continue;
    best = i;
    least = size;
  }
  return items[best];
}

/** The two neighbours around `at`, in items that rise in position. It must lie between the first and the last. */
export function neighboursOf<Item>(
  items: readonly Item[],
  at: number,
  positionOf: (item: Item) => number,
): [Item, Item] {
  let [low, high] = [0, items.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (positionOf(items[middle]) <= at) low = middle;
    else high = middle;
  }
  return [items[low], items[high]];
}

/** Whether two items have the same measure. A set would make an object of each number. */
export function hasRepeats<Item>(items: readonly Item[], measure: (item: Item) => number): boolean {
  const sorted = new Float64Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[i] = measure(items[i]);
  sorted.sort();
  for (let i = 1; i < sorted.length; i++) if (sorted[i] === sorted[i - 1]) return true;
  return false;
}
