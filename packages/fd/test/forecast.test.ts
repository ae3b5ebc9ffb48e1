import { concurrent, forecast } from "conformal-fd";
import { assertClose, assertFails, generator, times } from "conformal-test-utils";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const DAY = 86_400_000;
const noise = (length, seed = 1) => times(length, generator(seed).normal);
const dates = (length, at) => times(length, (t) => new Date(at(t)));
const shown = ({ grid }) => grid[0].map((time) => time.toISOString().replace("T00:00:00.000Z", ""));

describe("forecast", () => {
  it("issues the same bands by t, whatever comes after t", async () => {
    const cases = fc.record({
      horizon: fc.integer({ min: 1, max: 6 }),
      cut: fc.integer({ min: 50, max: 109 }),
      length: fc.integer({ min: 110, max: 140 }),
      seed: fc.nat(1000),
      isDated: fc.boolean(),
      model: fc.constantFrom(undefined, concurrent()),
    });
    const property = fc.asyncProperty(
      cases,
      async ({ horizon, cut, length, seed, isDated, model }) => {
        const series = noise(110, seed).map((value, t) => [
          value + t / 9,
          Math.sin(t) + value ** 2,
        ]);
        const changed = noise(length, seed + 1).map((value, t) =>
          t < cut ? series[t] : [99 * value, t],
        );
        const [before, after] = await Promise.all(
          [series, changed].map((values) => {
            const when = isDated ? dates(values.length, (t) => t * DAY) : undefined;
            return forecast({ series: values, horizon, model, times: when });
          }),
        );
        for (let t = before.backtest.origins[0]; t <= cut; t++)
          expect(after.backtest.bandAt(t)).toStrictEqual(before.backtest.bandAt(t));
        expect(after.backtest.bandAt(cut + 1)).not.toStrictEqual(before.backtest.bandAt(cut + 1));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it("follows a trend, a season and a known covariate to within the noise", async () => {
    const x = noise(607, 2);
    const signal = x.map((price, t) => t / 2 + 20 * Math.sin((2 * Math.PI * t) / 7) - 10 * price);
    const series = noise(600).map((error, t) => signal[t] + error);
    const { band, backtest, step } = await forecast({
      ...{ series, x, horizon: 7 },
      times: dates(600, (t) => t * DAY),
    });
    expect(step).toBe("1 day");
    for (const [h, value] of band.prediction[0].entries())
      expect(Math.abs(value - signal[600 + h])).toBeLessThan(2);
    // Around the true signal, seven normal errors would need a width of 4.9.
    expect(band.meanWidth()).toBeLessThan(2 * 4.9);
    expect(Math.abs(backtest.missRate - 0.1)).toBeLessThan(0.04);
  });

  // The first errors come before the season is found, and dwarf the later ones.
  it.each([0.1, 0.2])("misses about %f of a short series with a strong season", async (alpha) => {
    const random = generator(1);
    const rates = [];
    for (let trial = 0; trial < 28; trial++) {
      const size = [1, 2, 4, 8][trial % 4];
      const week = [-4, -3, -2, 0, 3, 8, -2].map((day) => size * (day + random.normal()));
      const series = times(91, (t) => 200 + week[(t + trial) % 7] + random.normal());
      const when = dates(91, (t) => t * DAY);
      rates.push((await forecast({ series, times: when, horizon: 3, alpha })).backtest.missRate);
    }
    const mean = rates.reduce((sum, rate) => sum + rate) / rates.length;
    expect(mean).toBeGreaterThan(alpha / 4);
    expect(mean).toBeLessThan(alpha + 0.05);
    // A backtest has 18 separate paths, and this is three standard errors of their miss rate.
    expect(Math.max(...rates)).toBeLessThan(alpha + 3 * Math.sqrt((alpha * (1 - alpha)) / 18));
  });

  it("predicts about the mean of rare sales, even on the day after one", async () => {
    const random = generator(1);
    for (let trial = 0; trial < 20; trial++) {
      const series = times(84, (t) => (t === 83 || random.normal() > 1.7 ? 4 : 0));
      const { band } = await forecast({ series, times: dates(84, (t) => t * DAY), horizon: 3 });
      const mean = series.reduce((sum, value) => sum + value) / 84;
      for (const value of band.prediction[0]) expect(Math.abs(value - mean)).toBeLessThan(1);
    }
  });

  it("gives a model the lags as numbers, the covariates as curves, and only complete paths", async () => {
    const fits = [];
    const model = {
      fit(x, y) {
        const seen = { last: [x.at(-1), y.at(-1)] };
        fits.push(seen);
        return {
          predict(rows) {
            seen.first = rows[0];
            return rows.map(([latest]) => [latest, latest]);
          },
        };
      },
    };
    const series = times(50, (t) => t);
    await forecast({ series, horizon: 2, lags: [3, 1], x: times(52, (t) => -t), model });
    expect(fits[0]).toEqual({ last: [[7, 5, [-8, -9]], [[8, 9]]], first: [9, 7, [-10, -11]] });
    for (const { last, first } of fits) expect(last[1][0][1]).toBe(first[0]);
  });

  it("nests its levels, and leaves the lowest as it is alone", async () => {
    const series = noise(300);
    const [outer, inner] = await forecast({ series, horizon: 4, alpha: [0.15, 0.2] });
    expect(inner.band).toStrictEqual((await forecast({ series, horizon: 4, alpha: 0.2 })).band);
    const widths = ({ backtest }) => backtest.bands.map((band) => band.meanWidth());
    expect(widths(outer).filter((width, i) => width < widths(inner)[i])).toEqual([]);
    expect(Math.abs(outer.backtest.missRate - 0.15)).toBeLessThan(outer.backtest.missRateBound);
  });

  it("works on the scale of a transform, and keeps to the limits", async () => {
    const logs = noise(80);
    const plain = await forecast({ series: logs, horizon: 3 });
    const options = { series: logs.map(Math.exp), horizon: 3 };
    const { band, history } = await forecast({ ...options, transform: "log" });
    assertClose(band.upper[0].map(Math.log), plain.band.upper[0], 1e-8);
    expect(history.values).toEqual([options.series]);
    expect((await forecast({ ...options, limits: { lower: 0 } })).band.lower).toEqual([[0, 0, 0]]);
    const negative = () => forecast({ series: logs, horizon: 3, transform: "log" });
    await assertFails(negative, "invalid-data", /^series\[\d+\]\[0\] is -/);
  });

  it("warns that a constant series' band is no certainty", async () => {
    const { band, backtest, warnings } = await forecast({
      series: times(100, () => 5),
      horizon: 3,
    });
    expect(band.contains([5, 5, 5])).toBe(true);
    expect(band.meanWidth()).toBeLessThan(1e-9);
    expect(backtest.missRateBound).toBeGreaterThanOrEqual(0.1 - backtest.missRate);
    for (const each of [warnings, band.warnings])
      expect(each.join()).toMatch(/is the same.*certainty/);
  });

  it("tracks a band once its backtest spans 1 / alpha separate paths, and claims nothing before", async () => {
    const run = (length) => forecast({ series: noise(length), horizon: 2 });
    const [short, long] = [await run(52), await run(53)];
    expect(short).toMatchObject({
      basis: "model",
      guarantee: null,
      backtest: { missRateBound: 1 },
    });
    expect(short.proven).toMatch(/^Nothing is proven:/);
    expect(short.warnings.join()).toMatch(/rough: 52 values/);
    expect(long).toMatchObject({ basis: "tracked", guarantee: null });
    expect(long.backtest.origins).toHaveLength(19);
    expect((await run(4)).backtest).toMatchObject({ origins: [], missRate: Number.NaN });
    await assertFails(() => run(3), "invalid-data", /has 3 values.*at least 4/);
  });

  it("refuses a series that is too short for the user's model, and says when it cannot use x", async () => {
    const options = { series: noise(12), horizon: 3 };
    const run = () => forecast({ ...options, model: concurrent() });
    await assertFails(run, "invalid-data", /12 steps, and `model` needs at least 13/);
    expect((await forecast({ ...options, x: noise(15) })).warnings.join()).toMatch(/no use of `x`/);
  });

  it("refuses covariates that stop short of the horizon", async () => {
    const run = () => forecast({ series: noise(60), x: noise(60), horizon: 2 });
    await assertFails(run, "invalid-data", /x has 60 rows, but needs 62/);
  });
});

describe("the times of a forecast", () => {
  const run = (when) => forecast({ series: noise(when.length), times: when, horizon: 2, lags: 1 });
  const weekdays = (open) => (t) => Date.UTC(2024, 0, 1 + 7 * Math.floor(t / open) + (t % open));
  const berlinMidnight = (t) => Date.UTC(2024, 2, 1 + t, t > 30 ? -2 : -1);

  it.each([
    ["30 minutes", (t) => t * 1_800_000, ["1970-01-02T06:00:00.000Z", "1970-01-02T06:30:00.000Z"]],
    ["1 day", (t) => Date.UTC(2024, 0, t), ["2024-02-29", "2024-03-01"]],
    ["1 day", berlinMidnight, ["2024-04-29T22:00:00.000Z", "2024-04-30T22:00:00.000Z"]],
    ["1 business day, 5 a week", weekdays(5), ["2024-03-25", "2024-03-26"]],
    ["1 business day, 6 a week", weekdays(6), ["2024-03-11", "2024-03-12"]],
    ["1 week", (t) => Date.UTC(2023, 0, 1 + 7 * t), ["2024-02-25", "2024-03-03"]],
    ["4 weeks", (t) => Date.UTC(2020, 0, 1 + 28 * t), ["2024-08-07", "2024-09-04"]],
    ["1 month", (t) => Date.UTC(2019, t, 1), ["2024-01-01", "2024-02-01"]],
    ["1 month", (t) => Date.UTC(2019, t + 1, 0), ["2024-01-31", "2024-02-29"]],
    ["1 quarter", (t) => Date.UTC(2009, 3 * t + 3, 0), ["2024-03-31", "2024-06-30"]],
    ["1 year", (t) => Date.UTC(1964 + t, 6, 1), ["2024-07-01", "2025-07-01"]],
  ])("continue by %s", async (name, at, next) => {
    const { step, band } = await run(dates(60, at));
    expect([step, shown(band)]).toEqual([name, next]);
  });

  it("continue numbers, and count from 0 where there are none", async () => {
    expect((await run(times(60, (t) => t / 10))).band.grid).toEqual([[6, 6.1]]);
    const months = times(60, (t) => Number((2020 + t / 12).toFixed(3)));
    assertClose((await run(months)).band.grid, [[2025, 2025.083]], 1e-6);
    expect((await forecast({ series: noise(60), horizon: 2 })).band.grid).toEqual([[60, 61]]);
  });

  const days = dates(60, (t) => Date.UTC(2024, 0, 1 + t));
  it.each([
    [days.toSpliced(9, 1), /^times\[9\].*1 day, so 2024-01-10 is missing. Add a row/],
    [days.toSpliced(1, 3), /2024-01-02 is missing, and 2 later steps too/],
    [dates(60, weekdays(5)).toSpliced(9, 1), /business day.* so 2024-01-12 is missing/],
    [dates(60, (t) => Date.UTC(2019, t, 1)).toSpliced(3, 1), /month, so 2019-04-01 is missing/],
    [days.toSpliced(9, 0, days[9]), /^times\[10\] repeats 2024-01-10. Keep one/],
    [days.with(9, new Date(+days[9] + DAY / 2)), /T12:00:00Z.*so 2024-01-10 is due/],
    [days.toReversed(), /Sort the series/],
    [days.with(9, new Date(Number.NaN)), /^times\[9\].*valid Dates/],
  ])("are refused where they break their step (%#)", async (when, message) => {
    await assertFails(() => run(when), "invalid-data", message);
  });
});
