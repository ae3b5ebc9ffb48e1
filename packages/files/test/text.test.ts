import { dateText, readTime } from "conformal-table/internal";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { cellsIn, scratch } from "./scratch.js";

const { read } = scratch();

test.each(["utf-32le", "utf-32be"])("%s is known with its mark or without", async (encoding) => {
  for (const addBOM of [true, false]) {
    const table = await read(iconv.encode("town,y\r\n𠮷野,1\r\n", encoding, { addBOM }));
    expect(cellsIn(table, "town")).toEqual(["𠮷野"]);
  }
});

test("a timestamp is written as Date writes it, and read back", () => {
  const unit = fc.constantFrom(1, 1000, 86_400_000);
  fc.assert(
    fc.property(fc.integer({ min: -6e13, max: 2e14 }), unit, (time, step) => {
      const milliseconds = step * Math.floor(time / step);
      const iso = new Date(milliseconds).toISOString();
      const text = dateText(milliseconds);
      expect(text).toBe(iso.replace(/(?:T00:00:00)?\.000Z$|Z$/, ""));
      expect(readTime(text, "day-first")).toEqual({ milliseconds, kind: "date" });
      expect(readTime(iso, "day-first")).toEqual({ milliseconds, kind: "zoned" });
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(readTime("2023-02-29T10:00:00", "day-first")).toBeUndefined();
});

test.each([
  ["Total;;1", 2000],
  ["2030-01-01T00:00:00;;2000", 2000],
  ["2030-01-01T00:00:00;;1", 2001],
])("unused dates are not kept, and a last line %s is judged as with them", async (last, rows) => {
  const lines = Array.from({ length: 2000 }, (_, row) => `${dateText(1000 * row)};${row},5;1`);
  lines[900] = "Sum;;1";
  const text = `at;other;y\n${lines.join("\n")}\n${last}\n`;
  const [whole, lean] = [await read(text), await read(text, { uses: ["y"] })];
  expect(lean.column("at").texts.length).toBeLessThan(200);
  expect([lean.rowCount, lean.warnings]).toEqual([rows, whole.warnings]);
  expect(lean.warnings.map(({ code }) => code)).toContain("subtotal");
  expect(lean.columns.map(({ counts }) => counts)).toEqual(
    whole.columns.map(({ counts }) => counts),
  );
});
