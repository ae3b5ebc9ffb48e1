import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { workspace } from "./harness.js";

const { folder, json, refusal, succeed } = workspace();
cpSync(new URL("fixtures/files", import.meta.url), folder, { recursive: true });

test.each([
  ...["chart-sheet.xlsx", "r-write-table.txt", "aligned.dat", "notes-below.csv"],
  ...["savetxt-header.csv", "pandas-default.json", "data.arff", "data.csv.zip", "duckdb.parquet"],
])("%s gives the regions of the plain file", async (name) => {
  const regionsOf = async (file) => (await json(`multi ${file} --y y --x x --new new.csv`)).regions;
  const [[found], [plain]] = [await regionsOf(name), await regionsOf("plain.csv")];
  for (const end of ["lower", "upper"]) expect(found[end][0]).toBeCloseTo(plain[end][0], 10);
});

test.each([
  ["total-then-max.csv --y y --x=", 49.44, 2],
  ["code-999.csv --y y --x x --new new.csv --na -999", 45, 0],
  ["dates-1904-true.xlsx --y a,b --x x --new new-date.csv --seed 1", 1.749, 3],
  ["clock-1904.xlsx --y y --x x --new new-clock.csv", 120.4, 2],
])("multi %s predicts %d", async (line, prediction, digits) => {
  expect((await json(`multi ${line}`)).regions[0].prediction[0]).toBeCloseTo(prediction, digits);
});

test.each([
  ["margins-all.csv --wide --id id", "y", 4, 1, 4],
  ["two-row-header.xlsx --wide --y hip,knee", "hip, knee", 4, 1, 4],
  ["spectra-columns.csv --transpose", "y", 30, 400, 458],
  ["no-header.csv --wide --no-header", "y", 5, 1, 5],
  ["mon-yy.csv --wide --id id", "y", 24, "2023-01-01", "2024-12-01"],
  ["eurostat-quarters.tsv --wide", "y", 5, "2022-07-01", "2023-07-01"],
  ["r-negative-names.csv --wide", "X", 5, -20, 15],
  ["wb-databank.csv --wide --id country_code", "y", 5, 2018, 2022],
  ["hours-48.xlsx --id id --time t --y y", "y", 5, "00:00:00", "72:00:00"],
  ["merged-id.xlsx --id id --time t --y hip", "hip", 4, 1, 4],
])("fd %s has 24 curves of %s at %d times", async (line, names, points, first, last) => {
  const { stdout, stderr } = await succeed(`fd ${line} --format json`);
  const { responses, grid } = JSON.parse(stdout);
  expect(stderr).toContain("24 curves");
  expect([responses.join(", "), grid[0].length, grid[0][0], grid[0].at(-1)]).toEqual([
    names,
    points,
    first,
    last,
  ]);
});

test.each([
  ["fd spectra-columns.csv --wide", /Warning: .*--transpose/],
  ["multi code-999.csv --y y --x x --new new.csv", /Warning: .*--na -999/],
  ["multi sas-dates.csv --y y --evaluate", /d \(in days\)/],
  ["multi compact-dates.xlsx --y a --x x --new new-date.csv", /x \(in days\)/],
])("%s says %s", async (line, words) => expect((await succeed(line)).stderr).toMatch(words));

test.each([
  ["fd no-header.csv --wide", "--no-header"],
  ["multi no-header.txt --y 2 --evaluate", "--no-header"],
  ["multi data.dta --y y", "a Stata file. Export it as CSV"],
  ["multi question-mark.csv --y y", '--na "?"'],
  ["fd eurostat-flags.tsv --wide", '--na ":"'],
  ["fd long-typo.csv --id id --time t --y y --x city --new new-city.csv", '"LYON" on line 6'],
  ["multi chart-sheet.xlsx --y y --sheet 2", "no sheet of cells"],
])("%s is refused with %s", async (line, words) => expect(await refusal(line)).toContain(words));

test("a workbook's ISO cells keep their clock time in any time zone", async () => {
  const line = "multi iso-cells.xlsx --y a --id x --method online --predicted b";
  const { regions } = await json(line, { env: { TZ: "America/New_York" } });
  expect(regions[0].id).toBe("2024-03-01T07:30:00");
});
