import { boosting, forest, kernelRidge, linear, split } from "conformal-multi";
import { assertFails, generator, times } from "conformal-test-utils";
import { describe, expect, test } from "vitest";

const random = generator(1);
const signal = ([a, b, c]) => [Math.sin(2 * a) + b * c, a * a];
const draw = (n) => {
  const x = times(n, () => times(5, () => 3 * random.uniform() - 1.5));
  return { x, y: x.map((row) => signal(row).map((value) => value + random.normal() / 5)) };
};
const [data, fresh, small] = [draw(900), draw(200), draw(40)];

function errorOf(model) {
  const predictions = model.fit(data.x, data.y).predict(fresh.x);
  const squares = predictions.flatMap((row, i) =>
    row.map((value, j) => (value - signal(fresh.x[i])[j]) ** 2),
  );
  return Math.sqrt(squares.reduce((sum, square) => sum + square) / squares.length);
}

describe.each(Object.entries({ forest, boosting, kernelRidge }))("%s", (_, model) => {
  test("finds bends and interactions", () => {
    expect(errorOf(model())).toBeLessThan(errorOf(linear()) / 2);
  });

  test("ignores the order of its rows, to the bit", () => {
    const x = small.x.map((row) => row.map(Math.round));
    const reversed = model().fit(x.toReversed(), small.y.toReversed());
    expect(reversed.predict(x)).toEqual(model().fit(x, small.y).predict(x));
  });

  test("takes two rows, constants, and more responses than rows", () => {
    expect(model().fit([1, 1], [3, 3]).predict([1, 9])).toEqual([[3], [3]]);
    const [row] = model().fit(small.x, random.matrix(40, 50)).predict([small.x[0]]);
    expect(row.filter(Number.isFinite)).toHaveLength(50);
  });

  test("refuses a gap, and an option that it lacks", async () => {
    await assertFails(() => model().fit([1, null], [1, 2]), "invalid-data", /x\[1\] is null/);
    await assertFails(() => model({ depth: 3 }), "invalid-option", /no option "depth"/);
  });
});

test("a seed repeats a forest, and another changes it", () => {
  const predictions = (seed) => forest({ seed }).fit(small.x, small.y).predict(small.x);
  expect(predictions(2)).toEqual(predictions(2));
  expect(predictions(2)).not.toEqual(predictions(3));
});

test("a scale model learns from residuals out of sample, not from a forest's close fit", async () => {
  const y = data.y.map(() => random.normal());
  const { scaleFit } = await split({
    x: data.x,
    y,
    model: forest(),
    scaleModel: linear(),
    seed: 1,
  });
  expect(scaleFit.predict([[0, 0, 0, 0, 0]])[0][0]).toBeGreaterThan(0.75);
});
