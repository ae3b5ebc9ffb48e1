import { generator, times } from "conformal-test-utils";
import { expect, test } from "vitest";
import { pack, unpack } from "../dist/saving/packing.js";

const random = generator(1);
const edges = [0, 63, 64, 1727, 1728, 2 ** 31 - 1];
const odd = [0, Number.NaN, Infinity, -Infinity, 0.5];

test.each([
  ["$counts", Int32Array.from([...edges, ...times(99, () => 1500 * random.uniform())])],
  ["$steps", Int32Array.from([...edges, ...edges.map((edge) => ~edge), 0, -1])],
  ["$steps", Int32Array.from(times(99, (i) => 5000 + i))],
  ["$single", Float64Array.from([...odd, -0, ...times(99, () => Math.fround(random.normal()))])],
  ["$double", Float64Array.from([...odd, -0, Number.MIN_VALUE, ...times(99, random.normal)])],
  ["$double", Float64Array.from(times(99, (i) => [0, -0, 0.1][i % 3]))],
  ["$levels", Float64Array.from(times(99, (i) => [...odd, 0.1][i % 6]))],
])("numbers come back from %s as they were, with nothing to escape (case %#)", (kind, values) => {
  const text = JSON.stringify(pack(values));
  expect(text).not.toMatch(/[\\<]/);
  expect(JSON.parse(text)).toHaveProperty([kind]);
  expect(unpack(JSON.parse(text))).toStrictEqual(values);
});
