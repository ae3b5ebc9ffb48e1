import { auto, concurrent, forest, load, save, split } from "conformal-fd";
import { assertClose, assertFails, generator, shareCovered, times } from "conformal-test-utils";
import { describe, expect, test } from "vitest";

const random = generator(1);
const meanWidth = (bands) => bands.reduce((sum, band) => sum + band.meanWidth(), 0) / bands.length;

describe("concurrent with a penalty", () => {
  const x = times(12, () => [times(4, (t) => (1 + t) * random.normal())]);
  const y = x.map(([curve]) => curve.map((value) => 5 + 2 * value + random.normal()));

  test("solves the ridge equation at each point, in one pooled standard deviation", () => {
    const centred = (rows, t) =>
      rows.map((row) => row[t] - rows.reduce((sum, r) => sum + r[t], 0) / 12);
    const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);
    const columns = times(4, (t) => centred(x.flat(), t));
    const pooled = columns.reduce((sum, u) => sum + dot(u, u), 0) / (4 * 11);
    const slopes = columns.map((u, t) => dot(u, centred(y, t)) / (dot(u, u) + 12 * 0.5 * pooled));
    const fit = concurrent({ penalty: 0.5 }).fit(x, y);
    assertClose(fit.coefficients[1][0], slopes, 1e-9);
    assertClose(fit.predict([[[0, 0, 0, 0]]])[0], fit.coefficients[0], 1e-9);
  });

  test("gives no wild slope where a covariate hardly varies", () => {
    const flat = x.map(([curve]) => [curve.with(0, curve[0] * 1e-6)]);
    const slope = (options) => Math.abs(concurrent(options).fit(flat, y).coefficients[1][0][0]);
    expect(slope({})).toBeGreaterThan(1e5);
    expect(slope({ penalty: "auto" })).toBeLessThan(10);
  });

  test("refuses a penalty below 0", () =>
    assertFails(() => concurrent({ penalty: -1 }), "invalid-option", /penalty is -1/));
});

describe("auto", () => {
  /** A peak whose place is the mean of a covariate curve, which is on another grid. */
  const draw = (n) => {
    const places = times(n, () => 0.3 + 0.4 * random.uniform());
    const peak = (place, t) =>
      t === 0 ? 0 : Math.exp(-(((t / 20 - place) / 0.1) ** 2)) + random.normal() / 30;
    return {
      x: places.map((place) => [times(7, () => place + random.normal() / 100)]),
      y: places.map((place) => times(20, (t) => peak(place, t))),
    };
  };
  const [data, fresh] = [draw(160), draw(200)];

  test("regresses whole curves on whole curves, and pinches where all agree", async () => {
    const predictor = await auto({ ...data, seed: 1 });
    const bands = await predictor.predict(fresh.x);
    const trees = await split({ ...data, model: forest(), seed: 1 });
    expect(meanWidth(bands)).toBeLessThan(meanWidth(await trees.predict(fresh.x)));
    expect(shareCovered(bands, fresh.y)).toBeGreaterThan(0.75);
    expect(bands[0].upper[0][0] - bands[0].lower[0][0]).toBeLessThan(1e-9);
    expect(await load(save(predictor)).predict()).toEqual(await predictor.predict());
  });

  test("takes a missing point or curve, and no covariates at all", async () => {
    const x = data.x.map(([curve], i) => [i % 9 ? curve.with(i % 7, null) : null]);
    const [band] = await (await auto({ x, y: data.y, seed: 1 })).predict([[null]]);
    const [alone] = await (await auto({ y: data.y, seed: 1 })).predict();
    expect(band.meanWidth()).toBeLessThan(Infinity);
    expect(alone.meanWidth()).toBeLessThan(1);
  });

  test("takes a thousand points on 20 curves", async () => {
    const { x, y } = random.curveData(20, 1000, "brownian");
    const [band] = await (await auto({ x, y, seed: 1 })).predict([[0]]);
    expect(band.meanWidth()).toBeLessThan(10);
  });
});
