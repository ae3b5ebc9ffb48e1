import { generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { noticesOf } from "../packages/core/dist/internal.js";
import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";
import { twins } from "./twins.js";

const { normal, uniform } = generator(1);
const x = times(60, () => [normal()]);
const y = x.map(([a]) => times(2, (j) => Math.exp(a + j + normal() / 4)));
const codesOf = (region) => noticesOf(region).map(({ code }) => code);

async function expectOnlyTheWildUnbounded(predictor, outcome = y[0]) {
  const [first, high, low, last] = await predictor.predict([[0], [1e6], [-1e6], [1]]);
  expect([first, last]).toEqual(await predictor.predict([[0], [1]]));
  for (const wild of [high, low]) {
    expect(wild.unbounded).toBe(true);
    expect([...new Set(wild.lower.flat()), ...new Set(wild.upper.flat())]).toEqual([0, Infinity]);
    expect(codesOf(wild).filter((code) => code === "overflow")).toHaveLength(1);
    expect(wild.contains(outcome)).toBe(true);
  }
}

describe.each(twins)("one wild new row under a logarithm, for $name", ({ twin }) => {
  it.each([
    ["split", {}],
    ["split", { partial: true }],
    ["split", { side: "upper" }],
    ["jackknife", {}],
    ["jackknifePlus", {}],
    ["jackknifePlus", { rule: "depth" }],
    ["cvPlus", { seed: 1 }],
    ["multiSplit", { seed: 1, splits: 5 }],
    ["full", {}],
  ])("is unbounded, and the rest are answered: %s with %o", async (method, options) => {
    await expectOnlyTheWildUnbounded(await twin[method]({ x, y, transform: "log", ...options }));
  });

  it("does not stop evaluate", async () => {
    const methods = { split: (fold) => twin.split({ ...fold, transform: "log", seed: 1 }) };
    const { split } = await twin.evaluate({ x: x.with(7, [1e6]), y, methods });
    expect(split.unbounded).toBeGreaterThan(0);
    expect(codesOf(split)).toContain("overflow");
  });
});

it.each([
  ["split", { score: "mahalanobis" }],
  ["full", { score: "l2", grid: { points: 9 } }],
])("so it is for a region that is no box: %s", async (method, options) => {
  await expectOnlyTheWildUnbounded(await multi[method]({ x, y, transform: "log", ...options }));
});

it("so it is for irregular curves", async () => {
  const visits = x.map(() => times(2, uniform));
  const options = { x, y, times: visits, model: fd.concurrent(), transform: "log", seed: 1 };
  const predictor = await fd.irregular(options);
  const predict = (rows) => predictor.predict(rows, { times: visits[0] });
  await expectOnlyTheWildUnbounded({ predict });
});

it("an end that overflows beside a finite prediction gets a warning, and the other end stays", async () => {
  const wide = times(30, () => Math.exp(200 + normal()));
  const predictor = await multi.calibrate({
    y: wide,
    predicted: wide.map(() => 1e-150),
    transform: "log",
  });
  const [region] = await predictor.predict([1e100]);
  expect(region.upper).toEqual([Infinity]);
  expect(codesOf(region)).toEqual(["overflow"]);
  expect(region.lower[0]).toBeGreaterThan(0);
});
