import { assertClose, assertFails, generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { checksumOf } from "../packages/core/dist/saving/codec.js";
import * as multi from "../packages/multi/dist/index.js";
import { twins } from "./twins.js";

describe("groups of unequal size", () => {
  const random = generator(1);
  // One patient in 12 is noisy, and has ten times the visits.
  const rows = times(240, (patient) =>
    times(patient % 12 ? 2 : 20, () => ({ patient, y: (patient % 12 ? 1 : 30) * random.normal() })),
  ).flat();
  const data = {
    x: rows.map(() => []),
    y: rows.map(({ y }) => y),
    groups: rows.map(({ patient }) => patient),
  };
  const methods = {
    aware: (fold) => multi.split({ ...fold, seed: 1 }),
    ignorant: ({ x, y }) => multi.split({ x, y, seed: 1 }),
  };

  it("are covered on average over groups, and the predictor says so", async () => {
    const { aware } = await multi.evaluate({ ...data, methods, folds: 10, seed: 1 });
    expect(aware.guarantee).toBe(0.9);
    expect(aware.groupCoverage).toBeGreaterThan(0.87);
    expect(aware.coverage).toBeLessThan(0.75);
    expect(aware.warnings.join()).toContain("an average over groups");
  });

  it("leave no guarantee to a method that ignores them", async () => {
    const { ignorant } = await multi.evaluate({ ...data, methods, folds: 10, seed: 1 });
    expect(ignorant.guarantee).toBeNull();
    expect(ignorant.warnings.join()).toContain("did not use the groups");
  });

  it("do not matter where each row is its own group", async () => {
    const groups = rows.map((_, i) => i);
    const { ignorant } = await multi.evaluate({ ...data, groups, methods, folds: 2, seed: 1 });
    expect(ignorant.guarantee).toBe(0.9);
    assertClose(ignorant.groupCoverage, ignorant.coverage, 1e-12);
  });
});

it("evaluate leaves no guarantee to a method that ignores the weights", async () => {
  const { x, y } = generator(1).linearData(40, 1, 1);
  const methods = { aware: multi.split, ignorant: (fold) => multi.split({ x: fold.x, y: fold.y }) };
  const result = await multi.evaluate({ x, y, weights: x.map((_, i) => 1 + i), methods, folds: 2 });
  expect([result.aware.guarantee, result.ignorant.guarantee]).toEqual([0.9, null]);
});

it("evaluate gives the coverage among bounded regions", async () => {
  const data = generator(1).linearData(30, 1, 1);
  // Each of the first six rows has a category of its own.
  const x = data.x.map((row, i) => [...row, ...times(6, (level) => Number(level === i))]);
  const methods = { full: multi.full, never: (fold) => multi.split({ ...fold, alpha: 0.001 }) };
  const { full, never } = await multi.evaluate({ x, y: data.y, methods });
  expect(full.unbounded).toBeGreaterThanOrEqual(6);
  expect(full.boundedCoverage).toBe((full.covered - full.unbounded) / (30 - full.unbounded));
  expect(never.boundedCoverage).toBeNull();
});

it.each(twins)("cvPlus on $name states the condition on given fold labels", async ({ twin }) => {
  const { x, y } = generator(1).linearData(30, 1, 2);
  const warningsWith = async (folds) => (await twin.cvPlus({ x, y, folds })).warnings.join();
  expect(await warningsWith(x.map((_, i) => i % 5))).toContain("without regard to the rows'");
  expect(await warningsWith(5)).toBe("");
});

describe.each(["l2", "mahalanobis"])("an opened pinch under %s", (score) => {
  const regionWith = async (free) => {
    const random = generator(2);
    const y = times(60, (i) => [...times(free, random.normal), Number(i >= 30 && i % 5 === 0)]);
    const predicted = y.map((row) => row.map(() => 0));
    const predictor = await multi.calibrate({ y, predicted, score, train: times(30, (i) => i) });
    return (await predictor.predict([predicted[0]]))[0];
  };

  it("beside one free response is a box", async () => {
    const region = await regionWith(1);
    expect([region.kind, region.shape]).toEqual(["box", undefined]);
    expect(region.contains(region.upper)).toBe(true);
  });

  it("beside two is a cylinder, which has no shape and the volume that contains sees", async () => {
    const region = await regionWith(2);
    expect(region.shape).toBeUndefined();
    const { lower, upper } = region;
    const { uniform } = generator(3);
    const hits = times(20_000, () =>
      region.contains(lower.map((low, j) => low + uniform() * (upper[j] - low))),
    ).filter(Boolean).length;
    const box = lower.reduce((volume, low, j) => volume * (upper[j] - low), 1);
    assertClose(region.volume(), (box * hits) / 20_000, 0.02);
  });
});

describe("a grid around a model of nearest neighbours", () => {
  const model = {
    fit: (x, y) => ({
      predict: (rows) =>
        rows.map(([at]) => {
          const order = [...x.keys()].sort(
            (a, b) => Math.abs(x[a][0] - at) - Math.abs(x[b][0] - at),
          );
          return y[0].map((_, j) => (y[order[0]][j] + y[order[1]][j] + y[order[2]][j]) / 3);
        }),
    }),
  };

  it.each([1, 2, 3, 4])("holds the observed values that are accepted: seed %i", async (seed) => {
    const x = generator(seed).matrix(30, 1, generator(seed).uniform);
    const predictor = await multi.full({ x, y: x.map((_, i) => Number(i === 0)), model });
    for (const step of [-0.06, -0.04, -0.02, 0.02, 0.04, 0.06]) {
      const row = [x[0][0] + step];
      const [region] = await predictor.predict([row]);
      for (const y of [0, 1]) {
        if ((await predictor.pValue(row, y)) > 0.1) expect(region.contains(y)).toBe(true);
      }
    }
  });
});

it("a grid search that accepts nothing gives no point", async () => {
  const y = times(30, (i) => i);
  // It knows every row that it was trained on, but the last only if that is 0.123.
  const model = {
    fit: (x, known) => ({
      predict: (rows) =>
        rows.map(([i]) => (i === 30 ? (x.length > 30 ? 0.123 : 7.5) : known[i][0])),
    }),
  };
  const predictor = await multi.full({ x: y.map((i) => [i]), y, model });
  const [region] = await predictor.predict([[30]]);
  expect(await predictor.pValue([30], 0.123)).toBe(1);
  expect(region.contains(0.123)).toBe(true);
  expect(region.warnings.join()).toContain("accepted no candidate");
});

describe("load refuses a name that it does not know", () => {
  const { x, y } = generator(1).linearData(40, 2, 2);
  const made = {
    multiSplit: () => multi.multiSplit({ x, y, splits: 2, model: multi.ridge({ folds: 2 }) }),
    calibrate: () => multi.calibrate({ y, predicted: x }),
  };
  it.each([
    ["multiSplit", "method"],
    ["multiSplit", "score"],
    ["multiSplit", "modulation"],
    ["multiSplit", "state.rule"],
    ["multiSplit", "model.twin"],
    ["multiSplit", "model.options.rule"],
    ["multiSplit", "members.1.measures.metric.score"],
    ["calibrate", "state.metric.score"],
  ])("in %s's %s", async (method, path) => {
    const file = JSON.parse(multi.save(await made[method]()));
    const keys = path.split(".");
    keys.slice(0, -1).reduce((node, key) => node[key], file.predictor)[keys.at(-1)] = "novel";
    const text = JSON.stringify({ ...file, checksum: checksumOf(file.predictor) });
    await assertFails(() => multi.load(text), "invalid-file", /"novel"/);
  });
});

describe.each(twins)("online on $name", ({ twin }) => {
  const halfWidths = (unit, quiet) => {
    const random = generator(1);
    const tracker = twin.online();
    return times(quiet + 40, (step) => {
      tracker.update(
        [0, 0],
        times(2, () => (step < quiet ? 0 : unit * random.normal())),
      );
      return tracker.predict([0, 0]).upper.flat()[0] / unit;
    }).slice(quiet + 9);
  };

  it.each([0, 12])("has no score in raw units, after %i quiet steps", (quiet) => {
    assertClose(halfWidths(10_000, quiet), halfWidths(1, quiet), 1e-9);
  });

  it("is a few standard deviations wide from its first bounded region on", () => {
    expect(Math.max(...halfWidths(10_000, 0).filter(Number.isFinite))).toBeLessThan(6);
  });
});
