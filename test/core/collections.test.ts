import fc from "fast-check";
import { concatenated, distinctOf, evenIndices, groupBy, presentOf } from "../../src/core/collections";

const KEYS = fc.array(fc.constantFrom(1, 1, 1, 2, "1", null, undefined, NaN));
const check = (property) => fc.assert(fc.property(KEYS, property), { seed: 2, numRuns: 200 });

test("groups keep the order of their keys and of their items, in runs or not", () => {
  check((keys) => {
    const indices = [...keys.keys()];
    const expected = [...new Set(keys)].map((key) => [key, indices.filter((i) => Object.is(keys[i], key))]);
    expect([...groupBy(indices, (i) => keys[i])]).toEqual(expected);
  });
});

test("the quick forms of a set, a filter and a join give what the plain ones do", () => {
  check((keys) => {
    const items = keys.map((key) => ({ key }));
    expect(distinctOf(items, ({ key }) => key)).toEqual([...new Set(keys)]);
    expect(presentOf(items, ({ key }) => key)).toEqual(keys.filter((key) => key !== null && key !== undefined));
    expect(concatenated([keys, [], keys])).toEqual([...keys, ...keys]);
  });
});

test("even indices reach both ends, or the middles of equal parts, and never repeat", () => {
  expect(evenIndices(9, 3)).toEqual([0, 4, 8]);
  expect(evenIndices(9, 3, "middles")).toEqual([1, 4, 7]);
  expect([evenIndices(3, 9), evenIndices(3, 9, "middles"), evenIndices(0, 9)]).toEqual([[0, 1, 2], [0, 1, 2], []]);
});
