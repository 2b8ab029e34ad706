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

// A table's rows come in long runs of one date or expiry, so these three look a key up only where it changes.

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  let lastKey: Key | undefined;
  let group: Item[] | undefined;
  const list = arrayOf(items);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    const key = keyOf(item);
    if (key !== lastKey || !group) group = groups.get((lastKey = key));
    if (group) group.push(item);
    else groups.set(key, (group = [item]));
  }
  return groups;
}

export function distinct<Item>(items: Iterable<Item>): Item[] {
  const seen = new Set<Item>();
  const list = arrayOf(items);
  for (let i = 0; i < list.length; i++) if (i === 0 || list[i] !== list[i - 1]) seen.add(list[i]);
  return [...seen];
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
  return items.filter((item): item is Item => item !== null && item !== undefined);
}

/** 0 for no items. */
export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.reduce((count, item) => count + Number(test(item)), 0) / Math.max(items.length, 1);
}

/** At most `count` items, evenly spread: from the first to the last, or at the middles of `count` equal parts. */
export function thinned<Item>(
  items: readonly Item[],
  count: number,
  from: "ends" | "middles" = "ends",
): readonly Item[] {
  const { length } = items;
  if (length <= count) return items;
  return Array.from({ length: count }, (_, k) =>
    from === "ends"
      ? items[Math.round((k * (length - 1)) / Math.max(count - 1, 1))]
      : items[Math.floor(((k + 0.5) * length) / count)],
  );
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
