import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { readTable, writeTable } from "conformal-files";
import { fit } from "conformal-multi";
import { tableBehind } from "conformal-table/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { digits } from "./any-table.js";
import { cellsIn, scratch } from "./scratch.js";

const { folder, path, write } = scratch();
const bytes = (text) => new TextEncoder().encode(text);
const recordsOf = async (text, options = {}) => [...(await readTable(bytes(text), options))];

describe("readTable", () => {
  test("takes a path, a URL or bytes", async () => {
    const text = "town,open,day,size\nBern,yes,2024-03-01,1.5\nNA,no,,\nTotal,,,1.5\n";
    const file = write("towns.csv", text);
    const forms = [
      file,
      pathToFileURL(file),
      gzipSync(text),
      bytes(text).buffer,
      bytes(`  ${text}`).subarray(2),
    ];
    for (const form of forms) {
      const table = await readTable(form);
      expect(table).toMatchObject({
        rowCount: 2,
        columns: ["town", "open", "day", "size"],
        notes: [],
      });
      expect(table.warnings).toEqual([expect.stringMatching(/Left out line 4/)]);
      expect([...table]).toEqual([
        { town: "Bern", open: true, day: "2024-03-01", size: 1.5 },
        { town: null, open: false, day: null, size: null },
      ]);
    }
  });

  test.each([
    ["a;b\n1.234;2\n", { decimal: "comma" }, { a: 1234, b: 2 }],
    ["a:b\n-999:?\n3:4\n", { delimiter: ":", na: [-999, "?"] }, { a: null, b: null }],
    ["5,6\n7,8\n", { header: false }, { 1: 5, 2: 6 }],
    ["t,u,v\na,1,2\nb,3,4\n", { transpose: true }, { id: "u", a: 1, b: 3 }],
    ["t,u,v\na,1,2\nb,3,4\n", { transpose: "who" }, { who: "u", a: 1, b: 3 }],
    ["Made by,me\nNet Price,b\n1,2\n", { columns: ["net_price"] }, { "Net Price": 1, b: 2 }],
    ["a,b\né,1\n", { encoding: "latin1" }, { a: "Ã©", b: 1 }],
    ["a,b\n007,12345678901234567890\n8,1\n", {}, { a: "007", b: "12345678901234567890" }],
    ['[{"a": 12345678901234567891, "b": 1e30}]', {}, { a: "12345678901234567891", b: 1e30 }],
  ])("reads %j with %j", async (text, options, first) =>
    expect((await recordsOf(text, options))[0]).toEqual(first),
  );

  test("passes on the order of dates, and reports progress", async () => {
    const seen = [];
    const options = { dateOrder: "day-first", onProgress: (step) => seen.push(step) };
    const table = await readTable(bytes("a\n01/03/2024\n"), options);
    expect([tableBehind(table).options.dateOrder, seen]).toEqual([
      "day-first",
      [{ done: 13, total: 13 }],
    ]);
  });

  test("keeps a Parquet file's long numbers and categories", async () => {
    const table = await readTable(join(import.meta.dirname, "fixtures/arrow.parquet"));
    expect([...table][2]).toMatchObject({ codes: "3", s: -1 });
    expect(cellsIn(tableBehind(table), "long")[1]).toBe("100000000000000000000");
  });

  test.each([
    [{ delimeter: ";" }, /no option "delimeter". Did you mean "delimiter"/],
    [{ delimiter: "tab" }, /`delimiter` is "tab". It must be one character/],
    [{ decimal: "," }, /`decimal` is ","/],
    [{ dateOrder: "dmy" }, /`dateOrder` is "dmy"/],
    [{ na: "?" }, /`na` is "\?". It must be a list/],
    [{ columns: "a" }, /`columns` is "a"/],
    [{ header: 0 }, /header.* is 0/],
    [{ transpose: 1 }, /`transpose` is 1/],
    [{ onProgress: true }, /`onProgress` is true/],
    [{ sheet: 1 }, /`sheet` is for xlsx files/],
    [{ encoding: "utf-9" }, /`encoding: "utf-9"` is unknown/],
    [{}, /could be 1.234 or 1234. Add `decimal: "point"`/],
  ])("refuses %j", (options, message) =>
    expect(recordsOf("a;b\n1.234;2\n", options)).rejects.toThrow(message),
  );

  test.each([undefined, "", 3, "https://127.0.0.1:1/a.csv", new URL("https://127.0.0.1:1/a.csv")])(
    "refuses the file %j",
    (file) =>
      expect(readTable(file)).rejects.toThrow(/takes a path or a URL object of a file, or bytes/),
  );

  test("gives back digits as they were written, by either way through a text", async () => {
    const sign = fc.constantFrom("", "-");
    const zeros = fc.constantFrom("", "", "0", "000");
    const fraction = fc.tuple(digits(6), digits(9)).map((parts) => parts.join("."));
    const written = fc.tuple(sign, zeros, fc.oneof(digits(40), digits(20), fraction));
    const cells = [
      "1.50",
      ...fc.sample(written, { seed: 1, numRuns: 3000 }).map((parts) => parts.join("")),
    ];
    for (const delimiter of [",", "~"]) {
      const text = ["a", ...cells].map((cell) => `${cell}${delimiter}b`).join("\n");
      const table = tableBehind(await readTable(bytes(text), { delimiter }));
      expect(cellsIn(table, "a")).toEqual(cells);
      expect(cells.map((_, row) => table.column("a").value(row))).toEqual(cells.map(Number));
    }
  });
});

describe("writeTable", () => {
  const records = [
    { count: 3e9, id: 2n ** 63n - 1n, open: true, day: new Date(0), size: Number.NaN },
    { count: 2, id: 7n, open: false, size: 0.1, town: "São Paulo, SP" },
  ];

  test.each(["csv", "json", "parquet"])("writes %s that reads back", async (ending) => {
    await writeTable(pathToFileURL(path(`back.${ending}`)), records.values());
    expect([...(await readTable(path(`back.${ending}`)))]).toEqual([
      {
        count: 3e9,
        id: "9223372036854775807",
        open: true,
        day: "1970-01-01T00:00:00.000Z",
        size: null,
        town: null,
      },
      { count: 2, id: "7", open: false, day: null, size: 0.1, town: "São Paulo, SP" },
    ]);
  });

  test.each([
    ["csv", "b,a\n-Infinity,'=1+1\n"],
    ["json", '[\n  {"b":"-Infinity","a":"=1+1"}\n]\n'],
  ])("keeps text and infinities in %s as the command does", async (ending, text) => {
    await writeTable(path(`odd.${ending}`), [{ a: "=1+1", b: -Infinity, c: {} }], {
      columns: ["b", "a"],
    });
    expect(readFileSync(path(`odd.${ending}`), "utf8")).toBe(text);
  });

  test("keeps the order of a table's columns, and writes a header for no rows", async () => {
    await writeTable(path("order.csv"), await readTable(bytes("id,2024\na,1\n")));
    await writeTable(path("none.csv"), [], { columns: ["a"] });
    expect(["order.csv", "none.csv"].map((name) => readFileSync(path(name), "utf8"))).toEqual([
      "id,2024\na,1\n",
      "a\n",
    ]);
  });

  test.each([
    ["kept.csv", [{ a: 1 }, { a: [2] }], {}, /Record 2 has .* in "a"/],
    ["kept.csv", [[1, 2]], {}, /Record 1 is .* must be an object/],
    ["kept.csv", { a: [1] }, {}, /takes a list of records/],
    ["kept.csv", [], {}, /no column to write/],
    ["kept.csv", [{ a: 1 }], { columns: ["b"] }, /"b", which no record has/],
    ["kept.csv", [{ a: 1 }], { format: "csv" }, /no option "format"/],
    ["kept.xlsx", [{ a: 1 }], {}, /writes .csv, .json or .parquet/],
    ["absent/kept.csv", [{ a: 1 }], {}, /Cannot write .* no such file or folder/],
  ])("refuses %s of %j with %j, and changes nothing", async (name, data, options, message) => {
    write("kept.csv", "old");
    const before = readdirSync(folder);
    await expect(writeTable(path(name), data, options)).rejects.toThrow(message);
    expect([readFileSync(path("kept.csv"), "utf8"), readdirSync(folder)]).toEqual(["old", before]);
  });
});

test("fit takes a table's categories as its file declares them, and its labels as written", async () => {
  const fitted = await readTable(
    join(import.meta.dirname, "../../cli/test/fixtures/types/cat-str.parquet"),
  );
  const rows = await readTable(bytes("id,zone,x\n007,01,0\n12345678901234567891,03,0\n"));
  for (const na of [undefined, ["-999"]]) {
    const predictor = await fit(fitted, { y: "y", method: "split", na });
    const [seen, unseen] = await predictor.predict(rows);
    expect([seen.warnings, unseen.warnings.join()]).toEqual([[], expect.stringContaining('"03"')]);
  }
  const labelled = await readTable(bytes("id,y\n007,1\n12345678901234567891,2\n1.50,3\n"));
  const predictor = await fit(labelled, { y: "y", id: "id", method: "split" });
  const ids = (await predictor.predict(labelled)).map(({ id }) => id);
  expect(ids).toEqual(["007", "12345678901234567891", "1.50"]);
});
