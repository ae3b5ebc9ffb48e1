import { cpSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as fd from "conformal-fd";
import { readTable } from "conformal-files";
import * as multi from "conformal-multi";
import { generator, times } from "conformal-test-utils";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { workspace } from "./harness.js";
import { toCsv } from "./samples.js";

const { folder, path, write, read, succeed, json, refusal } = workspace();
for (const from of ["fixtures/tables", "../../../examples/data"]) {
  cpSync(fileURLToPath(new URL(from, import.meta.url)), folder, { recursive: true });
}
const recordsOf = (name) => parse(read(name), { columns: true });
const asText = (records) =>
  records.map((record) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, `${value}`])),
  );

describe.each([
  [multi, "penguins.csv", "new-penguins.csv", { y: ["beak_length", "beak_depth"] }],
  [
    fd,
    "life-expectancy.csv",
    "new-countries.csv",
    { id: "country", time: "year", y: ["life_expectancy"], x: ["fertility"] },
  ],
])("conformal fit and fit (%#)", (twin, file, fresh, options) => {
  const flags = Object.entries(options).map(([name, value]) => `--${name} ${value}`);
  const rowsOf = async (line) =>
    parse((await succeed(`${line} --new ${fresh} --format csv`)).stdout, { columns: true });

  test("give the same numbers to the bit, and open each other's files", async () => {
    const printed = await rowsOf(`fit ${file} ${flags.join(" ")} --save command.json`);
    const byId = (records) =>
      asText(records).sort((a, b) => `${a.country}`.localeCompare(`${b.country}`));
    const predictor = await twin.fit(recordsOf(file), options);
    const others = [
      await twin.fit(await readTable(path(file)), options),
      await twin.loadFit(read("command.json")),
    ];
    for (const each of [predictor, ...others]) {
      expect(byId(twin.toRecords(await each.predict(recordsOf(fresh))))).toEqual(printed);
    }
    write("library.json", twin.save(predictor));
    expect(await rowsOf("predict library.json")).toEqual(printed);
  });
});

test("the help of fit is short, and --help-all has every flag of multi and fd", async () => {
  const flagsOf = async (line) =>
    [...(await succeed(line)).stdout.matchAll(/^ {2}(--[\w-]+)/gm)].map(([, flag]) => flag);
  expect((await flagsOf("fit --help")).length).toBeLessThan(24);
  expect(await flagsOf("fit --help-all")).toEqual(
    expect.arrayContaining([...(await flagsOf("multi --help")), ...(await flagsOf("fd --help"))]),
  );
});

test.each([
  ["--y beak_length --irregular", /--irregular is for curves/],
  ["--y beak_length --wide --score l2", /--score is for rows/],
  ["--y beak_length --model lasso", /--model does not apply to auto/],
  ["--x mass", /--y is missing/],
])("fit %s is refused", async (flags, message) =>
  expect(await refusal(`fit penguins.csv ${flags}`)).toMatch(message),
);

test("one bad new row does not stop the others", async () => {
  write(
    "bad.csv",
    read("new-penguins.csv")
      .replace("4000", "heavy")
      .replace(/[\d.]+\n$/, "?\n"),
  );
  const { regions, warnings } = await json(
    "fit penguins.csv --y beak_length,beak_depth --method split --new bad.csv",
  );
  expect(regions.map(({ id }) => id)).toEqual([2, 3]);
  expect(warnings.join()).toMatch(/"\?" on line 4.*unknown.*"heavy" on line 2.*not predicted/);
});

describe("tables as people keep them", () => {
  /** The centre lies within a fifth of the width that the data's making implies, and the width within 30% of it. */
  async function expectRegion(line, center, width) {
    const {
      regions: [{ prediction, lower, upper }],
      warnings,
    } = await json(line);
    expect(Math.abs(prediction[0] - center)).toBeLessThan(width / 5);
    expect(Math.abs((upper[0] - lower[0]) / width - 1)).toBeLessThan(0.3);
    return warnings.join();
  }

  test("a code for a gap is named, with the flag for it", async () => {
    expect((await json("multi 08-gap-code.csv --y gas")).warnings.join()).toMatch(
      /"sensor" has -200.*--na -200/,
    );
    await expectRegion("multi 08-gap-code.csv --y gas --na -200", 28, 1);
  });

  test("remarks are named by multi, and left out by fit", async () => {
    expect(await refusal("multi 16a-remarks.csv --y hours")).toMatch(
      /"Remarks" is mostly empty: --x/,
    );
    expect(await expectRegion("fit 16a-remarks.csv --y hours", 33, 3.3)).toMatch(
      /"Remarks" is not used/,
    );
  });

  test("so are codes", async () => {
    expect(await refusal("multi 16b-code-column.csv --y cost")).toMatch(/"4028B".*--x/);
    expect(await expectRegion("fit 16b-code-column.csv --y cost", 70, 6.6)).toMatch(
      /"code" is not used/,
    );
  });

  test("a weekly cycle is hinted at by multi, and used by fit", async () => {
    const line = "23-date-covariate.csv --y units --x date,price";
    expect((await json(`multi ${line}`)).warnings.join()).toMatch(/weekly cycle.*conformal fit/);
    expect((await json(`multi ${line},weekday`)).warnings.join()).not.toMatch(/weekly/);
    await expectRegion(`fit ${line}`, 138, 10);
  });
});

describe("a file that is sorted by a covariate", () => {
  const random = generator(7);
  /** The noise grows with x, so it matters which ranks of x calibrate. */
  const draw = (count) =>
    times(count, () => random.uniform()).map((x) => ({
      x,
      y: x + Math.exp(6 * x) * random.normal(),
    }));
  const seedOf = async (name) =>
    /seed (\d+)/.exec((await succeed(`multi ${name} --y y --save seed.json`)).stderr)[1];

  test.each([
    ["a number", (rows) => rows.toSorted((a, b) => b.x - a.x)],
    [
      "a date",
      (rows) =>
        rows.map((row, at) => ({ ...row, day: new Date(Date.UTC(2024, 0, at >> 1)).toJSON() })),
    ],
    [
      "a category",
      (rows) => rows.map((row, at) => ({ ...row, site: ["c", "a", "b"][Math.floor(at / 14)] })),
    ],
  ])("such as %s, takes its seed from the data", async (_, sort) => {
    const seeds = [];
    for (const rows of [draw(40), sort(draw(40)), sort(draw(40))])
      seeds.push(await seedOf(write("sorted.csv", toCsv(rows))));
    expect([seeds[0], new Set(seeds).size]).toEqual(["1", 3]);
  });
});

test("the limit on grid candidates counts all the new rows", async () => {
  write("many.csv", `flipper\n${"200\n".repeat(5001)}`);
  const line =
    "multi penguins.csv --y beak_length,beak_depth --x flipper --method full --grid-points 100 --new many.csv";
  expect(await refusal(line)).toMatch(/5,001 new rows.*limit is 50,000,000/);
});

test("on few rows the summary names --cv-folds, whose guarantee is that of CV+ at every level", async () => {
  write("few.csv", read("penguins.csv").split("\n").slice(0, 41).join("\n"));
  const line = "fit few.csv --y beak_length --x flipper --new new-penguins.csv";
  expect((await succeed(line)).stderr).toMatch(/--cv-folds 10 is steadier.*ten times as long/);
  expect((await succeed(`${line} --cv-folds 4`)).stderr).not.toMatch(/steadier/);
  const [fitted, other] = await json(`${line} --cv-folds 10 --alpha 0.1,0.2`);
  expect(fitted.guarantee).toBeLessThan(0.8);
  expect(fitted.guarantee - other.guarantee).toBeCloseTo(0.2, 12);
});
