import { fileURLToPath } from "node:url";
import { calibrate, split } from "conformal-fd";
import { assertClose } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { corners, workspace } from "./harness.js";

const { write, read, json, succeed, refusal } = workspace();
const wiggle = (i) => Math.sin(i * i * 12.9898) * 2;
const day = (n) => new Date(Date.UTC(2024, 0, 1 + n)).toISOString().slice(0, 10);
const sizes = { "big, new": 100, small: 1 };

/** A forecaster's backtest: three steps from each of 30 origins, the last of them still open. */
const backtest = Object.entries(sizes).flatMap(([shop, size]) =>
  Array.from({ length: 90 }, (_, i) => {
    const [origin, h] = [Math.floor(i / 3), 3 - (i % 3)];
    const y = origin === 29 ? "" : size * (20 + h * wiggle(i + size));
    return { shop, cutoff: day(origin), ds: day(origin + h), h, y, forecast: 20 * size };
  }),
);
const csv = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)]
    .map((row) => row.map((cell) => (`${cell}`.includes(",") ? `"${cell}"` : cell)).join(","))
    .join("\n");
write("backtest.csv", csv(backtest));
write("small.csv", csv(backtest.filter(({ shop }) => shop === "small")));
const bands = "--time ds --y y --predicted forecast --modulation identity";

describe("keys of several columns", () => {
  it("calibrate each combination of --strata on its own, as one joined column does", async () => {
    write("joined.csv", csv(backtest.map((row) => ({ ...row, pair: `${row.shop}${row.h}` }))));
    const line = "multi joined.csv --y y --predicted forecast --strata";
    const { regions } = await json(`${line} shop,h`);
    expect(regions).toEqual((await json(`${line} pair`)).regions);
    expect(new Set(regions.map(({ upper }) => upper[0])).size).toBe(6);
  });

  it("keep each combination of --groups together, and out of the covariates", async () => {
    const { stderr } = await succeed("multi backtest.csv --y y --groups shop,cutoff");
    expect(stderr).toMatch(/Covariates: ds \(in days\), h, forecast\n/);
    expect(await refusal("multi backtest.csv --y y --groups shop,y")).toMatch(/both --y and/);
  });

  it("come back as their own columns, and survive --save", async () => {
    const line = `fd backtest.csv --id shop,cutoff ${bands} --steps --strata shop --format csv`;
    const { stdout } = await succeed(`${line} --save keys.json`);
    expect(stdout).toMatch(/^shop,cutoff,step,y_prediction,.*\n"big, new",2024-01-30,1,2000,/);
    expect(JSON.parse(read("keys.json")).version).toBe(2);
    write("open.csv", csv(backtest.filter(({ y }) => y === "")));
    expect((await succeed("predict keys.json --new open.csv --format csv")).stdout).toBe(stdout);
  });

  it("yield to a column whose own name holds the comma, which needs no new format", async () => {
    write("comma.csv", csv(backtest.map((row, i) => ({ ...row, "shop,h": `row${i}` }))));
    const line = "multi comma.csv --y y --predicted forecast --id shop,h --format csv";
    expect((await succeed(`${line} --save comma.json`)).stdout).toMatch(/^"shop,h",y_.*\nrow87,/);
    expect(JSON.parse(read("comma.json")).version).toBe(1);
  });
});

describe("--steps", () => {
  it("is named when curves start at different times", async () => {
    expect(await refusal(`fd small.csv --id cutoff ${bands}`)).toMatch(/--steps lines them up/);
  });

  it("lines the curves up by horizon, whatever the order of their rows", async () => {
    const y = Array.from({ length: 29 }, (_, origin) =>
      [1, 2, 3].map((h) => backtest[90 + 3 * origin + 3 - h].y),
    );
    const predicted = y.map(() => [20, 20, 20]);
    const predictor = await calibrate({ y, predicted, modulation: "identity" });
    const { regions, grid } = await json(`fd small.csv --id cutoff ${bands} --steps`);
    expect(grid).toEqual([[1, 2, 3]]);
    expect(corners(regions)).toEqual(corners(await predictor.predict([predicted[0]])));
  });
});

describe("--given", () => {
  const hours = ["08:00", "10:00", "12:00", "14:00", "16:00"];
  const days = Array.from({ length: 61 }, (_, i) =>
    hours.map((_, t) => 10 * wiggle(i) + t + wiggle(7 * i + t) / 5),
  );
  const cell = (i, t) => (i === 60 && t > 2 ? "" : days[i][t]);
  const long = days.flatMap((_, id) => hours.map((at, t) => ({ id, at, y: cell(id, t) })));
  write("days.csv", csv(long));
  const line = "fd days.csv --id id --time at --y y";

  it("regresses the rest of a curve on its first part, in long and wide tables", async () => {
    const x = days.map((curve) => curve.slice(0, 3));
    const y = days.slice(0, 60).map((curve) => curve.slice(3));
    const predictor = await split({ x: x.slice(0, 60), y, seed: 1 });
    const expected = corners(await predictor.predict([x[60]]));
    const given = "--given 12:00 --model concurrent";
    const { regions, grid } = await json(`${line} ${given}`);
    expect(grid).toEqual([["14:00:00", "16:00:00"]]);
    expect(corners(regions)).toEqual(expected);

    const rows = days.map((_, id) => [id, ...hours.map((_, t) => cell(id, t))].join());
    write("wide.csv", [`id,${hours}`, ...rows].join("\n"));
    await succeed(`fd wide.csv --wide --id id ${given} --save given.json`);
    write("morning.csv", `id,${hours.slice(0, 3)}\n60,${x[60]}`);
    expect(corners((await json("predict given.json --new morning.csv")).regions)).toEqual(expected);
  });

  it("refuses a cut-off that leaves no part, or is not a time of the curves", async () => {
    expect(await refusal(`${line} --given 16:00`)).toMatch(/nothing of "y" to predict/);
    expect(await refusal(`${line} --given 07:00`)).toMatch(/nothing of "y" to go by/);
    expect(await refusal(`${line} --given 12`)).toMatch(/clock times. Give one, such as 12:00/);
  });
});

it("a file of version 2, with keys, --steps and --given, still gives its band", async () => {
  const saved = fileURLToPath(new URL("fixtures/saved-version-2-series.json", import.meta.url));
  const input = "shop,origin,at,y\nb,20,21,3\nb,20,22,6\n";
  const { regions, grid } = await json(["predict", saved, "--new", "-"], { input });
  expect([regions[0].id, grid]).toEqual(["b, 20", [[3, 4]]]);
  assertClose(regions[0].upper, [[11.005751677666234, 16.257070875475886]], 1e-12);
});
