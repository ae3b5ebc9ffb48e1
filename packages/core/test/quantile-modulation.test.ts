import { expect, test } from "vitest";
import { quantileModulation } from "../dist/statistics/quantile-modulation.js";

const tableOf = (rows) => ({
  rows: rows.length,
  columns: rows[0].length,
  data: Float64Array.from(rows.flat()),
});
const exponential = Array.from({ length: 5000 }, (_, i) => -Math.log((i + 0.5) / 5000));

test("the quantile modulation finds the shortest interval of a skewed residual", () => {
  const { center, halfWidth } = quantileModulation(tableOf(exponential.map((r) => [r])), 0.1);
  expect(center[0] - halfWidth[0]).toBeCloseTo(0, 2);
  expect(center[0] + halfWidth[0]).toBeCloseTo(Math.log(10), 2);
});

test("it ignores the order of the rows, and gives a constant coordinate no width", () => {
  const rows = exponential.slice(0, 60).map((r, i) => [r, Math.sin(i), 3]);
  const modulation = quantileModulation(tableOf(rows), 0.2);
  expect(quantileModulation(tableOf(rows.toReversed()), 0.2)).toEqual(modulation);
  expect([modulation.center[2], modulation.halfWidth[2]]).toEqual([3, 0]);
});
