import { truncateSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { readTable } from "conformal-files";
import { fit } from "conformal-multi";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import writeWorkbook from "write-excel-file/node";
import { read, valuesIn } from "./reading.js";
import { scratch } from "./scratch.js";

const { write } = scratch();
const rows = [
  ["town", "size", "open", "price"],
  ["Zürich", 1234.5, true, -0.25],
  ["Malmö", 80, false, 12],
  ["Zürich", 2.75, true, 1500000],
  ["Malmö", 0.5, false, 3.5],
];
const [header, ...data] = rows;
const records = data.map((row) =>
  Object.fromEntries(row.map((cell, index) => [header[index], cell])),
);
const join = (delimiter, spell = (cell) => cell) =>
  `${rows.map((row) => row.map(spell).join(delimiter)).join("\n")}\n`;
const clean = join(",");
const eachLine = (change) => clean.replace(/^.+$/gm, change);
const numbered = (first) =>
  clean
    .trim()
    .split("\n")
    .map((line, index) => `${index ? `"${index}",` : first}${line}`)
    .join("\n");
const inLocale = (locale) => (cell) =>
  typeof cell === "number" ? `"${cell.toLocaleString(locale)}"` : cell;
const workbook = (sheets) => writeWorkbook(sheets).toBuffer();

async function expectClean(content, options = {}) {
  const table = await read(content, options);
  expect(table.columns.filter((name) => name !== "")).toEqual(header);
  expect([...table]).toMatchObject(records);
}

describe("a table reads as the clean file does", () => {
  test.each(
    Object.entries({
      "as CSV": clean,
      "as TSV": join("\t"),
      "with semicolons": join(";"),
      "with Excel's sep= line": `sep=;\r\n${join(";")}`,
      "with a byte-order mark": `\ufeff${clean}`,
      "in UTF-16 with a mark": Buffer.from(`\ufeff${clean}`, "utf16le"),
      "in UTF-16 without one": Buffer.from(clean, "utf16le"),
      "in big-endian UTF-16": Buffer.from(`\ufeff${clean}`, "utf16le").swap16(),
      "in Windows-1252": Buffer.from(clean, "latin1"),
      "with accents as separate characters": clean.normalize("NFD"),
      "with Windows line ends": clean.replaceAll("\n", "\r\n"),
      "with mixed line ends": clean.replace("\n", "\r").replace("\n", "\r\n"),
      "with German numbers": join(";", inLocale("de-DE")),
      "with French numbers": join(";", inLocale("fr-FR")),
      "with Swiss numbers": join(";", inLocale("de-CH")),
      "with Swedish numbers and their minus": join("\t", inLocale("sv-SE")),
      "with American numbers": join(",", inLocale("en-US")),
      "with Indian numbers": join(",", inLocale("en-IN")),
      "with exponents": join(",", (cell) =>
        typeof cell === "number" ? cell.toExponential().toUpperCase() : cell,
      ),
      "with yes and no": clean.replaceAll("true", "Yes").replaceAll("false", "no"),
      "with a title and a note above": `Prices, spring 2024\nExported,2024\n\n${clean}`,
      "with a title that is a column's name": `Price\n${clean}`,
      "with a padded title": `Prices,,,\n,,,\n${clean}`,
      "with empty rows": clean.replaceAll("\n", "\n\n,,,\n"),
      "with empty columns": eachLine((line) => `,${line.replace(",", ",,")}`),
      "with trailing separators": eachLine("$&,,"),
      "with trailing separators on the data alone": eachLine("$&,").replace(",\n", "\n"),
      "with padded cells": join(",", (cell) => `  ${cell} `),
      "with padded quoted cells": join(",", (cell) => ` "${cell}" `),
      "with R's index column": numbered('"",'),
      "with pandas' index column read twice": numbered("Unnamed: 0,"),
      "with the short header of R's write.table": numbered(""),
      "with a comment line": clean.replace("\nMalm", "\n# checked\nMalm"),
      "with a comment that holds a comma": clean.replace("\nMalm", "\n# checked, twice\nMalm"),
      "with a total and an average below": `${clean}Total,1317.75,,9\nAverage,329.4,,2\n`,
      "as JSON": JSON.stringify(records, null, 2),
      "as JSON in UTF-16": Buffer.from(`\ufeff${JSON.stringify(records)}`, "utf16le"),
      "as JSON Lines": records.map((record) => JSON.stringify(record)).join("\r\n\r\n"),
    }),
  )("%s", (_, content) => expectClean(content));

  test("as xlsx, from the only sheet that has the columns", async () => {
    const notes = { sheet: "Notes", data: [["Read me"]] };
    await expectClean(await workbook([notes, { sheet: "Data", data: [["Prices"], [], ...rows] }]));
  });

  test("with a total and a note below, which a warning names", async () => {
    const content = `${clean}Total,1317.75,,1500015.25\nSource: made up for this test,,,\n`;
    await expectClean(content);
    const { warnings } = await read(content);
    expect(warnings).toEqual([
      expect.stringMatching(/line 6.*"Total"/),
      expect.stringMatching(/line 7.*Source/),
    ]);
  });

  test("with a character that straddles two chunks of the stream", async () => {
    const table = await read(`town,price\n${"é€é€é€é€a,1\n".repeat(30_000)}`);
    expect([...new Set(valuesIn(table, "town"))]).toEqual(["é€é€é€é€a"]);
  });

  test("in Windows-1252 whose first accent comes late, euro signs included", async () => {
    const content = Buffer.from(`price\n${"10\n".repeat(100_000)}\x8012\n`, "latin1");
    const table = await read(content);
    expect(valuesIn(table, "price").at(-1)).toBe(12);
    expect(table.notes.join()).toContain("Windows-1252");
  });
});

describe("a file that cannot be read for sure is refused", () => {
  test("another code page needs its encoding", async () => {
    const content = Buffer.from(
      "town,price\n\xcc\xe8\xed\xf1\xea,1\n\xcc\xe8\xed\xf1\xea,2\n",
      "latin1",
    );
    await expect(read(content)).rejects.toThrow("`encoding");
    const table = await read(content, { encoding: "windows-1251" });
    expect(valuesIn(table, "town")).toEqual(["Минск", "Минск"]);
  });

  test("two sheets that both fit need a choice", async () => {
    const content = await workbook([
      { sheet: "2023", data: rows.slice(0, 2) },
      { sheet: "Latest", data: rows },
    ]);
    await expect(read(content)).rejects.toThrow(/"2023", "Latest".*`sheet`/);
    await expect(read(content, { sheet: "Lastest" })).rejects.toThrow('Did you mean "Latest"?');
    await expectClean(content, { sheet: "latest" });
    await expectClean(content, { sheet: "2" });
  });

  test.each([
    ["an empty file", "", /is empty/],
    ["a header alone", "a,price\n", /header but no rows/],
    ["a repeated column", "a,price,a\n1,2,3\n", /two columns named "a"/],
    ["a repeated key", '[{"price": 1,\n"price": 2}]', /Line 2 .* repeats the key "price"/],
    ["a line with a cell too many", "a,price\n1,2\n1,2,5\n3,4\n", /Line 3 .* 3 cells/],
    ["unquoted decimal commas on every line", "a,price\n1,2,5\n2,3,5\n", /Line 2 .* 3 cells/],
    [
      "a stray comma that pushes a gap off the line",
      "a,price\n1,2\n2,\n1,5,\n3,4\n",
      /Line 4 .* 3 cells/,
    ],
    ["a last line that is cut short", "a,b,price\n1,2,3\n1,2", /Line 3 .* 2 cells/],
    ["a last line that is cut after its label", "a,b,price\nu,2,3\n4", /Line 3 .* 1 cell/],
    ["a quote that never closes", 'a,price\n1,2\n"1,2\n3,4\n', /quote that opens on line 3/],
    ["JSON that is cut short", '[{"price": 1},\n{"pri', /not valid JSON at line 2/],
    ["JSON columns of two lengths", '{"price": [1, 2], "a": [1]}', /not a table/],
    ["JSON lists", "[[1, 2], [3, 4]]", /does not hold records/],
    [
      "1.234 in a table with both decimal marks",
      'a,b,price\n"2,5",4.41,2.722\n"1,5",0.5,3.100\n',
      /"2.722" on line 2, which could be 2.722 or 2722/,
    ],
    [
      "an OpenDocument spreadsheet",
      zipSync(
        { mimetype: strToU8("application/vnd.oasis.opendocument.spreadsheet") },
        { level: 0 },
      ),
      /OpenDocument/,
    ],
    ["a file compressed twice", gzipSync(gzipSync(clean)), /compressed twice/],
    [
      "an archive of two files",
      zipSync({ "a.csv": strToU8(clean), "b.csv": strToU8(clean) }),
      /"a.csv", "b.csv"/,
    ],
    [
      "too many columns",
      `price${",c".repeat(20_000).replace(/c/g, (_, at) => `c${at}`)}\n1`,
      /20,000 columns/,
    ],
    ["an endless line", `price\n${",".repeat(5 << 20)}`, /line over the limit of 4 MB/],
  ])("%s", (_, content, message) =>
    expect(read(content).then(Array.from)).rejects.toThrow(message),
  );

  test("a workbook with a stray cell far away reads as one without it", async () => {
    const far = [...rows, ...new Array(10_000).fill([]), [...new Array(16_000).fill(null), "x"]];
    await expectClean(await workbook([{ sheet: "Data", data: far }]));
  });

  test("a file past the limit is refused by its size, unread", async () => {
    const path = write("huge.json", JSON.stringify(records));
    truncateSync(path, 257 * 2 ** 20);
    await expect(readTable(path)).rejects.toThrow("limit of 256 MB");
  });
});

describe("a workbook's formulas", () => {
  /** The clean table, with one cell written in the sheet's own XML. */
  async function withCell(address, rest, calculation = "") {
    const parts = unzipSync(await workbook([{ sheet: "Data", data: rows }]));
    const change = (name, from, to) => {
      parts[name] = strToU8(strFromU8(parts[name]).replace(from, to));
    };
    change(
      "xl/worksheets/sheet1.xml",
      new RegExp(`<c r="${address}".*?</c>`),
      `<c r="${address}"${rest}</c>`,
    );
    change("xl/workbook.xml", "</workbook>", `${calculation}</workbook>`);
    return zipSync(parts);
  }
  const onOpening = '<calcPr fullCalcOnLoad="1"/>';

  test("give their saved value", async () => {
    await expectClean(await withCell("D3", "><f>3*4</f><v>12</v>"));
    await expectClean(await withCell("D3", "><f>3*4</f><v>12</v>", onOpening));
    const table = await read(await withCell("D3", "><f>3-3</f><v>0</v>"));
    expect(valuesIn(table, "price")[1]).toBe(0);
  });

  test.each([' t="e"><f>NA()</f><v>#N/A</v>', ' t="str"><f>""</f><v></v>'])(
    "are gaps where they say so: %s",
    async (cell) => {
      expect(valuesIn(await read(await withCell("D3", cell)), "price")[1]).toBeNull();
    },
  );

  test.each([
    ["D3", ' t="e"><f>1/0</f><v>#DIV/0!</v>', "", /"price".*"#DIV\/0!" on row 3/],
    ["A3", ' t="e"><f>Z1</f><v>#REF!</v>', "", /"town".*"#REF!" on row 3/],
    ["D3", "><f>3*4</f><v></v>", "", /"price".*no saved value on row 3/],
    ["D3", "><f>3*4</f>", "", /"price".*no saved value on row 3/],
    ["D3", "><f>3*4</f><v>0</v>", onOpening, /"price".*no saved value on row 3/],
  ])("are refused where they have no value: %s%s", async (address, cell, calculation, message) => {
    const content = await withCell(address, cell, calculation);
    const table = await read(content);
    await expect(fit(table, { y: "price", method: "split" })).rejects.toThrow(message);
    await expect(fit(table, { y: "size", x: ["open"], method: "split" })).resolves.toBeDefined();
  });
});
