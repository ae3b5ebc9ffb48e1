import { join } from "node:path";
import { parquetMetadata } from "hyparquet";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { cellsIn, readPath, scratch } from "./scratch.js";

const { path, read, write } = scratch();
const fixture = (name, options = {}) =>
  readPath(join(import.meta.dirname, "fixtures", `${name}.parquet`), options);
const parquet = (columns, options = {}) => {
  const columnData = Object.entries(columns).map(([name, data]) => ({ name, data }));
  return Buffer.from(parquetWriteBuffer({ columnData, ...options }));
};
const withTexts = (table) => table.names.all.filter((name) => table.column(`${name} text`));

test("a period is the time at which pandas starts it", async () => {
  const table = await fixture("periods");
  const times = (name) => cellsIn(table, name).map((text) => Date.parse(`${text}Z`));
  expect(withTexts(table)).toHaveLength(16);
  for (const name of withTexts(table)) {
    expect(times(name), name).toEqual(times(`${name} text`));
    expect(times(name)).not.toContain(Number.NaN);
  }
});

test.each(["single", "half"])("%s precision gives the decimals that NumPy prints", async (name) => {
  const table = await fixture("floats");
  expect(cellsIn(table, name).map(Number)).toEqual(cellsIn(table, `${name} text`).map(Number));
});

test.each(["-3.4028235e38", "-3.4028234663852886e38"])("the mark %s is a gap there", async (mark) =>
  expect(cellsIn(await fixture("floats", { na: [mark] }), "single").slice(0, 3)).toEqual([
    "0.3",
    "",
    "0",
  ]),
);

test("Arrow's types keep their meaning", async () => {
  const notes = [];
  const table = await fixture("arrow", { labels: ["long"], notes });
  const duration = (perSecond) => [`${90 * perSecond}`, "", `${-perSecond}`];
  expect(
    Object.fromEntries(table.names.all.map((name) => [name, cellsIn(table, name)])),
  ).toMatchObject({
    ...{ s: duration(1), ms: duration(1e3), us: duration(1e6), ns: duration(1e9) },
    long: ["-12345678901234567890.5", "100000000000000000000", "-0.25"],
    short: ["1.5", "", "-999.9"],
    factor: ["01", "", "1"],
    nothing: ["", "", ""],
    stamp: ["1970-01-02", "1970-01-01T00:00:01.500", "infinity"],
    day: ["-infinity", "1969-12-31", "2024-03-01"],
    clock: ["00:00:00", "07:30:00.500", ""],
  });
  const categorical = table.columns.filter((column) => column.isCategorical && column.holdsLabels);
  expect(categorical.map(({ name }) => name)).toEqual(["factor", "codes"]);
  expect(notes.join()).toMatch(/"nested" .* not read.*"us" .* in microseconds/);
});

test("so do pandas' index, its categories of numbers, and Spark's timestamps", async () => {
  const table = await fixture("pandas");
  expect(cellsIn(table, "countdown")).toEqual(["10", "8", "6"]);
  expect(table.column("grade").isCategorical).toBe(true);
  expect(cellsIn(table, "at")).toEqual(["1970-01-01", "1970-01-01T00:00:01.500", "1970-01-02"]);
});

test("an index that counts other rows than the file has is no column", async () => {
  const range = { kind: "range", name: "year", start: 0, stop: 9, step: 1 };
  const kvMetadata = [{ key: "pandas", value: JSON.stringify({ index_columns: [range] }) }];
  expect((await read(parquet({ y: [1, 2] }, { kvMetadata }))).names.all).toEqual(["y"]);
});

test("an interval is a duration, unless it counts months", async () => {
  const data = [
    [0, 1, 500],
    [2, 0, 0],
  ].map((parts) => new Uint8Array(Uint32Array.from(parts).buffer));
  const element = {
    name: "wait",
    type: "FIXED_LEN_BYTE_ARRAY",
    type_length: 12,
    converted_type: "INTERVAL",
  };
  const schema = [
    { name: "root", num_children: 1 },
    { ...element, repetition_type: "REQUIRED" },
  ];
  const table = await read(parquet({ wait: data }, { schema }));
  expect(cellsIn(table, "wait")).toEqual(["86400500000000", "2 months 0 days 00:00:00"]);
});

describe("a column that is not used", () => {
  const y = Array.from({ length: 2500 }, (_, row) => row % 7);

  test("is not decoded, and keeps its name", async () => {
    const bytes = parquet({ at: y.map((_, row) => new Date(1000 * row)), y });
    const { data_page_offset } = parquetMetadata(bytes).row_groups[0].columns[0].meta_data;
    bytes.fill(255, Number(data_page_offset), Number(data_page_offset) + 40);
    await expect(read(bytes)).rejects.toThrow("not a readable Parquet file");
    const table = await read(bytes, { uses: ["y"] });
    expect(table.names.all).toEqual(["at", "y"]);
    expect(cellsIn(table, "at")).toEqual(y.map(() => ""));
    expect(cellsIn(table, "y")).toEqual(y.map(String));
  });

  test("still tells a total from the data", async () => {
    const shop = y.map((_, row) => `shop ${row}`);
    expect((await read(parquet({ shop, y }), { uses: ["y"] })).column("shop").filled).toBe(0);
    const table = await read(parquet({ shop: [...shop, "Mean"], y: [...y, 3] }), { uses: ["y"] });
    expect([table.rowCount, table.warnings[0].code]).toEqual([2500, "left-out-line"]);
  });
});

describe("a folder", () => {
  const part = parquet({ x: [1], y: [2] });
  function folder(name, files) {
    for (const [file, content] of Object.entries(files)) write(join(name, file), content);
    return path(name);
  }

  test("is one table, with a column for each key of its paths", async () => {
    const table = await readPath(
      folder("sales", {
        _SUCCESS: "",
        "_temporary/part-0.parquet": part,
        "month=10/town=S%C3%A3o%2FPaulo/.part-0.crc": "crc",
        "month=10/town=S%C3%A3o%2FPaulo/part-10": parquet({ y: [40.5], x: [4n] }),
        "month=10/town=S%C3%A3o%2FPaulo/part-9": parquet({ x: [3], y: [30] }),
        "month=2/town=__HIVE_DEFAULT_PARTITION__/0.parquet": parquet({ x: [1, 2], y: [10, null] }),
      }),
    );
    expect(table.names.all.map((name) => [name, ...cellsIn(table, name)])).toEqual([
      ["x", "1", "2", "3", "4"],
      ["y", "10", "", "30", "40.5"],
      ["month", "2", "2", "10", "10"],
      ["town", "", "", "São/Paulo", "São/Paulo"],
    ]);
  });

  test("takes a key that its parts hold too from them", async () => {
    const table = await readPath(folder("twice", { "x=01/a.parquet": part }));
    expect([table.names.all, cellsIn(table, "x")]).toEqual([["x", "y"], ["1"]]);
  });

  test.each([
    ["of text", { "a.parquet": part, "b.csv": "x,y\n1,2\n" }, /b.csv is not Parquet\. Name a file/],
    ["with no table", { _SUCCESS: "" }, /holds no table/],
    ["of two tables", { a: part, b: parquet({ x: [1] }) }, /a has a column "y", and .*b has none/],
    ["with a part outside its keys", { a: part, "k=1/b": part }, /b has a column "k"/],
    ["with a part cut short", { a: part, b: part.subarray(0, 70) }, /b is not a readable Parquet/],
    ["of Delta Lake", { a: part, "_delta_log/0.json": "{}" }, /Delta Lake.*Export it/],
  ])("%s is refused", (name, files, message) =>
    expect(readPath(folder(name, files))).rejects.toThrow(message),
  );
});
