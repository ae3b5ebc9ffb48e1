import {
  calibrate,
  cvPlus,
  full,
  jackknife,
  jackknifePlus,
  linear,
  mean,
  multiSplit,
  split,
} from "conformal-multi";
import {
  assertClose,
  generator,
  lacksOutsideData,
  nearestNeighbour,
  outsideTable,
  shareCovered,
  times,
} from "conformal-test-utils";
import { describe, expect, it } from "vitest";

const methods = Object.entries({
  split: (data) => split({ ...data, seed: 1 }),
  jackknife,
  jackknifePlus,
  cvPlus: (data) => cvPlus({ ...data, seed: 1 }),
  multiSplit: (data) => multiSplit({ ...data, seed: 1, splits: 9 }),
  full,
});
const widths = (region) => region.upper.map((end, j) => end - region.lower[j]);
const regionOf = async (method, data, row) => (await (await method(data)).predict([row]))[0];
const { x, y } = generator(1).linearData(60, 2, 2);
const row = [0.2, -0.4];

describe.each(methods)("%s", (name, method) => {
  describe.each(["max", "l2", "mahalanobis"])("with the %s score", (score) => {
    const plain = () => regionOf(method, { x, y, score }, row);

    it("moves with responses near a million", async () => {
      const far = await regionOf(method, { x, y: y.map((r) => r.map((v) => v + 1e6)), score }, row);
      assertClose(
        far.upper.map((end) => end - 1e6),
        (await plain()).upper,
        1e-6,
      );
    });

    it("scales with responses of any size", async () => {
      const scaled = await regionOf(
        method,
        { x, y: y.map(([a, b]) => [a * 1e-30, b * 1e30]), score },
        row,
      );
      assertClose([scaled.upper[0] * 1e30, scaled.upper[1] * 1e-30], (await plain()).upper, 1e-8);
    });

    it("takes a Unix time as covariate", async () => {
      const at = (start) =>
        regionOf(method, { x: x.map((r, i) => [...r, start + i]), y, score }, [...row, start + 30]);
      assertClose((await at(1.7e9)).upper, (await at(0)).upper);
    });

    it("drops a duplicate column, with a warning", async () => {
      const predictor = await method({ x: x.map((r) => [...r, r[0]]), y, score });
      assertClose((await predictor.predict([[...row, row[0]]]))[0].upper, (await plain()).upper);
      expect(predictor.warnings.join()).toContain("x[*][2]");
    });

    it("pinches on a constant response and leaves the other as it would be alone", async () => {
      const region = await regionOf(method, { x, y: y.map(([a]) => [a, 0.1]), score }, row);
      const alone = await regionOf(method, { x, y: y.map(([a]) => a), score }, row);
      assertClose(widths(region), [widths(alone)[0], 0], 1e-5, 0.1);
      expect(region.contains([region.prediction[0], 0.1])).toBe(true);
    });
  });

  it("gives a point when every response is constant", async () => {
    const region = await regionOf(method, { x, y: y.map(() => [0, 3]) }, row);
    assertClose(
      [region.lower, region.upper],
      [
        [0, 3],
        [0, 3],
      ],
      1e-12,
    );
    expect(region.contains([0, 3])).toBe(true);
  });

  it("copes with more covariates than rows", async () => {
    const wide = generator(2).linearData(41, 60, 2);
    const region = await regionOf(method, { x: wide.x.slice(1), y: wide.y.slice(1) }, wide.x[0]);
    expect(
      widths(region).every((width) =>
        method === full ? width === Infinity : width > 1 && width < 1e4,
      ),
    ).toBe(true);
  });

  it("keeps a constant response modest, with more covariates than rows", async () => {
    const random = generator(6);
    for (let trial = 0; trial < 5; trial++) {
      const wide = random.linearData(41, 60, 1);
      const data = { x: wide.x.slice(1), y: wide.y.slice(1).map(([a]) => [a, 3]) };
      const [free, constant] = widths(await regionOf(method, data, wide.x[0]));
      // Each fit reaches less far along the constant axis. Between fits the other's centre moves,
      // so only with a single fit does that order carry over to the widths.
      const hasOneFit = ["split", "jackknife", "full"].includes(name);
      expect(constant).toBeLessThanOrEqual(hasOneFit ? free : 1e4);
    }
  });

  it("keeps outcomes whose scores tie with the radius", async () => {
    const ratings = times(60, (i) => [0.1 + (i % 2) * 0.6, 1000.3 + (i % 3 === 0 ? 0.7 : 0)]);
    const region = await regionOf(method, { x, y: ratings, model: mean() }, row);
    expect(
      shareCovered(
        ratings.map(() => region),
        ratings,
      ),
    ).toBe(1);
    expect(Math.max(...widths(region))).toBeLessThan(3);
  });
});

describe("too few rows", () => {
  const first = (n) => ({ x: x.slice(0, n), y: y.slice(0, n) });
  const train = times(10, (i) => i);

  it.each([
    ["split", (n) => split({ ...first(10 + n), train })],
    ["jackknife", (n) => jackknife({ ...first(n), model: mean() })],
    ["jackknife+", (n) => jackknifePlus({ ...first(n), model: mean() })],
    ["CV+", (n) => cvPlus({ ...first(n), model: mean() })],
    ["full", (n) => full({ ...first(n), model: mean(), modulation: "identity" })],
    [
      "full on a grid",
      (n) => full({ ...first(n), model: mean(), modulation: "identity", grid: { points: 20 } }),
    ],
    [
      "calibrate",
      (n) => calibrate({ y: first(n).y, predicted: first(n).x, modulation: "identity" }),
    ],
  ])(
    "for %s: nine give a finite region, eight an unbounded one and a warning",
    async (_, method) => {
      const [nine, eight] = [await method(9), await method(8)];
      const [[finite], [unbounded]] = [await nine.predict([row]), await eight.predict([row])];
      expect(finite.volume()).toBeLessThan(Infinity);
      expect([...nine.warnings, ...finite.warnings]).toEqual([]);
      expect([unbounded.lower, unbounded.upper]).toEqual([
        [-Infinity, -Infinity],
        [Infinity, Infinity],
      ]);
      for (const { warnings } of [eight, unbounded])
        expect(warnings.join()).toMatch(/at least 9 .*are 8/);
    },
  );

  it.each(["vote", "depth"])(
    "for multi split by %s: the warning counts at each split's own level",
    async (rule) => {
      const predictor = await multiSplit({ ...first(36), rule, tau: 0.5, seed: 1 });
      const [region] = await predictor.predict([row]);
      expect(region.volume()).toBe(Infinity);
      expect(region.warnings.join()).toMatch(/at least 19 calibration rows, and there are 18/);
    },
  );

  it("for the covariance: it is shrunk, with a warning", async () => {
    const wide = generator(3).linearData(24, 1, 14);
    const predictor = await split({ ...wide, score: "mahalanobis", seed: 1 });
    expect(predictor.warnings.join()).toMatch(/shrunk/);
    expect(Math.max(...widths((await predictor.predict([[0]]))[0]))).toBeLessThan(500);
  });
});

it("a constant response stays pinched beside a model that nearly interpolates", async () => {
  const overfitted = {
    fit(rows, outcomes) {
      const { predict } = nearestNeighbour().fit(rows, outcomes);
      return { predict: (some) => predict(some).map(([a, b], i) => [a + 0.01 * some[i][0], b]) };
    },
  };
  const region = await regionOf(
    split,
    { x, y: y.map(([a]) => [a, 7]), model: overfitted, seed: 1 },
    row,
  );
  assertClose([region.lower[1], region.upper[1]], [7, 7], 1e-12);
});

it("a rare claim in large units does not blow up a rate in small ones, and gives a warning", async () => {
  const outcomes = times(20, (i) => [0.01 * Math.sin(i + 1), i < 5 || i % 4 ? 0 : 5000 + i]);
  const predictor = await calibrate({
    y: outcomes,
    predicted: outcomes.map(() => [0, 0]),
    train: [0, 1, 2, 3, 4],
  });
  const [region] = await predictor.predict([[0, 0]]);
  expect(region.upper[0]).toBeLessThan(0.5);
  expect(region.contains([0, 5016])).toBe(true);
  expect(predictor.warnings.join()).toContain("constant in y[*][1]");
});

it("a prediction that overflows is unbounded, and a volume that does is not NaN", async () => {
  const predictor = await split({
    x: x.map(([a]) => a * 1e-150),
    y: y.map(([a]) => a * 1e90),
    seed: 1,
  });
  const [lost, usual] = await predictor.predict([1e100, 0]);
  expect([lost.lower, lost.upper, lost.contains(0)]).toEqual([[-Infinity], [Infinity], true]);
  expect(lost.warnings.join()).toContain("past the range of numbers");
  expect(usual.volume()).toBeLessThan(Infinity);
  const wide = generator(5)
    .matrix(20, 400)
    .map((outcome) => [...outcome.map((value) => 100 * value), 0]);
  expect((await regionOf(jackknife, { x: x.slice(0, 20), y: wide }, row)).volume()).toBe(0);
});

it("a response that only the training rows hold constant does not blow up the others", async () => {
  const rare = y.map(([a], i) => [a, i >= 54 ? 1 : 0]);
  const train = times(30, (i) => i);
  const region = await regionOf(split, { x, y: rare, train }, row);
  const alone = await regionOf(split, { x, y: rare.map(([a]) => a), train }, row);
  expect(region.contains([region.prediction[0], 1])).toBe(true);
  expect(widths(region)[0] / widths(alone)[0]).toBeLessThan(10);
});

it.each(methods.slice(0, 5))(
  "%s gives a model that interpolates a sensible width, in any units",
  async (_, method) => {
    const data = generator(4).linearData(400, 1, 2);
    const scaled = data.y.map(([a, b]) => [a * 1e-3, b * 1e3]);
    const predictor = await method({
      x: data.x.slice(0, 100),
      y: scaled.slice(0, 100),
      model: nearestNeighbour(),
    });
    const regions = await predictor.predict(data.x.slice(100));
    expect(shareCovered(regions, scaled.slice(100))).toBeGreaterThan(0.8);
    // The noise has standard deviations 1.4 and 2.1, and a neighbour's noise adds as much again.
    expect(widths(regions[0])[0] * 1e3).toBeLessThan(15);
    expect(widths(regions[0])[1] * 1e-3).toBeLessThan(22);
  },
);

describe.skipIf(lacksOutsideData).each([
  ["energy", 2],
  ["water-quality", 14],
])("the %s data", (name, q) => {
  it.each(methods)("get finite regions from %s that cover held-out rows", async (_, method) => {
    const rows = outsideTable(name);
    // Whole-number names sort first in an object, and those are the responses of water-quality.
    const isResponse = (column) => /^Y?\d+$/.test(column);
    const pick = (wanted) =>
      rows.map((r) =>
        Object.keys(r)
          .filter((column) => isResponse(column) === wanted)
          .map((column) => r[column]),
      );
    const [allX, allY] = [pick(false), pick(true)];
    const part = (list, held) => list.filter((_, i) => (i % 5 === 0) === held);
    const regions = await (
      await method({ x: part(allX, false), y: part(allY, false), model: linear() })
    ).predict(part(allX, true));
    expect(regions[0].lower).toHaveLength(q);
    expect(Math.max(...regions.flatMap(widths))).toBeLessThan(30);
    expect(shareCovered(regions, part(allY, true))).toBeGreaterThan(0.83);
  });
});
