import { assertCovers, generator, isExhaustive, simulate, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { fit, linear, save } from "../dist/index.js";
import { houses } from "./houses.js";

const widthOf = ({ lower, upper }) => upper.y - lower.y;
const shareCovered = (results) => results.filter(({ covered }) => covered).length / results.length;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** Each of many shops adds `effect` times its own normal draw to the outcome. */
function shops(random, levels: number, effect: number) {
  const effects = times(levels, () => effect * random.normal());
  return (count: number) =>
    times(count, () => {
      const [shop, x] = [Math.floor(levels * random.uniform()), random.normal()];
      return { shop: `s${shop}`, x, y: x + effects[shop] + random.normal() };
    });
}

describe("a category of many levels", () => {
  it("becomes one number, with nearly all its effect", async () => {
    const draw = shops(generator(1), 1200, 3);
    const predictor = await fit(draw(24_000), { y: "y", method: "split" });
    const results = await predictor.predict(draw(2000));
    expect(predictor.numeric.fit.coefficients[0]).toHaveLength(3);
    // The noise alone needs 3.29, and with no word of the shops it would be 10.4.
    expect(widthOf(results[0])).toBeLessThan(3.7);
    expect(shareCovered(results)).toBeGreaterThan(0.88);
  });

  it("is learnt out of sample, so that a model gives it no more than its due", async () => {
    const draw = shops(generator(2), 500, 1);
    const { numeric } = await fit(draw(4000), { y: "y", method: "split" });
    // With a row's own outcome in its level's mean, the slope would be about 1.3.
    expect(Math.abs(numeric.fit.coefficients[0][1] - 1)).toBeLessThan(0.12);
  });

  it("keeps its effect beside a far stronger covariate, which has gaps", async () => {
    const records = shops(
      generator(6),
      60,
      3,
    )(3000).map(({ shop, x, y }, at) => ({
      shop,
      x,
      y: y + 30 * x,
      other: at % 50 ? at % 7 : null,
    }));
    const predictor = await fit(records, { y: "y", method: "split", impute: true });
    // The noise alone needs 3.29. Each shop's plain mean is off by 6, through the luck of its x.
    expect(widthOf((await predictor.predict(records.slice(1, 2)))[0])).toBeLessThan(3.7);
  });

  it.runIf(isExhaustive).each([30, 50])(
    "is as good to auto as the numbers of its %i levels",
    async (levels) => {
      const random = generator(5);
      const tables = times(5, () => {
        const effects = times(levels, random.normal);
        // A level's mean is then far less sure than an outcome, unless the model can correct it.
        return times(2500, () => {
          const [shop, year] = [Math.floor(levels * random.uniform()), random.uniform()];
          return { shop, year, y: Math.exp(effects[shop] + year) * (1 + random.normal() / 50) };
        });
      });
      const widthWith = async (categorical) => {
        let total = 0;
        for (const records of tables) {
          const train = times(1200, (i) => i);
          const predictor = await fit(records, { y: "y", categorical, train, seed: 1 });
          for (const result of await predictor.predict(records.slice(-300)))
            total += widthOf(result);
        }
        return total;
      };
      expect(await widthWith(["shop"])).toBeLessThan(1.1 * (await widthWith(undefined)));
    },
  );

  it.runIf(isExhaustive).each([
    ["pure noise", 0],
    ["strong", 3],
  ])("keeps the coverage where it is %s", async (_, effect) => {
    const random = generator(3);
    const result = await simulate(60, async () => {
      const draw = shops(random, 100, effect);
      return shareCovered(
        await (await fit(draw(400), { y: "y", models: [linear()] })).predict(draw(100)),
      );
    });
    assertCovers(result, 0.9);
    expect(result.coverage).toBeLessThan(0.92);
  });

  it("does not hide copied rows", async () => {
    const draw = shops(generator(4), 60, 2);
    const copied = draw(300).flatMap((record) => [record, record, record]);
    const [chosen, plain] = [
      await fit(copied, { y: "y" }),
      await fit(copied, { y: "y", method: "split" }),
    ];
    for (const { warnings } of [chosen, plain])
      expect(warnings).toMatchObject([{ code: "copied-rows", count: 600 }]);
    expect(chosen.choices.trainingRows + chosen.choices.calibrationRows).toBe(300);
  });
});

describe("rare levels", () => {
  it("are not taken for wild values", async () => {
    const random = generator(7);
    // Of the 3,000 training rows, 5 have an indicator of their own, and 3 are too few to pool.
    const rare = [...times(5, () => "Hull"), "Ely", "Rye", "Wye"];
    const records = times(3100, (at) => ({
      town: rare[at] ?? (at % 2 ? "York" : "Bath"),
      y: random.normal(),
    }));
    const options = { y: "y", train: times(3000, (i) => i), models: [linear()] };
    expect(codesOf(await fit(records, options))).toEqual([]);
  });

  const records = houses(200).map((record, at) => ({
    ...record,
    town: at < 12 ? `village ${at}` : record.town,
    y: record.price,
  }));
  const options = { y: "y", x: ["town", "area"] };
  const ask = (predictor, ...towns) =>
    predictor.predict(towns.map((town) => ({ town, area: 100 })));

  it("are pooled, and an unseen one joins them with a warning", async () => {
    const predictor = await fit(records, { ...options, method: "split" });
    const [rare, other, unseen] = await ask(predictor, "village 1", "village 2", "york");
    expect(predictor.covariates[0].treatment).toBe("15 categories, 12 pooled as rare");
    expect([other.upper, unseen.upper]).toEqual([rare.upper, rare.upper]);
    expect([codesOf(rare), unseen.warnings[0].message]).toEqual([
      [],
      expect.stringMatching(/"york".*Did you mean "York"/),
    ]);
  });

  it.each([{ method: "jackknifePlus" }, { method: "split", plain: true }])(
    "are not pooled under %o, where an unseen one is unbounded",
    async (more) => {
      const [unseen] = await ask(await fit(records, { ...options, ...more }), "Bath");
      expect([widthOf(unseen), codesOf(unseen)]).toEqual([Infinity, ["unseen-category"]]);
    },
  );
});

describe("a date or a clock time", () => {
  const hour = 3_600_000;
  it.each([
    [
      "day",
      (at) => new Date(7 * hour * at),
      (date) => Math.sin((2 * Math.PI * date.getUTCHours()) / 24),
    ],
    ["week", (at) => new Date(24 * hour * at), (date) => Number(date.getUTCDay() === 6)],
    [
      "year",
      (at) => new Date(Date.UTC(1990, at, 1)),
      (date) => Math.cos((2 * Math.PI * date.getUTCMonth()) / 12),
    ],
    [
      "day",
      (at) => `${(5 * at) % 24}:30`,
      (text) => Math.sin((2 * Math.PI * Number.parseInt(text, 10)) / 24),
    ],
  ])("brings its place in the %s", async (cycle, timeOf, effectOf) => {
    const random = generator(5);
    const records = times(301, (at) => ({
      when: timeOf(at),
      y: 20 * effectOf(timeOf(at)) + random.normal(),
    }));
    const predictor = await fit(records.slice(0, 300), { y: "y", method: "split" });
    const [next] = await predictor.predict(records.slice(300));
    expect(predictor.covariates[0].treatment).toContain(cycle);
    expect(widthOf(next)).toBeLessThan(4.5);
    expect(Math.abs(next.prediction.y - 20 * effectOf(timeOf(300)))).toBeLessThan(1);
  });

  it("has no week if it is a month", async () => {
    const records = times(60, (at) => ({
      when: new Date(Date.UTC(2000, at + 1, 0)),
      y: Math.sin(at),
    }));
    expect((await fit(records, { y: "y", method: "split" })).covariates[0].treatment).toBe(
      "in days, with its place in the year",
    );
  });
});

describe("free text and codes", () => {
  const records = houses(100).map(({ area, price }, at) => ({
    ...{ area, y: price, rooms: Math.round(area * 7.3), order_id: 5000 + ((at * 37) % 100) },
    ...{
      text: `A fine house, number ${at}`,
      remark: at % 9 ? null : "new roof",
      offer: at % 9 ? "" : "cash",
    },
  }));

  it("are left out, with a warning for each", async () => {
    const { covariates, warnings } = await fit(records, { y: "y", method: "split", impute: true });
    expect(covariates.map(({ name }) => name)).toEqual(["area", "offer", "rooms"]);
    const leftOut = warnings.filter(({ code }) => code === "left-out-column");
    expect(leftOut.map(({ column }) => column)).toEqual(["order_id", "text", "remark"]);
  });

  it("are used if x names them", async () => {
    const { covariates } = await fit(records, {
      y: "y",
      x: ["area", "text", "order_id"],
      method: "split",
    });
    expect(covariates.map(({ kind }) => kind)).toEqual(["number", "category", "number"]);
  });

  it("are categories if x names them and only some have a letter", async () => {
    const coded = records.map((record, at) => ({ ...record, lot: at % 20 ? `${at}` : `${at}B` }));
    const options = { y: "y", x: ["area", "lot"], method: "split", seed: 1 };
    const [found, declared] = [options, { ...options, categorical: ["lot"] }].map(async (each) =>
      save(await fit(coded, each)),
    );
    expect(await found).toBe(await declared);
  });
});

it.each(["strata", "groups", "x"])(
  "labels in %s that differ only by case or an invisible space get a warning",
  async (role) => {
    for (const twin of ["YORK", "Yo\u200brk"]) {
      const records = houses(200).map((record, at) =>
        at % 4 ? record : { ...record, town: twin },
      );
      const { warnings } = await fit(records, {
        y: "price",
        method: "split",
        x: "area",
        [role]: "town",
      });
      expect(warnings.find(({ code }) => code === "lookalike-labels").labels.toSorted()).toEqual(
        [twin, "York"].toSorted(),
      );
    }
  },
);

it.each(["split", "auto"])(
  "with the training rows of %s fixed, a calibration outcome changes only the radius",
  async (method) => {
    const random = generator(6);
    const records = shops(
      random,
      50,
      3,
    )(400).map((record, at) => ({
      ...record,
      ...houses(1, at)[0],
      price: undefined,
      days: undefined,
    }));
    const changed = records.map((record, at) =>
      at < 300 ? record : { ...record, y: record.y + 5 * random.normal() },
    );
    const options = { y: "y", method, train: times(300, (at) => at) };
    const [before, after] = [await fit(records, options), await fit(changed, options)];
    const schemaOf = (predictor) => JSON.parse(save(predictor)).layout;
    expect(schemaOf(after)).toEqual(schemaOf(before));
    expect(before.covariates.find(({ name }) => name === "shop").treatment).toContain(
      "mean outcome",
    );

    const [narrow, wide] = [
      await before.predict(records.slice(0, 5)),
      await after.predict(records.slice(0, 5)),
    ];
    const growth = widthOf(wide[0]) / widthOf(narrow[0]);
    expect(growth).toBeGreaterThan(1.5);
    for (const [at, result] of wide.entries()) {
      expect(result.prediction).toEqual(narrow[at].prediction);
      expect(widthOf(result) / widthOf(narrow[at])).toBeCloseTo(growth, 9);
    }
  },
);

it.each(["split", "auto"])("the order of the columns changes nothing in %s", async (method) => {
  const records = houses(80);
  const reversed = records.map((record) => Object.fromEntries(Object.entries(record).reverse()));
  const options = { y: "price", method };
  expect(save(await fit(reversed, options))).toBe(save(await fit(records, options)));
});

it("a record dated after all the fitted ones gets a warning, unless the fit is plain", async () => {
  const records = times(61, (at) => ({ when: new Date(Date.UTC(2024, 0, at)), y: Math.sin(at) }));
  const codesAt = async (more) => {
    const predictor = await fit(records.slice(0, 60), { y: "y", method: "split", ...more });
    return (await predictor.predict(records.slice(59))).map(codesOf);
  };
  expect(await codesAt({})).toEqual([[], ["later-date"]]);
  expect(await codesAt({ plain: true })).toEqual([[], []]);
});

it.each([{ method: "split" }, { method: "auto" }])(
  "quantiles and chances take no second run of the model in %o",
  async (choice) => {
    let runs = 0;
    const predict = (rows) => {
      runs++;
      return rows.map(([area]) => 100 + 2 * area);
    };
    const model = { fit: () => ({ predict }) };
    const models = choice.method === "auto" ? { models: [model] } : { model };
    const predictor = await fit(houses(100), { y: "price", x: "area", ...choice, ...models });
    runs = 0;
    const [result] = await predictor.predict([{ area: 90 }], { quantiles: [0.5], above: 300 });
    expect(runs).toBe(1);
    const [{ price }] = await predictor.distribution([{ area: 90 }]);
    expect([result.quantiles[0.5].price, result.above.price]).toEqual([
      price.quantile(0.5),
      price.above(300),
    ]);
  },
);
