import { kindBits, readNumber } from "conformal-table/internal";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scanDecimal } from "../dist/text/decimal-bytes.js";
import { readDelimited } from "../dist/text/delimited.js";
import { anyTable, digits, runs } from "./any-table.js";

function scan(text) {
  const [values, marks] = [new Float64Array(1), new Uint8Array(1)];
  const end = scanDecimal(Buffer.from(`${text}\n`), 0, true, values, marks, 0);
  return end < text.length || Number.isNaN(values[0])
    ? undefined
    : { value: values[0], mark: marks[0] % 2 ** kindBits, unit: "" };
}

test("a number that is read from bytes has the bits and the mark that its text has", () => {
  const exponent = fc.oneof(fc.constant(""), fc.stringMatching(/^[eE][-+]?[0-2]?\d$/));
  const written = fc
    .tuple(
      fc.constantFrom("", "-"),
      digits(12),
      fc.constantFrom(".", ",", ""),
      digits(20),
      exponent,
    )
    .map((parts) => parts.join(""));
  // Halfway between two doubles, and a digit to either side, is where rounding goes wrong.
  const nearTies = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.constantFrom(".5", ".499", ".501", ".500"))
    .map((parts) => parts.join(""));
  const shortest = fc.double({ min: 1e-6, max: 1e9, noNaN: true }).map(String);
  let taken = 0;
  fc.assert(
    fc.property(fc.oneof(written, nearTies, shortest), (text) => {
      const number = scan(text);
      if (!number) return;
      taken++;
      expect(number).toEqual(readNumber(text));
    }),
    { seed: 1, numRuns: 30 * runs },
  );
  expect(taken).toBeGreaterThan(15 * runs);
});

/** All that a reading gives, or its refusal. */
async function outcome(text, size, options, isFast) {
  async function* pieces() {
    const bytes = Buffer.from(text);
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  try {
    const table = await readDelimited("table", pieces(), options, isFast);
    const each = (make) => Array.from({ length: table.rowCount }, (_, row) => make(row));
    const columns = table.columns.map((column) => {
      const { name, counts, examples, units, texts, least, most } = column;
      const cells = each(
        (row) =>
          `${column.kind(row)} ${column.value(row)} ${1 / column.value(row)} ${column.label(row)}`,
      );
      return { name, counts, examples, units, texts, least, most, cells: cells.join() };
    });
    return { columns, lines: each((row) => table.line(row)).join(), warnings: table.warnings };
  } catch (error) {
    return error.message;
  }
}

test("the fast way through a text gives the table, or the error, of the general parser", async () => {
  const options = fc.record({
    notes: fc.constant([]),
    expected: fc.constant(new Set(["b"])),
    labels: fc.constantFrom(new Set(), new Set(["a"])),
    na: fc.constantFrom(undefined, ["7", "?"]),
  });
  const kinds = { string: 0, object: 0 };
  await fc.assert(
    fc.asyncProperty(
      anyTable,
      fc.integer({ min: 50, max: 2000 }),
      options,
      async (text, size, given) => {
        const general = await outcome(text, Infinity, given, false);
        kinds[typeof general]++;
        expect(await outcome(text, size, given, true)).toEqual(general);
      },
    ),
    { seed: 1, numRuns: runs },
  );
  expect(Math.min(kinds.string, kinds.object)).toBeGreaterThan(runs / 10);
}, 600_000);
