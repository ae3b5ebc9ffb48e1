import {
  calibrate,
  cvPlus,
  evaluate,
  full,
  jackknife,
  jackknifePlus,
  linear,
  mean,
  multiSplit,
  perResponse,
  split,
} from "conformal-multi";
import { assertClose, deepFreeze, generator, refitted, times } from "conformal-test-utils";
import { Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";

const { x, y } = deepFreeze(generator(1).linearData(60, 2, 2));
const xNew = deepFreeze([
  [0.2, -0.4],
  [1, 1],
]);
const bounds = async (predictor, rows = xNew) =>
  (await (await predictor).predict(rows)).map((region) => [region.lower, region.upper]);

describe.each([
  ["split", (data) => split({ ...data, seed: 0 })],
  ["jackknife", jackknife],
  ["jackknifePlus", jackknifePlus],
  ["cvPlus", (data) => cvPlus({ ...data, seed: 0 })],
  ["multiSplit", (data) => multiSplit({ ...data, seed: 0, splits: 5 })],
  ["full", (data) => full({ ...data, grid: { points: 12 } })],
])("%s", (name, method) => {
  it("says what it is, and gives no regions for no rows", async () => {
    const predictor = await method({ x, y });
    expect(predictor).toMatchObject({ method: name, alpha: 0.1, warnings: [] });
    expect(await predictor.predict([])).toEqual([]);
  });

  it("takes a Matrix, typed rows, and a plain list for one column", async () => {
    const expected = await bounds(method({ x, y }));
    expect(await bounds(method({ x: new Matrix(x), y: new Matrix(y) }), new Matrix(xNew))).toEqual(
      expected,
    );
    expect(await bounds(method({ x: x.map((row) => Float64Array.from(row)), y }))).toEqual(
      expected,
    );
    const column = (rows) => rows.map((row) => row[0]);
    const boxed = (rows) => rows.map((row) => [row[0]]);
    expect(await bounds(method({ x: column(x), y: column(y) }), column(xNew))).toEqual(
      await bounds(method({ x: boxed(x), y: boxed(y) }), boxed(xNew)),
    );
  });

  it("hands an async model its own rows, and survives what it does to the lists", async () => {
    const records = (rows) => rows.map((values) => ({ values }));
    const model = {
      async fit(rows, outcomes) {
        const fit = linear().fit(
          rows.splice(0).map((row) => row.values),
          outcomes,
        );
        for (const outcome of outcomes) outcome.fill(Number.NaN);
        return {
          predict: async (some) => new Matrix(fit.predict(some.splice(0).map((row) => row.values))),
        };
      },
    };
    assertClose(
      await bounds(method({ x: records(x), y, model }), records(xNew)),
      await bounds(method({ x, y })),
    );
  });

  it("keeps its results when the caller changes the data afterwards", async () => {
    const data = structuredClone({ x, y });
    const predictor = await method(data);
    for (const row of [...data.x, ...data.y]) row.fill(0);
    expect(await bounds(predictor)).toEqual(await bounds(method({ x, y })));
  });

  it.each([linear(), refitted(linear())])(
    "reports progress up to the total, in fitting and in predicting",
    async (model) => {
      const seen = [];
      const isSteady = () => {
        const reports = seen.splice(0);
        return (
          reports.every(({ done }, i) => done > (reports[i - 1]?.done ?? 0)) &&
          reports.at(-1).done === reports.at(-1).total
        );
      };
      const predictor = await method({
        x,
        y,
        model,
        onProgress: (progress) => seen.push(progress),
      });
      expect(isSteady()).toBe(true);
      await predictor.predict(xNew);
      expect(isSteady()).toBe(true);
    },
  );

  it("rejects with the signal's reason, even while a model hangs", async () => {
    await expect(method({ x, y, signal: AbortSignal.abort("enough") })).rejects.toBe("enough");
    const model = { fit: () => new Promise(() => {}) };
    await expect(method({ x, y, model, signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
  });
});

it("split gives the same regions from many rows read in place as from a copy", async () => {
  const tall = deepFreeze(generator(7).linearData(10_003, 3, 2));
  // The second design is too collinear for normal equations.
  for (const rows of [tall.x, tall.x.map((row) => [...row, row[0]])]) {
    const data = { x: rows, y: tall.y, seed: 1 };
    const [inPlace, copied] = [
      await split(data),
      await split({ ...data, model: refitted(linear()) }),
    ];
    assertClose(await bounds(inPlace, rows), await bounds(copied, rows), 1e-12, 1);
    await expect(
      split({ ...data, x: rows.with(9000, rows[0].with(1, Number.NaN)) }),
    ).rejects.toThrow("x[9000][1] is NaN");
  }
});

it("a timer can stop a long run of synchronous refits", async () => {
  const predictor = await full({
    x,
    y,
    model: refitted(linear()),
    grid: { points: 500 },
    signal: AbortSignal.timeout(300),
  });
  await expect(predictor.predict(times(100, () => [0, 0]))).rejects.toMatchObject({
    name: "TimeoutError",
  });
});

it.each([
  (seed) => split({ x, y, seed, randomized: true, alpha: 0.12 }),
  (seed) => cvPlus({ x, y, seed }),
  (seed) => multiSplit({ x, y, seed, randomized: true, trainFraction: [0.3, 0.4, 0.5] }),
  (seed) => calibrate({ y, predicted: x, seed }),
])("a drawn seed is reported, and repeats the result", async (method) => {
  const first = await method(undefined);
  expect(await bounds(method(first.seed))).toEqual(await bounds(first));
});

describe.each(["max", "l2", "mahalanobis"])("split with the %s score", (score) => {
  it("has the volume that sampling finds", async () => {
    const [region] = await (
      await split({ ...generator(3).linearData(80, 1, 3), score, seed: 1 })
    ).predict([[0]]);
    const { uniform } = generator(4);
    const sides = region.upper.map((end, j) => end - region.lower[j]);
    const inside = times(20_000, () =>
      region.contains(sides.map((side, j) => region.lower[j] + side * uniform())),
    );
    expect(inside.filter(Boolean).length / 20_000).toBeCloseTo(
      region.volume() / (sides[0] * sides[1] * sides[2]),
      1.6,
    );
  });
});

it("an ellipsoid's shape gives the points where it touches its box", async () => {
  const [{ shape, prediction, upper }] = await (
    await split({ x, y, score: "mahalanobis", seed: 1 })
  ).predict(xNew);
  const [region] = await (await split({ x, y, score: "mahalanobis", seed: 1 })).predict(xNew);
  const touch = (stretch) =>
    prediction.map((center, j) => center + (stretch * shape[0][j]) / Math.sqrt(shape[0][0]));
  assertClose(touch(1)[0], upper[0]);
  expect([region.contains(touch(0.99999)), region.contains(touch(1.00001))]).toEqual([true, false]);
});

it("a randomized rank of 0 gives the empty region", async () => {
  const predictor = await split({
    x,
    y,
    alpha: 0.99,
    seed: 1,
    randomized: true,
    randomizedSeed: 1,
  });
  const [region] = await predictor.predict(xNew);
  expect([region.isEmpty, region.volume(), region.contains(region.prediction)]).toEqual([
    true,
    0,
    false,
  ]);
  expect(region.warnings.join()).toMatch(/empty/);
});

describe("the vote of multi split", () => {
  // Each split predicts its one training outcome, and that row's x says how far off the others are.
  const disagreeing = (tau) => {
    const model = {
      fit: ([own]) => ({ predict: (rows) => rows.map((row) => (row === "new" ? own : 1)) }),
    };
    const centers = [0, 0.5, 10, 10.5, 20];
    const rows = times(30, (i) => centers[i] ?? 0);
    return multiSplit({
      x: rows,
      y: rows.map(() => 0),
      model,
      modulation: "identity",
      alpha: 0.5,
      tau,
      splits: times(5, (i) => [i]),
    });
  };

  it("offers the pieces that won, for one response", async () => {
    const [region] = await (await disagreeing(0.2)).predict(["new"]);
    assertClose(region.pieces, [
      [-0.5, 1],
      [9.5, 11],
    ]);
    assertClose([region.lower, region.upper], [[-0.5], [11]]);
  });

  it("is empty, with a warning, where nothing wins", async () => {
    const [region] = await (await disagreeing(0.4)).predict(["new"]);
    expect([region.isEmpty, region.pieces, region.warnings.length]).toEqual([true, [], 1]);
  });
});

it.each([
  () => jackknife({ x, y }),
  () => jackknifePlus({ x, y, rule: "depth" }),
  () => multiSplit({ x, y, rule: "depth" }),
  () => multiSplit({ x, y, lambda: 1 }),
])("a method without a proof reports no guarantee", async (method) =>
  expect((await method()).guarantee).toBeNull(),
);

it("the depth rule says that it has no use for a modulation", async () => {
  expect(
    (await jackknifePlus({ x, y, rule: "depth", modulation: "identity" })).warnings.join(),
  ).toMatch(/`modulation` has no effect/);
});

it("jackknife+ gives the same regions when it takes the new rows in batches", async () => {
  const data = generator(5).linearData(50, 1, 300);
  const rows = generator(6).matrix(300, 1);
  const [batched, closed] = [refitted(linear()), linear()].map((model) =>
    jackknifePlus({ ...data, model }),
  );
  assertClose((await bounds(batched, rows)).slice(-30), await bounds(closed, rows.slice(-30)));
});

it("split shows its fit, and perResponse trains a learner on each response", async () => {
  const single = perResponse(async (rows, outcomes) => {
    const fit = linear().fit(rows, outcomes);
    return { predict: (some) => fit.predict(some).flat() };
  });
  const predictor = await split({ x, y, train: times(30, (i) => i) });
  assertClose(
    await bounds(split({ x, y, train: times(30, (i) => i), model: single })),
    await bounds(predictor),
  );
  expect(predictor.fit.coefficients).toEqual(
    linear().fit(x.slice(0, 30), y.slice(0, 30)).coefficients,
  );
});

describe("evaluate", () => {
  it("agrees with leaving each row out by hand", async () => {
    const method = (data) => split({ ...data, seed: 1, alpha: 0.3 });
    const regions = await Promise.all(
      x.map(
        async (row, i) =>
          (await (await method({ x: x.toSpliced(i, 1), y: y.toSpliced(i, 1) })).predict([row]))[0],
      ),
    );
    const sizes = regions.map((region) => region.volume()).sort((a, b) => a - b);
    const covered = regions.filter((region, i) => region.contains(y[i])).length;
    const within = (j) =>
      regions.filter(({ lower, upper }, i) => lower[j] <= y[i][j] && y[i][j] <= upper[j]).length /
      60;
    const { mine } = await evaluate({ x, y, methods: { mine: method } });
    expect(mine).toMatchObject({
      alpha: 0.3,
      guarantee: 0.7,
      covered,
      total: 60,
      coverage: covered / 60,
      unbounded: 0,
      byResponse: [within(0), within(1)],
    });
    assertClose(
      [mine.meanSize, mine.medianSize],
      [sizes.reduce((a, b) => a + b) / 60, (sizes[29] + sizes[30]) / 2],
    );
  });

  it("gives Wilson's interval, and does not hide unbounded regions", async () => {
    const { tiny } = await evaluate({
      x: x.slice(0, 10),
      y: y.slice(0, 10),
      folds: 5,
      methods: { tiny: (fold) => split({ ...fold, model: mean() }) },
    });
    expect(tiny).toMatchObject({
      coverage: 1,
      unbounded: 10,
      meanSize: Infinity,
      medianSize: Infinity,
    });
    assertClose(tiny.coverageInterval, [10 / (10 + 1.959964 ** 2), 1], 1e-6);
    expect(tiny.warnings.join()).toMatch(/at least 9/);
  });
});
