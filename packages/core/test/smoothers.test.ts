import { expect, test } from "vitest";
import { otherRows, pickRows, rowRange } from "../dist/data/table.js";
import { gramOf } from "../dist/linear/cross-products.js";
import { project } from "../dist/linear/vectors.js";
import { linearSmoother } from "../dist/models/ridge/smoothers.js";
import { nonnegative } from "../dist/models/stack/nonnegative.js";
import { Twister } from "../dist/statistics/random.js";

const random = new Twister(1);
const table = (rows, columns) => ({
  rows,
  columns,
  data: new Float64Array(rows * columns).map(() => random.uniform() - 0.5),
});
const thirds = [0, 1, 2].map((fold) => rowRange(0, 19).filter((row) => row % 3 === fold));

test.each([
  ["single rows", 7, undefined],
  ["folds", 7, thirds],
  ["single rows", 30, undefined],
  ["folds", 30, thirds],
])("ridge leaves out %s as a refit does, with %i covariates", (_, columns, folds) => {
  const [x, y] = [table(19, columns), table(19, 2)];
  const { residuals } = linearSmoother(x, y, folds)(0.3);
  for (const held of folds ?? Array.from(rowRange(0, 19), (row) => Int32Array.of(row))) {
    const rest = otherRows(held, 19);
    const { coefficients } = linearSmoother(pickRows(x, rest), pickRows(y, rest))(0.3);
    const predicted = project(pickRows(x, held), coefficients).data;
    const expected = pickRows(y, held).data.map((value, at) => value - predicted[at]);
    for (const [at, value] of pickRows(residuals, held).data.entries()) {
      expect(value).toBeCloseTo(expected[at], 10);
    }
  }
});

test("the stack's weights meet the conditions of a constrained minimum", () => {
  for (let trial = 0; trial < 100; trial++) {
    const [gram, products] = [gramOf(table(5, 4)), table(1, 5).data];
    const weights = nonnegative(gram, products, new Float64Array(5).fill(0.2), 0.01);
    const pulls = project({ rows: 1, columns: 5, data: weights }, gram).data;
    weights.forEach((weight, k) => {
      const slope = products[k] - pulls[k] - 0.01 * (weight - 0.2);
      expect(weight).toBeGreaterThanOrEqual(0);
      expect(weight > 0 ? Math.abs(slope) : slope).toBeLessThan(1e-9);
    });
  }
});
