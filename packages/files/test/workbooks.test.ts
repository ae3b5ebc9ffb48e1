import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { scratch } from "./scratch.js";

const { read } = scratch();

/** The cells below the header of a one-column sheet, as text. Style 1 has the number format `code`. */
async function cellsOf(cells, { code = "0", properties = "", strings = "", prefix = "" } = {}) {
  const rows = ['<c t="str"><v>a</v></c>', ...cells].map((cell) => `<row>${cell}</row>`).join("");
  const link = (type) => `<Relationship Id="${type}" Type="x/${type}" Target="/xl/${type}.xml"/>`;
  const format = typeof code === "number" ? code : 164;
  const parts = {
    "workbook.xml": `<workbook><workbookPr ${properties}/><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>`,
    "_rels/workbook.xml.rels": `<Relationships>${["worksheet", "styles", "sharedStrings"].map(link).join("")}</Relationships>`,
    "styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode='${code}'/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="${format}"/></cellXfs></styleSheet>`,
    "sharedStrings.xml": `<sst>${strings}</sst>`,
    "worksheet.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`.replace(
      /<\/?/g,
      `$&${prefix}`,
    ),
  };
  const archive = zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [`xl/${name}`, strToU8(xml)])),
  );
  const { columns } = await read(archive);
  return cells.map((_, row) => columns[0].label(row));
}

const styled = (value) => `<c s="1"><v>${value}</v></c>`;

test.each([
  ["yyyymmdd", 45352, "2024-03-01"],
  ["[$-409]mmm\\-yy;@", 45352, "2024-03-01"],
  ["yyyy&quot;年&quot;m&quot;月&quot;", 45352, "2024-03-01"],
  [14, 45352.3125, "2024-03-01T07:30:00"],
  ["h:mm AM/PM", 0.3125, "07:30:00"],
  ["h:mm", 45352.3125, "2024-03-01T07:30:00"],
  ["mm:ss.0", 0.5 / 86400, "00:00:00.500"],
  ["[h]:mm", 5.25, "126:00:00"],
  [46, 3, "72:00:00"],
  ["0.0 &quot;days&quot;", 3.5, "3.5"],
  ["[Red]#,##0.00_);(0.00)", 3.5, "3.5"],
  ["0.00E+00", 3.5, "3.5"],
  ["General", 3.5, "3.5"],
])("in the format %s, %d is %s", async (code, value, text) => {
  expect(await cellsOf([styled(value)], { code })).toEqual([text]);
});

const clocksOf = async (days) =>
  (await cellsOf(days.map(styled), { code: 22 })).map((text) => text.slice(11));
const steps = (count, step) => Array.from({ length: count }, (_, row) => 45352.5 + row * step);

test("times that are milliseconds apart stay so, though the format hides it", async () => {
  const days = steps(3, 1 / 86_400_000).map((day) => day.toPrecision(16));
  expect(await clocksOf(days)).toEqual(["12:00:00", "12:00:00.001", "12:00:00.002"]);
  expect(await clocksOf([45352.5 + 61_003 / 86_400_000])).toEqual(["12:01:01.003"]);
});

test("times that were cut short, or summed down a sheet, are whole minutes", async () => {
  let day = 45352.5;
  const summed = Array.from({ length: 6000 }, () => {
    day += 1 / 24;
    return day;
  });
  expect(Math.abs(day - 45602.5) * 86_400_000).toBeGreaterThan(1);
  const cut = steps(500, 1 / 1440).map((day) => day.toFixed(12).slice(0, -4));
  for (const days of [summed, cut]) {
    expect((await clocksOf(days)).filter((clock) => clock.includes("."))).toEqual([]);
  }
});

test.each(["1", "true"])("date1904=%j moves dates, and not clock times", async (flag) => {
  const properties = `date1904="${flag}"`;
  expect(await cellsOf([styled(43890)], { code: 14, properties })).toEqual(["2024-03-01"]);
  expect(await cellsOf([styled(0.5)], { code: 20, properties })).toEqual(["12:00:00"]);
});

test.each(["", "x:"])("text comes whole from its runs, with the prefix %j", async (prefix) => {
  const strings = "<si><r><t>R&amp;</t></r><r><t>D_x0021_</t></r><rPh><t>guide</t></rPh></si>";
  const cells = [
    '<c t="s"><v>0</v></c>',
    '<c t="inlineStr"><is><t> a&#233; </t></is></c>',
    '<c t="b"><v>1</v></c>',
    '<c t="d"><v>2024-03-01T00:00:00Z</v></c>',
  ];
  expect(await cellsOf(cells, { strings, prefix })).toEqual(["R&D!", "aé", "true", "2024-03-01"]);
});

test.each(['<c t="s"><v>3</v></c>', "<c><v>1</v></c><", '<c r="ZZZZ2"><v>1</v></c>'])(
  "a sheet with %s is refused as unreadable",
  (cell) => expect(cellsOf([cell])).rejects.toThrow("not a readable xlsx workbook"),
);
