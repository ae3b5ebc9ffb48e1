import { assertFails, generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { evaluate, fit, loadFit, save, toRecords } from "../dist/index.js";

const hours = [0, 6, 12, 18];
function days(count: number, seed = 1) {
  const random = generator(seed);
  return times(count, (day) => {
    const kind = day % 3 ? "work" : "rest";
    const demand = (hour) => 50 + (kind === "work" ? hour : -hour) + random.normal();
    return hours.map((hour) => ({ day: `d${seed}-${day}`, hour, kind, demand: demand(hour) }));
  }).flat();
}

const past = days(80);
const columns = { id: "day", time: "hour", y: "demand", x: "kind" };
const predictor = await fit(past, columns);

describe("a long table", () => {
  it("gives a band for each new curve, in the order given", async () => {
    const fresh = days(12, 2).reverse();
    const bands = await predictor.predict(fresh);
    expect([predictor.method, bands[0].id, bands[0].times]).toEqual([
      "auto",
      "d2-11",
      { demand: hours },
    ]);
    expect(bands[0].prediction.demand.map((value) => Math.round(value / 2))).toEqual([
      25, 28, 31, 34,
    ]);
    expect(bands.map((band) => band.contains(fresh))).toEqual(bands.map(({ covered }) => covered));
    expect(toRecords(bands)[1]).toEqual({
      ...{ day: "d2-11", hour: 6, demand_prediction: bands[0].prediction.demand[1] },
      ...{ demand_lower: bands[0].lower.demand[1], demand_upper: bands[0].upper.demand[1] },
    });
  });

  it("needs only the covariates of a new curve, and tests one that has no id", async () => {
    const [band] = await predictor.predict([{ kind: "rest" }]);
    const curve = (shift) =>
      hours.map((hour, at) => ({ hour, demand: band.upper.demand[at] + (at === 2 ? shift : 0) }));
    expect([band.contains(curve(0)), band.contains(curve(1e-6))]).toEqual([true, false]);
    await assertFails(() => band.contains(curve(0).slice(1)), "invalid-data", /has a gap/);
  });

  it("with no new data gives a band for each kind", async () => {
    expect((await predictor.predict()).map(({ id }) => id)).toEqual(["rest", "work"]);
  });

  it("with no covariates gives its one band, loaded or not", async () => {
    const bare = await fit(past, { ...columns, x: undefined, method: "split" });
    const [[own], [loaded]] = [await bare.predict(), await (await loadFit(save(bare))).predict()];
    expect(loaded.upper).toEqual(own.upper);
  });

  it("gives dates back as text", async () => {
    const dated = past.map((record) => ({
      ...record,
      hour: new Date(Date.UTC(2024, 0, 1 + record.hour)),
    }));
    const [band] = await (await fit(dated, { ...columns, method: "split" })).predict([
      { kind: "rest" },
    ]);
    expect(band.times.demand.slice(0, 2)).toEqual(["2024-01-01", "2024-01-07"]);
  });
});

it("a wide table gives the bands of the long one", async () => {
  const wide = times(80, (day) => {
    const own = past.slice(4 * day, 4 * day + 4);
    return {
      day: own[0].day,
      kind: own[0].kind,
      ...Object.fromEntries(own.map(({ hour, demand }) => [hour, demand])),
    };
  });
  const [band] = await (await fit(wide, { ...columns, time: undefined, wide: true })).predict([
    { kind: "work" },
  ]);
  expect(band.upper).toEqual((await predictor.predict([{ kind: "work" }]))[0].upper);
  const record = Object.fromEntries(hours.map((hour, at) => [hour, band.prediction.demand[at]]));
  expect([band.contains(record), band.contains({ ...record, 6: 0 })]).toEqual([true, false]);
});

describe("curves with no common grid", () => {
  const visits = past.filter((_, at) => at % 7 > 0);

  it("go to irregular, and the result says so", async () => {
    const found = await fit(visits, columns);
    expect([found.method, found.warnings[0].code]).toEqual(["irregular", "irregular-curves"]);
    const [band] = await found.predict([{ kind: "work" }], { at: [3, 9] });
    expect(band.times.demand).toEqual([3, 9]);
    expect([
      band.contains([{ hour: 9, demand: 59 }]),
      band.contains([{ hour: 9, demand: 70 }]),
    ]).toEqual([true, false]);
    await assertFails(
      () => band.contains([{ hour: 4, demand: 54 }]),
      "invalid-data",
      /no point at 4.*`at`/,
    );
    expect((await evaluate(visits, { ...columns, folds: 2 })).irregular.total).toBe(80);
  });

  it("have their gaps in covariates filled, with or without the times of the bands", async () => {
    const gapped = visits.map((record) =>
      record.day === "d1-3" ? { ...record, kind: null } : record,
    );
    for (const at of [undefined, [3]]) {
      expect((await fit(gapped, { ...columns, at })).warnings.join()).not.toMatch(/Dropped/);
    }
  });

  it("are refused by a method that was named", async () => {
    await assertFails(
      () => fit(visits, { ...columns, method: "auto" }),
      "invalid-data",
      /`irregular` takes each curve/,
    );
  });
});

it.each([
  [{ y: "demand" }, /needs `id`, `time` and `y`/],
  [{ ...columns, wide: true }, /`time` is for a long table/],
  [{ ...columns, score: "l2" }, /no option "score"/],
])("%o is refused", (options, message) =>
  assertFails(() => fit(past, options), "invalid-option", message),
);
