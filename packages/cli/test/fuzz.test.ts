import { readFileSync } from "node:fs";
import { ConformalError } from "conformal-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyNumber, oddCell, runs } from "../../files/test/any-table.js";
import { reader } from "./reading.js";

const { read, said } = reader();

/** Reads a file, and gives whether that led to a result. The only other outcome is a clear refusal. */
async function isRead(content, { command, ...flags }) {
  said.length = 0;
  let words = "";
  const data = await read(content, flags, command).catch((error) => {
    if (!(error instanceof ConformalError)) throw error;
    words = error.message;
  });
  expect([words, said, data?.warnings].join()).not.toMatch(/undefined|\[object|Cannot read prop/);
  if (!data) return false;
  const grid = data.layout.curves?.grid ?? [];
  const numbers = [data.cases.x, data.cases.y.filter(Boolean), grid].flat(3);
  expect(numbers.filter((value) => !Number.isFinite(value))).toEqual([]);
  return true;
}

const anyFlags = fc
  .tuple(
    fc.constantFrom(
      { command: "multi", y: "y" },
      { command: "multi", y: "y", x: "" },
      { command: "multi", y: "2", header: false },
      { command: "fd", wide: true },
      { command: "fd", wide: true, id: "id" },
      { command: "fd", wide: true, header: false },
      { command: "fd", wide: true, transpose: true },
      { command: "fd", id: "id", time: "t", y: "y" },
    ),
    fc.record(
      { na: fc.constant(["?", "-999"]), dateOrder: fc.constant("month-first") },
      { requiredKeys: [] },
    ),
  )
  .map(([roles, more]) => ({ ...roles, ...more }));

/** Pieces of times, and all that may stand between them. */
const timeLike = fc
  .array(
    fc.constantFrom(
      ...[
        "Jan",
        "feb",
        "DEC",
        "Mon",
        "Q1",
        "Q4",
        "M",
        "W",
        "H2",
        "X",
        "t",
        "hip",
        "nm",
        "min",
        "h",
        "pm",
      ],
      ...["0", "1", "2", "01", "12", "23", "29", "31", "53", "99", "2022", "2024", "1.5"],
      ...["-", "-", "_", " ", ".", "/", ":", "+", "=", "(", ")", " [YR2022]"],
    ),
    { minLength: 1, maxLength: 4 },
  )
  .map((pieces) => pieces.join(""));

/** Names that differ in one place, as those of a curve's columns do. */
const series = fc
  .tuple(
    timeLike,
    fc.constantFrom("", "-", " ", "."),
    fc.boolean(),
    fc.uniqueArray(timeLike, { minLength: 4, maxLength: 4 }),
  )
  .map(([fixed, mark, isFirst, names]) =>
    names.map((name) => (isFirst ? fixed + mark + name : name + mark + fixed)),
  );

test("any header, times and layout give a result or a clear refusal", async () => {
  const cell = fc.oneof({ weight: 25, arbitrary: anyNumber }, oddCell, timeLike);
  const names = fc.oneof(
    series,
    fc.array(fc.oneof(timeLike, oddCell), { minLength: 4, maxLength: 4 }),
  );
  const heads = fc.oneof(
    fc.constant([["id", "t", "y", "a", "b"]]),
    fc.array(
      names.map((names) => ["id", ...names]),
      { maxLength: 2 },
    ),
  );
  const line = fc.oneof(
    { weight: 20, arbitrary: fc.array(cell, { minLength: 5, maxLength: 5 }) },
    fc.array(oddCell, { maxLength: 6 }),
  );
  const file = fc
    .tuple(heads, fc.array(line, { maxLength: 12 }), fc.constantFrom(",", ";", "\t", " ", "   "))
    .map(([head, lines, delimiter]) =>
      [...head, ...lines].map((cells) => cells.join(delimiter)).join("\n"),
    );
  const alongTimes = fc
    .tuple(series, fc.boolean())
    .map(([names, isWide]) =>
      isWide
        ? `id,${names}\na,1,2,3,4`
        : `id,t,y\n${names.map((name) => `a,${name},1`).join("\n")}`,
    );
  let results = 0;
  await fc.assert(
    fc.asyncProperty(fc.oneof(file, alongTimes), anyFlags, async (content, flags) => {
      if (await isRead(content, flags)) results++;
    }),
    { seed: 1, numRuns: 4 * runs },
  );
  expect(results).toBeGreaterThan(runs / 5);
}, 600_000);

test("so does any sample file with a few bytes changed", async () => {
  const folder = new URL("fixtures/files/", import.meta.url);
  const samples = Object.entries({
    multi:
      "total-then-max.csv r-write-table.txt aligned.dat notes-below.csv savetxt-header.csv pandas-default.json data.arff data.csv.zip sas-dates.csv clock-1904.xlsx",
    fd: "margins-all.csv mon-yy.csv eurostat-quarters.tsv r-negative-names.csv wb-databank.csv no-header.csv spectra-columns.csv",
  }).flatMap(([command, names]) =>
    names.split(" ").map((name) => ({
      sample: readFileSync(new URL(name, folder), "latin1"),
      flags: command === "fd" ? { command, wide: true } : { command, y: "y" },
    })),
  );
  const insert = fc.oneof(oddCell, fc.constantFrom(..."\n\r,;\t {}[]':@%\0\xff"));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), insert), { minLength: 1, maxLength: 3 });
  let results = 0;
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...samples), edits, async ({ sample, flags }, changes) => {
      const changed = changes.reduce((text, [place, length, piece]) => {
        const at = place % text.length;
        return text.slice(0, at) + piece + text.slice(at + length);
      }, sample);
      if (await isRead(Buffer.from(changed, "latin1"), flags)) results++;
    }),
    { seed: 1, numRuns: 2 * runs },
  );
  expect(results).toBeGreaterThan(runs / 10);
}, 600_000);
