import { invalidOption, type Options, readFraction } from "../data/check-options.js";
import { isList, readList, readRows, widthOf } from "../data/read.js";
import type { Table } from "../data/table.js";
import { readSettings, type Settings } from "../fitting/settings.js";

/** The settings at each of the levels that `alpha` gives. */
export function readLevels(options: Options): Settings[] {
  const { alpha } = options;
  if (!isList(alpha)) return [readSettings(options)];
  if (alpha.length === 0) throw invalidOption("alpha", "is empty. Give a level, or leave it out.");
  return Array.from(alpha, (level, i) =>
    readSettings({ ...options, alpha: readFraction(level, `alpha[${i}]`) }),
  );
}

const isGap = (value: unknown) => value === null || Number.isNaN(value);

/** Rows of numbers, in which null or NaN is a gap: one value, or a whole row. */
export function readWithGaps(value: unknown, name: string): Table {
  const rows = Array.from(readList(value, name));
  const width = widthOf([rows.find((row) => !isGap(row))]);
  const gaps: number[] = [];
  const noted = (at: number) => (entry: unknown, j: number) => {
    if (!isGap(entry)) return entry;
    gaps.push(at + j);
    return 0;
  };
  const closed = rows.map((row, i) => {
    const entries = isGap(row) ? new Array(width).fill(null) : row;
    return isList(entries) ? Array.from(entries, noted(i * width)) : row;
  });
  const table = readRows(closed, name, width);
  for (const at of gaps) table.data[at] = Number.NaN;
  return table;
}
