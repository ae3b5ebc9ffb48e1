import { readFileSync } from "node:fs";
import { assertFails, generator, times } from "conformal-test-utils";
import { beforeAll, describe, expect, it } from "vitest";
import * as fd from "../../fd/dist/index.js";
import { fit, loadFit, save, toRecords } from "../../multi/dist/index.js";
import { workspace } from "./harness.js";

const { write, succeed, json, refusal } = workspace();
const csvOf = (records) =>
  `${[Object.keys(records[0]), ...records.map(Object.values)].map((row) => row.join(",")).join("\n")}\n`;

const random = generator(1);
const shops = times(300, (i) => {
  const [size, noise, town] = [
    10 * random.uniform(),
    random.normal(),
    ["Ely", "Rye", "Wye"][i % 3],
  ];
  const sales = 20 + 3 * size + (town === "Ely" ? 6 : 0) + random.normal();
  return { size, noise, town, sales, costs: 10 + size + random.normal() };
});
const fresh = [
  { size: 2, noise: 0, town: "Ely" },
  { size: 9, noise: 1, town: "Rye" },
];
const y = ["sales", "costs"];
const predictor = await fit(shops, { y });

describe("the questions after a region", () => {
  beforeAll(async () => {
    write("shops.csv", csvOf(shops));
    write("new.csv", csvOf(fresh));
    await succeed("fit shops.csv --y sales,costs --save shops.json");
  });

  it("get the same answers from the library, and from a file that the command saved", async () => {
    const asked = { quantiles: [0.9, 0.1], above: 32, below: 19, pointwise: true, derive: ["sum"] };
    const results = await predictor.predict(fresh, asked);
    const line =
      "predict shops.json --new new.csv --quantiles 0.9,0.1 --above 32 --below 19 --pointwise --derive sum";
    const records = toRecords(results);
    expect((await succeed(`${line} --format csv`)).stdout).toBe(csvOf(records));
    const ends = ["prediction", "lower", "upper", "q0.1", "q0.9", "above", "below"];
    expect(Object.keys(records[0])).toEqual([
      "id",
      ...[...y, "sum"].flatMap((name) => ends.map((end) => `${name}_${end}`)),
    ]);

    const { pointwise, regions } = await json(line);
    const [own] = await predictor.distribution(fresh, { derive: ["sum"] });
    expect(Object.keys(own)).toEqual(y);
    expect([
      pointwise,
      regions[0].quantiles["0.1"],
      regions[0].above,
      regions[0].derived.sum.below,
    ]).toEqual([
      true,
      y.map((name) => own[name].quantile(0.1)),
      y.map((name) => own[name].above(32)),
      [own.derived.sum[0].below(19)],
    ]);
    // Sales there are 32, give or take 1.
    expect(Math.abs(results[0].above.sales - 0.5)).toBeLessThan(0.25);
    expect(JSON.parse(JSON.stringify(results[0])).quantiles["0.9"]).toEqual(
      results[0].quantiles["0.9"],
    );
    expect((await succeed(`${line} --format table`)).stdout).toMatch(
      /q0\.1 +q0\.9 +above 32 +below 19\n.*>99%.* sum /s,
    );
  });

  it("take a threshold for each response, and own functions by name", async () => {
    const derive = { margin: (row) => row.sales - row.costs };
    const own = await fit(shops, { y, method: "split", derive });
    const [result] = await own.predict(fresh, { above: { costs: 0, sales: 100 } });
    expect(result.above).toEqual({ sales: 0, costs: 1 });
    const [{ derived, prediction }] = await (await loadFit(save(own), { derive })).predict(fresh);
    expect(derived.margin.prediction).toEqual([prediction.sales - prediction.costs]);
    expect(Object.keys(result.derived.margin)).toEqual(["prediction", "lower", "upper"]);
    await assertFails(
      () => own.predict(fresh, { above: { sales: 1 } }),
      "invalid-option",
      /for each/,
    );
  });

  it("claim nothing for a record that cannot be predicted, and go on", async () => {
    const some = [{ ...fresh[0], size: "large" }, fresh[1]];
    const results = await predictor.predict(some, { quantiles: [0.1], above: 1, derive: ["sum"] });
    const [bad, good] = toRecords(results);
    expect(Object.keys(bad)).toEqual(Object.keys(good));
    expect([bad["sales_q0.1"], bad.sales_above, bad.sum_upper, good.sales_above]).toEqual([
      -Infinity,
      Number.NaN,
      Infinity,
      1,
    ]);
    const [unknown] = await predictor.distribution(some);
    expect([unknown.sales.cdf(30), unknown.warnings.length]).toEqual([Number.NaN, 1]);
    write("odd.csv", csvOf([{ ...fresh[0], town: "Hay" }]));
    const { stdout } = await succeed(
      "multi shops.csv --y sales --x size,town --new odd.csv --above 30 --format csv",
    );
    expect(stdout).toMatch(/,-Inf\w*,Inf\w*,NaN\n$/);
  });

  it("rank the columns by what they explain, and change no region", async () => {
    const before = toRecords(await predictor.predict(fresh));
    await assertFails(
      async () => (await loadFit(save(predictor))).importance(),
      "unsupported",
      /importance\(records\)/,
    );
    const importance = await predictor.importance();
    expect(importance.map(({ column }) => column)).toEqual(["size", "town", "noise"]);
    expect(Math.abs(importance[2].importance)).toBeLessThan(0.03);
    expect(toRecords(await predictor.predict(fresh))).toEqual(before);
    const loaded = await loadFit(save(predictor));
    expect([await loaded.importance(), loaded.accuracy]).toEqual([importance, predictor.accuracy]);
    expect(predictor.accuracy.sales.mae).toBeLessThan(0.2 * predictor.accuracy.sales.baselineMae);

    const other = await fit(shops.slice(0, 200), { y, method: "cvPlus" });
    expect((await other.importance(shops.slice(200)))[0].column).toBe("size");
    await assertFails(
      () => other.importance(fresh),
      "invalid-data",
      /10 or more rows with known responses/,
    );
    await assertFails(() => other.accuracy, "unsupported", /cvPlus.*keeps no rows back/);
  });

  it("are answered for curves, at each point and for the whole", async () => {
    const days = shops
      .slice(0, 80)
      .flatMap(({ size, noise }, day) =>
        times(3, (hour) => ({ day, hour, size, load: hour * size + noise + random.normal() })),
      );
    write("days.csv", csvOf(days));
    const own = await fd.fit(days, {
      id: "day",
      time: "hour",
      y: "load",
      x: "size",
      method: "split",
      derive: ["max"],
    });
    const results = await own.predict([{ day: 99, size: 5 }], { quantiles: [0.5], above: 10 });
    write("day.csv", "day,size\n99,5\n");
    const { stdout } = await succeed(
      "fit days.csv --id day --time hour --y load --x size --method split --derive max --quantiles 0.5 --above 10 --new day.csv --format csv",
    );
    expect(stdout).toBe(csvOf(toRecords(results)));
    expect(stdout).toMatch(/load_q0.5,load_above,load_max_prediction,.*load_max_above\n/);
    const [{ load }] = await own.distribution([{ day: 99, size: 5 }]);
    expect(load.map((point) => point.above(10))).toEqual(results[0].above.load);
    expect((await own.importance())[0].importance).toBeGreaterThan(0.3);
  });

  it("are refused by name where there is no answer", async () => {
    const start = "fit shops.csv --y sales --x size --new new.csv";
    expect(await refusal(`${start} --method cv-plus --above 1`)).toMatch(
      /--above needs.*cv-plus.*--method auto/,
    );
    expect(await refusal(`${start} --method full --pointwise`)).toMatch(
      /--pointwise does not apply to full/,
    );
    expect(await refusal(`${start} --cv-folds 3 --quantiles 0.5`)).toMatch(
      /distribution needs.*without --cv-folds/,
    );
    expect(await refusal(`${start} --cv-folds 3 --pointwise`)).toMatch(
      /--pointwise and --cv-folds/,
    );
    expect(await refusal("fit shops.csv --y sales --evaluate --folds 9999")).toMatch(/ --folds is/);
    expect(await refusal("fit shops.csv --y sales --evaluate --cv-folds 3 --score l2")).toMatch(
      /--cv-folds gives boxes/,
    );
    expect(
      await refusal(`${start} --method split --model lasso --lambda 1 --model-folds 3`),
    ).toMatch(/--model-folds chooses/);
    expect(await refusal("fit shops.csv --y sales --evaluate --derive sum")).toMatch(
      /--derive does not apply/,
    );
    expect(await refusal(`${start} --quantiles 90`)).toMatch(/above 0 and below 1/);
    expect(await refusal(`${start} --above 1,2`)).toMatch(/--above has 2 values for 1 response/);
    expect(await refusal("fit shops.csv --y sales --save s.json --above 1")).toMatch(
      /--above.*conformal predict/,
    );
  });

  it("say what a file of an earlier release lacks", async () => {
    const { file, x } = Object.values(
      JSON.parse(
        readFileSync(
          new URL("../../../test/fixtures/saved/version-2-auto-curves.json", import.meta.url),
          "utf8",
        ),
      ),
    )[0];
    const old = fd.load(JSON.stringify(file));
    expect(old.accuracy).toBeUndefined();
    await assertFails(
      () => old.distribution(x),
      "unsupported",
      /saved file lacks.*Fit the predictor again/,
    );
    await assertFails(
      () => old.predict(x, { pointwise: true }),
      "unsupported",
      /pointwise.*saved file lacks/,
    );
    await assertFails(
      () => old.predict(x, { derive: ["sum"] }),
      "invalid-option",
      /not calibrated for/,
    );
  });
});
