import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, test } from "vitest";
import { read, valuesIn } from "./reading.js";

const columns = {
  town: ["New York", "Malmö", "New York", "Malmö", "Malmö"],
  size: [1234.5, 80, null, 0.5, 3],
  price: [-0.25, 12, 7, 3.5, null],
};
const names = Object.keys(columns);
const rows = columns.town.map((_, row) => names.map((name) => columns[name][row]));
const clean = [names, ...rows].join("\n");
const keyed = (keys, values) => Object.fromEntries(keys.map((key, at) => [key, values[at]]));
const records = rows.map((row) => keyed(names, row));
const parquet = (columnData, options = {}) =>
  Buffer.from(parquetWriteBuffer({ columnData, ...options }));
const asParquet = (options) =>
  parquet(
    names.map((name) => ({
      name,
      data: columns[name],
      type: name === "town" ? "STRING" : "DOUBLE",
    })),
    options,
  );
const lines = (spell, delimiter, all = [names, ...rows]) =>
  all.map((row) => row.map(spell).join(delimiter)).join("\n");
const quoted = (cell) => (typeof cell === "string" ? `"${cell}"` : (cell ?? "NA"));
const attributes =
  "% made up\n@RELATION t\n@attribute town {'New York', Malmö}\n@attribute 'size' real\n@attribute price NUMERIC\n@data\n";

describe("a table reads as the clean file does", () => {
  test.each(
    Object.entries({
      "under gzip": gzipSync(clean),
      "in two members of gzip": Buffer.concat([
        gzipSync(clean.slice(0, 20)),
        gzipSync(clean.slice(20)),
      ]),
      "in a zip from macOS": zipSync({
        "a/b.csv": strToU8(clean),
        "__MACOSX/a/._b.csv": strToU8("x"),
      }),
      "as JSON under gzip": gzipSync(JSON.stringify(records)),
      "as Parquet": asParquet(),
      "as Parquet in several row groups": asParquet({ rowGroupSize: 2 }),
      "as Parquet in a zip": zipSync({ "a.parquet": asParquet() }),
      "with single spaces": lines(quoted, " "),
      "with single spaces and empty gaps": lines(
        (cell) => (cell === null ? "" : quoted(cell)),
        " ",
      ),
      "with runs of spaces and tabs": lines(
        (cell) => `${quoted(cell)}${cell === 80 ? "\t\t" : " \t"}`,
        " ",
      ),
      "aligned to the right": lines((cell) => `${cell ?? ""}`.padStart(10), ""),
      "aligned to the left, under a title and a rule": `Prices of homes in spring\n${lines((cell) => `${cell ?? "NaN"}`.padEnd(10), "").replace("\n", "\n-------- ------- -----\n")}`,
      "aligned, with an index": lines((cell) => `${cell ?? "NaN"}`.padStart(10), "", [
        ["", ...names],
        ...rows.map((row, at) => [at, ...row]),
      ]),
      "with spaces, and its header as a comment": `# made up\n# ${names.join(" ")}\n${lines(quoted, " ", rows)}`,
      "as ARFF":
        attributes +
        lines((cell) => (typeof cell === "string" ? `'${cell}'` : (cell ?? "?")), ", ", rows),
      "as sparse ARFF": `${attributes}{1 1234.5, 2 -0.25}\n{0 Malmö, 1 80, 2 12} % two\n{1 ?, 2 7}\n{0 Malmö, 1 .5, 2 3.5}\n{0 Malmö,1 3,2 ?}`,
      "as pandas' JSON": JSON.stringify(
        keyed(
          names,
          names.map((name) => ({ ...columns[name] })),
        ),
      ),
      "as its JSON by index": JSON.stringify({ ...records }, null, 1),
      "as its split JSON": JSON.stringify({ columns: names, index: [0, 1, 2, 3, 4], data: rows }),
      "as its JSON table": JSON.stringify({
        schema: { fields: [{ name: "town" }] },
        data: records,
      }),
      "as JSON lists by column": JSON.stringify(columns),
    }),
  )("%s", async (_, content) => {
    const table = await read(content);
    expect(table.columns.filter((name) => name !== "")).toEqual(names);
    expect([...table]).toMatchObject(records);
  });
});

test("a label of two words is one cell, even one space from its number", async () => {
  const content =
    "  g     x     y\na b 11.80 50.86\n cc 10.12 50.32\n cc  9.12 45.44\na b  8.50 41.00\n";
  expect([...(await read(content, { columns: ["y"] }))].flatMap(({ g, x }) => [g, x]).join()).toBe(
    "a b,11.8,cc,10.12,cc,9.12,a b,8.5",
  );
});

test("JSON whose keys were sorted as text keeps the order of its rows", async () => {
  const keys = Array.from({ length: 12 }, (_, row) => `${row}`);
  const content = `{"y": {${keys.toSorted().map((key) => `"${key}": ${key}`)}}}`;
  expect(valuesIn(await read(content, { columns: ["y"] }), "y")).toEqual(keys.map(Number));
});

test("spaces inside a single column do not divide it", async () => {
  const table = await read("net price\n1 234,5\n2 000\n", { columns: ["net price"] });
  expect(valuesIn(table, "net price")).toEqual([1234.5, 2000]);
});

test("a line of unaligned text that lacks a cell is refused", async () => {
  await expect(read("a b y\n1 2 3\n4 5\n6 7 8\n", { columns: ["y"] })).rejects.toThrow(
    /Line 3 .* 2 cells/,
  );
});

test.each([
  ["cp949", "8c63b9e6", "똠방"],
  ["euc-kr", "8c63b9e6", "똠방"],
  ["cp932", "874093fa", "①日"],
  ["cp850", "8281", "éü"],
])("the encoding %s is known", async (encoding, hex, text) => {
  const content = Buffer.concat([Buffer.from("y,k\n1,"), Buffer.from(hex, "hex")]);
  expect(valuesIn(await read(content, { encoding }), "k")).toEqual([text]);
});

describe("a file is refused, by its kind or its size", () => {
  const bytes = (text) => Buffer.from(text, "latin1");
  const zipped = zipSync({ "a.csv": strToU8(clean) }, { level: 0 });
  const changed = (content, change) => {
    const copy = Buffer.from(content);
    change(copy);
    return copy;
  };
  const sizeField = Buffer.from(zipped).indexOf("PK\x01\x02") + 24;
  const packed = zipSync({ "a.csv": strToU8(clean) });
  const packedField = sizeField + packed.length - zipped.length;

  test.each([
    [/a Stata file/, "<stata_dta><header><release>118"],
    [/an SPSS file/, "$FL2@(#) IBM SPSS"],
    [/a SAS file/, bytes(`${"\0".repeat(12)}\xc2\xea\x81\x60`)],
    [/a SAS file/, "HEADER RECORD*******LIBRARY HEADER RECORD"],
    [/an RDS or RData file/, gzipSync(bytes("X\n\0\0\0\x03"))],
    [/damaged gzip/, gzipSync(clean).subarray(0, 40)],
    [/damaged zip.*checksum/, changed(zipped, (copy) => copy.write("9", copy.indexOf("1234")))],
    [/damaged zip/, changed(packed, (copy) => copy.writeUInt32LE(9, packedField))],
    [
      /unpacks to over the limit of 2,048 MB/,
      changed(packed, (copy) => copy.writeUInt32LE(3e9, packedField)),
    ],
    [/not a readable Parquet/, asParquet().subarray(0, 100)],
    [/Line 7 .* 2 values for 3 attributes/, `${attributes}Malmö,1\n`],
  ])("%s", (message, content) => expect(read(content)).rejects.toThrow(message));

  test("gzip that unpacks past the limit of its form, before it is parsed", async () => {
    const member = gzipSync("[".repeat(2 ** 22));
    await expect(
      read(Buffer.concat(new Array(65).fill(member)), { columns: ["y"] }),
    ).rejects.toThrow("unpacks to over the limit of 256 MB");
  });
});
