import { tableFromJSON } from "apache-arrow";
import { from } from "arquero";
import { assertFails } from "conformal-test-utils";
import { csvFormat, csvParse } from "d3-dsv";
import { describe, expect, it } from "vitest";
import { evaluate, fit, linear, load, loadFit, save, split, toRecords } from "../dist/index.js";
import { endsOf, houses } from "./houses.js";

const past = houses(120);
const fresh = houses(3, 2);
const y = ["price", "days"];
const quick = { y, method: "split" };
const predictor = await fit(past, quick);
const expected = endsOf(await predictor.predict(fresh));

describe("the data", () => {
  const asColumns = (records) =>
    Object.fromEntries(
      Object.keys(records[0]).map((key) => [key, records.map((record) => record[key])]),
    );
  it.each([
    ["an Arquero table", from],
    ["an Arrow table", tableFromJSON],
    ["the result of d3.csvParse", (records) => csvParse(csvFormat(records))],
    ["an object of columns", asColumns],
    ["a generator", (records) => records.values()],
    ["JSON", (records) => JSON.parse(JSON.stringify(records))],
  ])("may be %s, to fit and to predict", async (_, convert) => {
    const other = await fit(convert(past), quick);
    expect(other.covariates.map(({ kind }) => kind)).toEqual([
      "number",
      "number",
      "date",
      "category",
    ]);
    expect(endsOf(await other.predict(fresh))).toEqual(expected);
    expect(endsOf(await predictor.predict(convert(fresh)))).toEqual(expected);
  });

  it("may hold bigints, whose labels keep every digit", async () => {
    const big = (records) =>
      records.map((record, at) => ({
        ...record,
        area: BigInt(Math.round(10 * record.area)),
        key: 10n ** 19n + BigInt(at),
      }));
    const results = await (
      await fit(big(past), { ...quick, id: "key", seed: predictor.seed })
    ).predict(big(fresh));
    expect(results[1].id).toBe("10000000000000000001");
    expect(results[1].upper.price).toBeCloseTo(expected[1].upper.price, 8);
  });

  it("may be long, and have keys in any order", async () => {
    const many = houses(1500, 3).map(({ area, price }) => ({ area, price }));
    const mixed = many.map(({ area, price }, at) =>
      at % 7 ? { area, price } : { price, area: `${area}` },
    );
    const [region] = await (await fit(mixed, { y: "price", method: "split", seed: 1 })).predict([
      { area: 90 },
    ]);
    const numeric = await split({
      x: many.map(({ area }) => area),
      y: many.map(({ price }) => price),
      seed: 1,
    });
    expect(region.region).toStrictEqual((await numeric.predict([90]))[0]);
  });

  it.each([
    ["numbers alone", {}, (record) => record],
    ["a category", {}, (record, at) => ({ ...record, town: at % 2 ? "York" : "Hull" })],
    ["a late gap", {}, (record, at) => (at === 50_001 ? { ...record, area: Number.NaN } : record)],
    [
      "a late field",
      { x: ["area", "rooms"] },
      (record, at) => (at === 50_001 ? { ...record, note: 1 } : record),
    ],
    ["labels and a mark of a gap", { x: "area", strata: "rooms", na: [100] }, (record) => record],
  ])("may be so long that it is read in place, with %s", async (_, options, change) => {
    const many = houses(50_100, 4).map(({ area, price }, at) =>
      change({ area, rooms: at % 3, price }, at),
    );
    const resultOf = async (data) => {
      const found = await fit(data, { y: "price", method: "split", impute: true, ...options });
      return [found.seed, found.warnings.join(), endsOf(await found.predict(many.slice(0, 2)))];
    };
    expect(await resultOf(many)).toEqual(await resultOf(many.values()));
  });

  it("may have a nested field, which is left out", async () => {
    const nested = past.map((record, at) => ({ ...record, extra: at < 50 ? at : { at } }));
    const other = await fit(nested, quick);
    expect(other.warnings.join()).toMatch(/"extra" of the data holds lists or records/);
    expect(endsOf(await other.predict(fresh))).toEqual(expected);
  });

  it("may have the named fields as getters", async () => {
    class Sale {
      #record;
      constructor(record) {
        this.#record = record;
      }
      get area() {
        return this.#record.area;
      }
      get price() {
        return this.#record.price;
      }
    }
    const options = { y: "price", x: "area", method: "split" };
    const [own, plain] = [
      await fit(
        past.map((record) => new Sale(record)),
        options,
      ),
      await fit(past, options),
    ];
    expect(endsOf(await own.predict([new Sale(fresh[0])]))).toEqual(
      endsOf(await plain.predict([fresh[0]])),
    );
  });

  it("is not changed", async () => {
    const frozen = past.map((record) => Object.freeze({ ...record }));
    expect(endsOf(await (await fit(Object.freeze(frozen), quick)).predict(fresh))).toEqual(
      expected,
    );
  });
});

describe("a result", async () => {
  const [result] = await predictor.predict(fresh);

  it("goes by the names of the responses", () => {
    expect(result).toMatchObject({
      id: 1,
      covered: result.region.contains([fresh[0].price, fresh[0].days]),
      lower: { price: result.region.lower[0], days: result.region.lower[1] },
    });
    const { price, days } = result.prediction;
    expect(result.contains({ price, days })).toBe(true);
    expect(result.contains({ price: `${price}`, days })).toBe(true);
    expect(result.contains({ price, days: result.upper.days + 1e-6 })).toBe(false);
  });

  it("refuses to test a record that lacks a response", async () => {
    await assertFails(() => result.contains({ price: 300 }), "invalid-option", /no column "days"/);
    await assertFails(
      () => result.contains({ price: 300, days: null }),
      "invalid-data",
      /has a gap/,
    );
  });

  it("survives JSON, with its infinities and its warnings", async () => {
    const [open] = await (await fit(past, { ...quick, side: { days: "upper" } })).predict([
      { ...fresh[0], town: "Bath" },
    ]);
    expect(JSON.parse(JSON.stringify(open))).toEqual({
      ...{ id: 1, prediction: open.prediction, upper: open.upper, covered: open.covered },
      lower: { price: open.lower.price, days: "-Infinity" },
      warnings: [
        { code: "unseen-category", message: `${open.warnings[0]}`, column: "town", value: "Bath" },
      ],
    });
  });

  it("becomes a flat record", () => {
    const [record] = toRecords([result]);
    expect(Object.keys(record).join()).toBe(
      "id,price_prediction,price_lower,price_upper,days_prediction,days_lower,days_upper",
    );
    expect(record.days_upper).toBe(result.upper.days);
  });

  it("comes at another level from the same fit", async () => {
    const other = await fit(past, { ...quick, alpha: 0.3 });
    expect(endsOf(await predictor.predict(fresh, { alpha: 0.3 }))).toEqual(
      endsOf(await other.predict(fresh)),
    );
  });
});

describe("predict", () => {
  it("answers the other records where one is bad, and keeps their order", async () => {
    const results = await predictor.predict([
      fresh[0],
      { ...fresh[1], area: "large" },
      { ...fresh[1], area: null },
      fresh[2],
    ]);
    expect(endsOf([results[0], results[3]])).toEqual([expected[0], expected[2]]);
    expect(results.map(({ id, warnings }) => [id, warnings.map(({ code }) => code)])).toEqual([
      [1, []],
      [2, ["not-predicted"]],
      [3, ["not-predicted"]],
      [4, []],
    ]);
    expect(results[1].warnings[0].message).toMatch(/"area".*"large" on record 2/);
    expect([results[1].prediction.price, results[1].lower.price, results[2].upper.days]).toEqual([
      Number.NaN,
      -Infinity,
      Infinity,
    ]);
  });

  it("sets aside a number that is too large, and a negative weight", async () => {
    const weighted = await fit(past, { y: "price", x: "area", weights: "days", method: "split" });
    const results = await weighted.predict([
      { area: 1e200, days: 30 },
      { area: 90, days: -1 },
      { area: 90, days: 30 },
    ]);
    expect(results.map(({ warnings }) => warnings.map(({ column }) => column))).toEqual([
      ["area"],
      ["days"],
      [],
    ]);
    expect(results[2].upper.price).toBeLessThan(400);
  });

  it("says which record lacks a field that it fills", async () => {
    const { area: _, ...lacking } = fresh[1];
    const results = await (await fit(past, { ...quick, impute: true })).predict([
      fresh[0],
      lacking,
      { ...lacking, area: null },
    ]);
    expect(results.map(({ warnings }) => warnings.join())).toEqual([
      "",
      expect.stringMatching(/^Record 2 .* no field "area"/),
      "",
    ]);
    expect(results[1].upper).toEqual(results[2].upper);
  });

  it("with no data takes the records whose responses were empty", async () => {
    const unknown = fresh.map((record) => ({ ...record, price: null, days: undefined }));
    const results = await (await fit([...past, ...unknown], quick)).predict();
    expect([results.map(({ id }) => id), endsOf(results)]).toEqual([[121, 122, 123], expected]);
    await assertFails(() => predictor.predict(), "invalid-option", /nothing to predict/);
    expect(await predictor.predict([])).toEqual([]);
  });

  it("warns that the fitted records prove nothing", async () => {
    const [result] = await predictor.predict(past);
    expect(result.warnings).toMatchObject([{ code: "fitted-rows", count: 120 }]);
  });
});

describe("bad input", () => {
  const withCell = (area) => past.with(6, { ...past[6], area });
  it.each([
    [
      "a y that names no column",
      () => fit(past, { y: "prize" }),
      /no column "prize".*Did you mean "price"/,
    ],
    [
      "a y in another spelling",
      () => fit(past, { y: "Price" }),
      /Spell it as the data do: "price"/,
    ],
    ["no y", () => fit(past, {}), /`y` is missing/],
    ["no options", () => fit({ x: [[1]], y: [1] }), /fit\(records, \{ y/],
    [
      "rows of numbers",
      () =>
        fit(
          [
            [1, 2],
            [3, 4],
          ],
          { y: "0" },
        ),
      /rows of numbers, which have no names/,
    ],
    [
      "records given to split",
      () => split({ x: past, y: past.map(({ price }) => price) }),
      /x\[0\] is an object.*`fit` takes records/,
    ],
    ["records as split's options", () => split(past, { y }), /Records go to fit/],
    [
      "a word among numbers",
      () => fit(withCell("big"), quick),
      /"area" of the data has "big" on record 7/,
    ],
    [
      "an infinite number",
      () => fit(withCell(Infinity), quick),
      /"Infinity" on record 7, which is not a finite/,
    ],
    [
      "a nested value",
      () => fit(withCell({ m2: 1 }), { ...quick, x: "area" }),
      /"area" of the data has an object on record 7/,
    ],
    [
      "a value outside the limits",
      () => fit(past, { ...quick, limits: { upper: { days: 35 } } }),
      /^"days" in record \d+ of the data is /,
    ],
    ["a record that is null", () => fit([past[0], null], quick), /Record 2 of the data is null/],
    ["a path", () => fit("houses.csv", quick), /readTable/],
    ["no records", () => fit([], quick), /has no records/],
    [
      "columns of two lengths",
      () => fit({ a: [1, 2], b: [1] }, { y: "a" }),
      /"b" .* has 1 value, but "a" has 2/,
    ],
    ["a misspelt option", () => fit(past, { y, categorial: "area" }), /Did you mean "categorical"/],
    [
      "another method's option",
      () => fit(past, { y, model: linear() }),
      /`model` does not apply to `auto`.*`split`/,
    ],
    [
      "an option for no response",
      () => fit(past, { y, transform: { prize: "log" } }),
      /"prize", which is not a response/,
    ],
    [
      "a new record that lacks a column",
      () => predictor.predict([{ town: "York" }]),
      /^The new data has no column "area"/,
    ],
    [
      "one new record that is bad",
      () => predictor.predict([{ ...fresh[0], area: "big" }]),
      /"big" on record 1/,
    ],
    ["a new record in no list", () => predictor.predict(fresh[0]), /inside a list/],
    ["a fit given to load", () => load(save(predictor)), /loadFit/],
    ["a numeric predictor given to loadFit", () => loadFit(save(predictor.numeric)), /load\(\)/],
  ])("%s gets its own message", async (_, call, message) => {
    await expect(async () => call()).rejects.toMatchObject({
      name: "ConformalError",
      message: expect.stringMatching(message),
    });
  });
});

describe("the seed", () => {
  it("comes from the data", async () => {
    const seeds = await Promise.all(
      [past, [...past], past.slice(1)].map(async (data) => (await fit(data, quick)).seed),
    );
    expect([seeds[1] === seeds[0], seeds[2] === seeds[0]]).toEqual([true, false]);
    expect(endsOf(await (await fit(past, { ...quick, seed: seeds[0] })).predict(fresh))).toEqual(
      expected,
    );
  });
});

it("auto is the default, and is saved with its schema", async () => {
  const chosen = await fit(past, { y });
  expect([chosen.method, chosen.guarantee, chosen.choices.trainingRows]).toEqual(["auto", 0.9, 91]);
  const text = save(chosen);
  const unseen = [...fresh, { ...fresh[0], town: "Bath" }];
  for (const saved of [text, JSON.parse(text), new TextEncoder().encode(text)]) {
    const loaded = await loadFit(saved);
    expect(JSON.stringify(await loaded.predict(unseen))).toBe(
      JSON.stringify(await chosen.predict(unseen)),
    );
    expect(save(loaded)).toBe(text);
  }
});

describe("evaluate on records", () => {
  it("gives what it gives on their numbers", async () => {
    const shared = { folds: 4, seed: 2 };
    const found = await evaluate(past, { y, x: "area", methods: ["split"], ...shared });
    const wanted = await evaluate({
      ...{
        x: past.map(({ area }) => area),
        y: past.map(({ price, days }) => [price, days]),
        ...shared,
      },
      methods: { split: (fold) => split({ ...fold, seed: 2 }) },
    });
    expect({ ...found.split, seconds: 0 }).toEqual({ ...wanted.split, seconds: 0 });
  });

  it("gives each method its own options, and the shared ones that it takes", async () => {
    const methods = {
      wide: { method: "split", alpha: 0.05 },
      plus: { method: "cvPlus", folds: 3 },
    };
    const { wide, plus } = await evaluate(past, {
      y,
      methods,
      alpha: 0.2,
      trainFraction: 0.6,
      folds: 3,
    });
    expect([wide.alpha, plus.alpha, plus.total]).toEqual([0.05, 0.2, 120]);
  });

  it("claims nothing for a method that ignores the groups", async () => {
    const grouped = past.map((record, at) => ({ ...record, street: at >> 1 }));
    const results = await evaluate(grouped, {
      y,
      groups: "street",
      methods: ["split", "jackknifePlus"],
      folds: 3,
    });
    expect([results.split.guarantee, results.jackknifePlus.guarantee]).toEqual([0.9, null]);
  });
});
