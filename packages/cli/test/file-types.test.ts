import { cpSync } from "node:fs";
import { parquetWriteBuffer } from "hyparquet-writer";
import { expect, test } from "vitest";
import { reader } from "./reading.js";

const { folder, path, succeed, refusal, read } = reader();
cpSync(new URL("fixtures/types", import.meta.url), folder, { recursive: true });

/** The summary of a run, and the distinct cells in a column of its CSV. */
async function run(line) {
  const { stdout, stderr } = await succeed(`${line} --format csv`);
  const [header, ...rows] = stdout
    .trim()
    .split("\n")
    .map((row) => row.split(","));
  return { stderr, cells: (name) => [...new Set(rows.map((row) => row[header.indexOf(name)]))] };
}

test("durations in one unit predict those in another", async () => {
  // The response is the wait in minutes, and noise.
  const { cells } = await run("multi dur-ns.parquet --y y --new dur-us.parquet");
  expect(cells("y_prediction").map(Math.round)).toEqual([9, 17, 10]);
  await run("multi dur-ns.parquet --y y --new dur-us.parquet --save waits.json");
  expect((await run("predict waits.json --new dur-us.parquet")).cells("y_prediction")).toEqual(
    cells("y_prediction"),
  );
});

test.each([
  [
    "multi decimal-id.parquet --y y --id id",
    "id",
    ["100000000000000197", "100000000000000198", "100000000000000199"],
  ],
  ["fd f32-time.parquet --id id --time t --y y --given 0.3", "t", ["0.4", "0.5", "0.6", "0.7"]],
  ["forecast period.parquet --time date --y y --horizon 2", "date", ["2022-07-01", "2022-08-01"]],
  ["forecast range-index.parquet --time year --y y --horizon 2", "year", ["2020", "2021"]],
  [
    "forecast ms.xlsx --time t --y y --horizon 2",
    "t",
    ["2024-01-01T00:00:01Z", "2024-01-01T00:00:01.005Z"],
  ],
  ["multi u32.csv --y y --encoding utf-32", "id", ["59", "60"]],
])("%s gives the right %s", async (line, name, expected) =>
  expect((await run(line)).cells(name)).toEqual(expected),
);

test.each([
  ["multi decimal-group.parquet --y y --categorical shop", /shop \(20 categories\)/],
  ["multi f32-na.parquet --y y --na -999.9", /Dropped 20 rows/],
  ["multi cat-str.parquet --y y", /zone \(3 categories\)/],
])("%s says %s", async (line, fact) => expect((await run(line)).stderr).toMatch(fact));

test.each(["lz4-empty-column", "infinity-date"])(
  "%s is read as the same rows are",
  async (name) => {
    const predictions = async (file) =>
      (await run(`multi ${file} --y y --x x`)).cells("y_prediction");
    expect(await predictions(`${name}.parquet`)).toEqual(await predictions("decimal-id.parquet"));
  },
);

test("a folder of parts is one table, and takes no output", async () => {
  for (const site of ["a", "b"])
    cpSync(path("cat-str.parquet"), path(`parts/site=${site}/0.parquet`));
  const { stderr, cells } = await run("multi parts --y y");
  expect(stderr).toMatch(/zone \(3 categories\), x, site \(2 categories\)/);
  expect(cells("id")).toEqual(["198", "199", "200", "398", "399", "400"]);
  expect(await refusal("multi parts --y y --out parts/site=a/0.parquet")).toMatch(
    /parts.* an input/,
  );
});

const parquet = (columnData) => Buffer.from(parquetWriteBuffer({ columnData }));

test("Parquet's long integers, times and booleans keep their meaning, from a pipe too", async () => {
  const input = parquet([
    { name: "id", type: "INT64", data: [9007199254740993n, 2n] },
    {
      name: "day",
      type: "TIMESTAMP",
      data: [new Date("1970-01-03"), new Date("1970-01-04T12:00Z")],
    },
    { name: "open", type: "BOOLEAN", data: [true, false] },
    { name: "y", type: "DOUBLE", data: [Number.NaN, 2] },
  ]);
  const { cases } = await read(input, { y: "y", id: "id", x: "day,open" });
  expect(cases).toMatchObject({
    ids: ["9007199254740993", "2"],
    x: [
      [2, 1],
      [3.5, 0],
    ],
    y: [null, [2]],
  });
  expect(await refusal("multi - --y z", { input })).toContain('"id", "day", "open", "y"');
});
