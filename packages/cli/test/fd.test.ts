import * as library from "conformal-fd";
import { expect, test } from "vitest";
import { corners, workspace } from "./harness.js";
import { longRecords, times, toCsv, walkers } from "./samples.js";

const { json, refusal, succeed, write } = workspace();
const [past, future] = [walkers(40), walkers(2, 777)];
write("long.csv", toCsv(longRecords(past).reverse()));
write("new.csv", toCsv(longRecords(future), ["t", "load", "child", "age"]));
write(
  "wide.csv",
  `child,sex,${times}\n${past.map(({ child, sex, hip }) => `${child},${sex},${hip}\n`).join("")}`,
);
const base = "fd long.csv --id child --time t --y hip,knee";
const y = past.map(({ hip, knee }) => [hip, knee]);
const covariates = (curves) => curves.map(({ age, load }) => [age, load]);

test.each([
  ["split", library.split, { seed: 1 }],
  ["jackknife-plus", library.jackknifePlus, {}],
  ["full", library.full, {}],
])(
  "conformal fd gives the library's %s bands, with constant and curve covariates",
  async (name, method, options) => {
    const predictor = await method({ x: covariates(past), y, ...options });
    const bands = corners(await predictor.predict(covariates(future)));
    expect(await json(`${base} --x age,load --new new.csv --method ${name}`)).toMatchObject({
      ...{ method: name, responses: ["hip", "knee"], grid: [times, times] },
      regions: [
        { id: "c1", ...bands[0] },
        { id: "c2", ...bands[1] },
      ],
    });
  },
);

test("without --x there is one band, and its CSV has a row for each time", async () => {
  const [band] = await (await library.split({ y, seed: 1 })).predict([[]]);
  const cells = (point) =>
    [0, 1].flatMap((part) =>
      [band.prediction, band.lower, band.upper].map((edge) => edge[part][point]),
    );
  expect((await succeed(`${base} --format csv`)).stdout.trim().split("\n")).toEqual([
    "child,t,hip_prediction,hip_lower,hip_upper,knee_prediction,knee_lower,knee_upper",
    ...times.map((time, point) => `new,${time},${cells(point)}`),
  ]);
});

test("with only categories and nothing to predict, each category gets the band that --new would give", async () => {
  const { regions } = await json("fd wide.csv --id child --wide --x sex");
  const input = "child,sex\nboy,boy\ngirl,girl\n";
  expect(regions.map(({ id }) => id)).toEqual(["boy", "girl"]);
  expect(
    (await json("fd long.csv --id child --time t --y hip --x sex --new -", { input })).regions,
  ).toEqual(regions);
});

test("with other covariates, bands at the fitted curves come with a warning", async () => {
  const { regions, warnings } = await json(`${base} --x age`);
  expect(regions).toHaveLength(40);
  expect(warnings).toEqual([expect.stringContaining("the guarantee is for new curves")]);
});

test("curves whose responses are empty are the ones predicted", async () => {
  const blank = future.map(({ hip, knee, child, ...rest }) => ({ ...rest, child: `new ${child}` }));
  const input = toCsv(longRecords([...past, ...blank]));
  const { regions } = await json("fd - --id child --time t --y hip,knee --x age,load", { input });
  expect(corners(regions)).toEqual(
    corners((await json(`${base} --x age,load --new new.csv`)).regions),
  );
});

test("--evaluate leaves out one curve at a time", async () => {
  const { full } = await library.evaluate({
    x: covariates(past),
    y,
    methods: { full: library.full },
  });
  const { covered, total, medianSize, byResponse } = full;
  expect((await json(`${base} --x age,load --evaluate --method full`)).methods).toMatchObject([
    { covered, total, medianSize, byResponse },
  ]);
});

test("dates read the same in any time zone, across a change of the clocks", async () => {
  const stamps = ["2024-03-09 12:00", "2024-03-10 02:30", "2024-03-10 03:00", "2024-03-11"];
  const input = toCsv(
    longRecords(past).map((record) => ({ ...record, t: stamps[times.indexOf(record.t)] })),
  );
  const { grid } = await json("fd - --id child --time t --y hip", {
    input,
    env: { TZ: "America/New_York" },
  });
  expect(grid).toEqual([
    ["2024-03-09T12:00:00Z", "2024-03-10T02:30:00Z", "2024-03-10T03:00:00Z", "2024-03-11"],
  ]);
});

test("a new curve on another grid is refused, naming the curve and the point", async () => {
  const input = toCsv(longRecords(future).map((record) => ({ ...record, t: record.t + 1 })));
  expect(await refusal(`${base} --x load --new -`, { input })).toMatch(
    /Curve "c1" has "\w+" at t 1 /,
  );
});

test("a table that is neither long nor wide by its flags is refused", async () => {
  expect(await refusal("fd wide.csv --id child")).toMatch(/--time.*--wide/);
});

test.each([
  ["at some points", (record) => (record.t > 1 ? { ...record, hip: "", knee: "" } : record)],
  ["for one response", (record) => ({ ...record, knee: "" })],
])(
  "a new curve that is observed only %s gets the same band, and is not scored",
  async (_, blank) => {
    const [first, second] = future.map((curve) => longRecords([curve]));
    write("partial.csv", toCsv([...first.map(blank), ...second]));
    const line = `${base} --x age,load --new partial.csv`;
    const { regions, warnings } = await json(line);
    expect(regions).toEqual((await json(`${base} --x age,load --new new.csv`)).regions);
    expect(warnings).toEqual([expect.stringMatching(/partly filled in for 1 curve .*"c1"/)]);
    expect((await succeed(line)).stderr).toMatch(/Covered: +\d of 1 curve /);
  },
);

test("a wide column is not lost in silence to a slip in its name", async () => {
  const lines = past.map(({ hip, knee }) => `${hip},${knee}\n`).join("");
  write("slip.csv", `hip_1,Hip_2,hip_3,hip_A,knee_1,knee_2,knee_3,knee_4\n${lines}`);
  const line = "fd slip.csv --wide --y hip";
  expect((await json(line)).grid).toEqual([[1, 2, 3]]);
  expect((await succeed(line)).stderr).toContain('not used: "hip_A".');
});
