import { forecast, toRecords } from "conformal-fd";
import { assertFails, generator, times } from "conformal-test-utils";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const noise = times(900, generator(1).normal);
const day = (t) => new Date(Date.UTC(2024, 0, 1 + t)).toISOString().slice(0, 10);
const shop = (name, length, level = 50) =>
  times(length, (t) => ({ shop: name, date: day(t), units: level + (t % 7) + noise[t + level] }));
const daily = { time: "date", y: "units", horizon: 3 };
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const only = async (records, options = {}) =>
  (await forecast(records, { ...daily, ...options })).forecasts[0];
const at = (stamps) => stamps.map((date, t) => ({ date, units: 20 + noise[t] }));

describe("forecast on records", () => {
  it("is the forecast on numbers with a gap for each absent or empty day, in any order of the rows", async () => {
    const days = fc.uniqueArray(fc.integer({ min: 1, max: 78 }), { maxLength: 12 });
    const property = fc.asyncProperty(days, days, async (absent, empty) => {
      const rows = shop("a", 80).map((row, t) =>
        empty.includes(t) ? { ...row, units: null } : row,
      );
      const named = await only(rows.filter((_, t) => !absent.includes(t)).reverse());
      const { band, backtest, basis } = await forecast({
        series: rows.map(({ units }, t) => (absent.includes(t) ? null : units)),
        times: rows.map(({ date }) => new Date(date)),
        horizon: 3,
      });
      expect([named.lower.units, named.basis]).toEqual([band.lower[0], basis]);
      expect([named.backtest.mae, named.backtest.missRate]).toEqual([
        backtest.mae,
        backtest.missRate,
      ]);
      expect(named.counts).toMatchObject({
        absent: absent.length,
        empty: empty.filter((t) => !absent.includes(t)).length,
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });

  it("survives JSON, and gives flat records of its bands and of the past ones", async () => {
    const options = { ...daily, id: "shop", side: { units: "upper" }, derive: ["sum"] };
    const result = await forecast([...shop("a", 40), ...shop("b", 4)], options);
    const [a, b] = JSON.parse(JSON.stringify(result)).forecasts;
    expect(a).toMatchObject({ id: "a", times: [day(40), day(41), day(42)], step: "1 day" });
    expect(a.upper).toEqual(result.forecasts[0].upper);
    expect(a.warnings[0]).toMatchObject({ code: "unproven-band", count: 40 });
    expect(b.backtest).toMatchObject({ paths: 0, missRate: null, missRateBound: 1 });
    expect(toRecords(result.forecasts)[1]).toMatchObject({
      ...{ shop: "a", date: day(41), units_upper: a.upper.units[1] },
      units_sum_upper: a.derived.sum.upper[0],
    });
    expect(toRecords(result.forecasts[0].backtest.bands).at(-1)).toMatchObject({
      ...{ date: day(39), origin: day(36), steps_ahead: 3 },
      units_observed: shop("a", 40)[39].units,
    });
  });

  it("gives a result for each level", async () => {
    const levels = await forecast(shop("a", 30), { ...daily, alpha: [0.1, 0.5] });
    const [wide, narrow] = levels.map(({ forecasts }) => forecasts[0]);
    expect([wide.alpha, narrow.alpha]).toEqual([0.1, 0.5]);
    expect(wide.upper.units[0]).toBeGreaterThan(narrow.upper.units[0]);
  });

  it("pools many short series, and lets none see another's later days", async () => {
    const rows = times(25, (k) => shop(`s${k}`, k === 0 ? 24 : 30, 20 + 9 * k)).flat();
    const spoilt = rows.map((row) =>
      row.date >= day(24) ? { ...row, units: 3 * row.units } : row,
    );
    const [before, after] = [await only(rows, { id: "shop" }), await only(spoilt, { id: "shop" })];
    expect(before.basis).toBe("pooled");
    expect(after.upper).toEqual(before.upper);
  });

  const bad = shop("bad", 30);
  it.each([
    [bad.with(4, { ...bad[4], units: "lots" }), /"lots" on record 35, which is not a number/],
    [bad.with(4, { ...bad[4], units: "no" }), /"no" on record 35, which is not a number/],
    [bad.with(4, { ...bad[4], date: "soon" }), /"soon" on record 35 is not one/],
    [bad.with(4, { ...bad[4], date: "2024-02-30" }), /"2024-02-30" on record 35 is not one/],
    [bad.with(4, { ...bad[4], date: null }), /"date" is empty on record 35/],
    [bad.with(4, { ...bad[4], date: "1970-01-01" }), /jumps from 1970-01-01 to 2024-01-01/],
    [[...bad, bad[4]], /2024-01-05 twice.*`aggregate: "sum"`/],
    [bad.slice(0, 3), /Series "bad" of the data has 3 values/],
    [bad.map((row) => ({ ...row, units: null })), /no value to forecast from/],
  ])("skips a series with a fault, and fails only if none is left (%#)", async (rows, reason) => {
    const options = { ...daily, id: "shop" };
    const result = await forecast([...shop("good", 30), ...rows], options);
    expect(result.forecasts.map(({ upper }) => upper)).toEqual([
      (await only(shop("good", 30))).upper,
    ]);
    expect(result.skipped).toEqual([{ id: "bad", reason: expect.stringMatching(reason) }]);
    expect(codesOf(result)).toContain("skipped-series");
    const onProgress = () => expect.unreachable();
    await assertFails(() => forecast(rows, { ...options, onProgress }), "invalid-data", /./);
  });

  it("gives no total that lacks a series", async () => {
    const options = { ...daily, id: "shop", total: true };
    const rows = [...shop("a", 30), ...shop("b", 30, 20)];
    const sums = times(30, (t) => ({ date: day(t), units: rows[t].units + rows[30 + t].units }));
    const total = (await forecast(rows, options)).forecasts[2];
    const alone = await only(sums);
    expect(total).toMatchObject({ id: "total", times: alone.times, upper: alone.upper });
    const { skipped } = await forecast([...rows, rows[0]], options);
    expect(skipped[1]).toEqual({
      id: "total",
      reason: expect.stringMatching(/"a" cannot be read/),
    });
  });

  it("takes the covariates to come from `future` as from rows with no response", async () => {
    const rows = shop("a", 123).map((row, t) => {
      const kind = t % 5 ? "plain" : "sale";
      return { ...row, kind, units: t < 120 ? row.units + 30 * Number(kind === "sale") : null };
    });
    const future = rows.slice(120).map(({ date, kind }) => ({ date, kind }));
    const options = { x: "kind", id: "shop" };
    const { prediction } = await only(rows.slice(0, 120), { ...options, future });
    expect(prediction).toEqual((await only(rows, options)).prediction);
    expect(prediction.units[0] - prediction.units[1]).toBeGreaterThan(20);
    const short = () => only(rows.slice(0, 120), { ...options, future: future.slice(1) });
    await assertFails(short, "invalid-data", /covariates for 2 steps to come/);
  });

  it.each([
    [{ every: "fortnight" }, /^every is "fortnight"/],
    [{ timeZone: "Mars/Base" }, /^timeZone "Mars\/Base" is unknown/],
    [{ total: true }, /`total` sums several series/],
    [{ wide: true }, /`time` is for a table with a row for each step/],
    [{ time: undefined, aggregate: "sum" }, /`aggregate` needs the time/],
    [{ time: ["date", "shop", "units"] }, /make no date/],
    [{ future: [] }, /Name them in `x`/],
    [{ y: "Units" }, /Spell it as the data do/],
  ])("refuses options that make no sense (%#)", async (options, message) => {
    await assertFails(() => only(shop("a", 30), options), "invalid-option", message);
  });
});

describe("the calendar", () => {
  const stamp = (time) => new Date(time).toISOString().slice(0, 16);
  const monday = Date.UTC(2024, 0, 1);
  const hours = (days, isOpen) =>
    times(24 * days, (t) => t)
      .filter((t) => isOpen(Math.floor(t / 24) % 7, t % 24, t))
      .map((t) => stamp(monday + t * HOUR));
  const months = times(40, (t) => new Date(Date.UTC(2020, t + 1, 0)));

  // biome-ignore format: a table
  it.each([
    ["office hours with a day off", hours(28, (d, h, t) => d < 5 && h >= 9 && h < 17 && (t < 48 || t > 72)), "1 hour in opening hours, 8 a day", "2024-01-29T09:00:00Z"],
    ["a short Saturday", hours(35, (d, h) => d < 6 && h >= 9 && h < (d < 5 ? 17 : 12)), "1 hour in opening hours, 43 a week", "2024-02-05T09:00:00Z"],
    ["hours of which a third are lost", hours(21, (_, __, t) => t === 503 || noise[t] > -0.43), "1 hour", "2024-01-22"],
    ["days of which most are lost", times(200, day).filter((_, t) => t === 199 || noise[t] > 0.3), "1 day", day(200)],
    ["weekdays and one Saturday", times(96, day).filter((_, t) => t % 7 < 5 || t === 12), "1 business day, 5 a week", day(98)],
    ["Fridays, but for a holiday", times(30, (t) => day(4 + 7 * t - Number(t === 0 || t === 12))), "1 week", day(214)],
    ["every thirtieth day", times(30, (t) => day(30 * t)), "30 days", day(900)],
    ["month ends with some lost", months.filter((_, t) => t % 5 !== 1), "1 month", "2023-05-31"],
    ["hours with an offset", hours(3, () => true).map((text) => `${text}-05:00`), "1 hour", "2024-01-04T00:00:00-05:00"],
    ["seconds since 1970", times(40, (t) => 1_700_000_000 + 600 * t), "10 minutes", 1_700_024_000],
    ["weeks as numbers", times(60, (t) => 202201 + (t < 52 ? t : t + 48)), "1 week", "2023-02-27"],
    ["a count with holes", times(40, (t) => 5 * t).filter((t) => t !== 50), "5", 200],
  ])("follows %s", async (_, stamps, step, next) => {
    const result = await only(at(stamps));
    expect([result.step, result.times[0]]).toEqual([step, next]);
  });

  it("reads a date in parts, whatever their order and spelling", async () => {
    const rows = times(30, (t) => ({
      Qtr: `Q${(t % 4) + 1}`,
      Year: 2010 + (t >> 2),
      units: noise[t],
    }));
    expect((await only(rows, { time: ["Qtr", "Year"] })).times[0]).toBe("2017-07-01");
    const parts = times(50, (t) => ({
      year: 2024,
      month: "Feb",
      day: 28 + Math.floor(t / 25),
      hour: t % 25,
      units: noise[t],
    }));
    const time = ["year", "month", "day", "hour"];
    const { times: next } = await only(
      parts.filter(({ hour }) => hour < 24),
      { time },
    );
    expect(next[1]).toBe("2024-03-01T01:00:00Z");
  });

  it("passes the hour that a zone skips, and bins instants by its days", async () => {
    const rows = at(times(24 * 9, (t) => new Date(Date.UTC(2024, 2, 22, t))));
    const timeZone = "Europe/Rome";
    expect((await only(rows, { timeZone })).times).toEqual(
      ["01:00:00+01:00", "03:00:00+02:00", "04:00:00+02:00"].map((time) => `2024-03-31T${time}`),
    );
    const ones = times(24 * 30, (t) => ({
      date: new Date(Date.UTC(2024, 2, 9, 23 + t)),
      units: 1,
    }));
    const days = await only(ones, { timeZone, every: "day", aggregate: "sum", horizon: 1 });
    const sums = new Map(
      days.backtest.bands.map((band) => [band.times[0], band.observed.units[0]]),
    );
    expect([sums.get("2024-03-30"), sums.get("2024-03-31")]).toEqual([24, 23]);
    expect([days.times, days.counts.setAside]).toEqual([["2024-04-09"], 1]);
  });

  it("sums weeks from Monday, and leaves out those that the data cover in part", async () => {
    const rows = shop("a", 7 * 20 + 2).slice(3);
    const sum = (t) =>
      rows.slice(7 * t - 3, 7 * t + 4).reduce((total, { units }) => total + units, 0);
    const binned = await only(rows, { every: "week", aggregate: "sum" });
    const byHand = await only(times(19, (t) => ({ date: day(7 * t + 7), units: sum(t + 1) })));
    expect([binned.times, binned.upper]).toEqual([byHand.times, byHand.upper]);
    expect(binned.counts).toMatchObject({ steps: 19, binned: 133, setAside: 6 });
    expect(codesOf(binned)).toContain("partial-bins");
  });

  it("counts an absent step as 0 when asked, up to the end of the table", async () => {
    const sold = (t) => t < 33 && t % 3 === 0;
    const rows = [...shop("a", 40), ...shop("b", 40).filter((_, t) => sold(t))];
    const [, b] = (await forecast(rows, { ...daily, id: "shop", absent: "zero" })).forecasts;
    const byHand = await only(
      shop("b", 40).map((row, t) => (sold(t) ? row : { ...row, units: 0 })),
    );
    expect([b.times, b.upper, b.counts.zeros]).toEqual([byHand.times, byHand.upper, 29]);
  });

  it("gives back the dates that the rows to come were written with", async () => {
    const rows = at(months).map((row, t) => (t < 38 ? row : { date: `2023-0${t - 35}-28` }));
    expect((await only(rows)).times).toEqual(["2023-03-28", "2023-04-28", "2023-05-31"]);
  });

  it("lets each series keep a step of its own", async () => {
    const weekly = shop("b", 140).filter((_, t) => t % 7 === 0);
    const { forecasts } = await forecast([...shop("a", 60), ...weekly], { ...daily, id: "shop" });
    expect(forecasts.map(({ step }) => step)).toEqual(["1 day", "1 week"]);
  });

  it("asks for bins where times keep to no step", async () => {
    const rows = at(
      times(300, (t) => new Date(monday + 1000 * Math.round((t + 9 * noise[t]) * (DAY / 9000)))),
    );
    for (const aggregate of [undefined, "sum"])
      await assertFails(() => only(rows, { aggregate }), "invalid-data", /add `every: "day"`/);
  });
});
