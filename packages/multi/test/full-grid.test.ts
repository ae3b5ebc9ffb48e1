import { full, linear } from "conformal-multi";
import { assertClose, generator, nearestNeighbour, refitted, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";

const { x, y } = generator(1).linearData(50, 1, 2);
const regionOf = async (options) =>
  (await (await full({ x, y, score: "l2", ...options })).predict([[0.3]]))[0];

describe("the automatic grid", () => {
  it("fits the region, whose box lies one step outside the accepted points", async () => {
    const region = await regionOf({});
    expect([region.kind, region.pValues.length, region.warnings]).toEqual(["grid", 10_000, []]);
    region.axes.forEach((axis, j) => {
      const accepted = region.points().map((point) => point.y[j]);
      const step = axis[1] - axis[0];
      assertClose(
        [region.lower[j], region.upper[j]],
        [Math.min(...accepted) - step, Math.max(...accepted) + step],
      );
      expect((region.upper[j] - region.lower[j]) / step).toBeGreaterThan(70);
    });
  });

  it("holds exactly the outcomes whose p-value is above alpha", async () => {
    const predictor = await full({ x, y, score: "mahalanobis" });
    const [region] = await predictor.predict([[0.3]]);
    for (const outcome of generator(2)
      .matrix(300, 2)
      .map((row) => row.map((value) => 3 * value))) {
      expect(region.contains(outcome)).toBe((await predictor.pValue([0.3], outcome)) > 0.1);
    }
  });

  it("errs only outward for a model that must be refitted", async () => {
    const [exact, refit] = [
      await regionOf({}),
      await regionOf({ model: refitted(linear()), grid: { points: 25 } }),
    ];
    expect(exact.points().every((point) => refit.contains(point.y))).toBe(true);
    expect(refit.contains(refit.upper)).toBe(false);
  });

  it("does not lose a thin region that lies between its points", async () => {
    const { normal } = generator(3);
    const thin = y.map(([a, b]) => [a, b, a + 0.37 * b + 1e-3 * normal()]);
    const predictor = await full({ x, y: thin, score: "mahalanobis", grid: { points: 10 } });
    const [region] = await predictor.predict([[0.3]]);
    const outcomes = times(400, () => [3 * normal(), 4 * normal()]).map(([a, b]) => [
      a,
      b,
      a + 0.37 * b,
    ]);
    const pValues = await Promise.all(outcomes.map((outcome) => predictor.pValue([0.3], outcome)));
    expect(pValues.filter((pValue) => pValue > 0.1).length).toBeGreaterThan(50);
    expect(outcomes.map((outcome) => region.contains(outcome))).toEqual(
      pValues.map((pValue) => pValue > 0.1),
    );
    expect(region.warnings.join()).toMatch(/too coarse/);
  });

  it("does not lose its main piece when far islands stretch it", async () => {
    const rows = times(20, (i) => Math.sin(i + 1));
    const outcomes = rows.map((t, i) => t + Math.exp(t) * Math.sin(i * i));
    const [region] = await (await full({ x: rows, y: outcomes, scaleModel: linear() })).predict([
      -0.75,
    ]);
    expect(region.contains(region.prediction)).toBe(true);
    expect(region.warnings.join()).toMatch(/too coarse/);
  });

  it("warns that a row of high leverage may have parts off the grid", async () => {
    const [region] = await (await full({ x, y, score: "l2" })).predict([[9]]);
    expect(region.warnings.join()).toMatch(/outlying parts/);
  });

  it("is unbounded, with a warning, for a model that interpolates", async () => {
    const region = await regionOf({ model: nearestNeighbour(), grid: { points: 5 } });
    expect([region.volume(), region.contains([1e9, 0])]).toEqual([Infinity, true]);
    expect(region.warnings.join()).toMatch(/follows nearly any outcome/);
  });
});

describe("the paper's grid", () => {
  it.each([
    ["misses", y.map((row) => row.map((value) => value + 1e6)), 1.25],
    ["cuts off", y, 0.3],
  ])(
    "says when it %s the region, and still gives a box that holds it",
    async (fault, outcomes, factor) => {
      const region = await regionOf({ y: outcomes, grid: { factor } });
      const automatic = await regionOf({ y: outcomes });
      expect(region.warnings.join()).toContain(`The grid ${fault} the region`);
      expect([region.lower, region.upper, region.volume()]).toEqual([
        automatic.lower,
        automatic.upper,
        automatic.volume(),
      ]);
      expect(region.axes[0][0]).toBe(-region.axes[0][99]);
    },
  );
});
