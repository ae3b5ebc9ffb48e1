import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The folder with `data/` and `reference/` whose licences keep them out of the project. */
const outside = process.env.CONFORMAL_REFERENCE_DIR ?? "";

/** For `describe.skipIf`. */
export const lacksOutsideData = outside === "";

/** Expected results on made-up data. Each file's `about` names its source. */
export function fixture(name: string): unknown {
  return JSON.parse(readFileSync(new URL(`../fixtures/${name}.json`, import.meta.url), "utf8"));
}

export function outsideReference(name: string): unknown {
  return JSON.parse(readFileSync(join(outside, "reference", `${name}.json`), "utf8"));
}

/** A file of the M3 competition: `{ period, horizon, series }`. */
export function outsideSeries(name: string): unknown {
  return JSON.parse(readFileSync(join(outside, "data", "series", `${name}.json`), "utf8"));
}

/** One of the outside tables, which are plain: commas, no quotes. Numbers become numbers. */
export function outsideTable(name: string): Record<string, number | string>[] {
  const text = readFileSync(join(outside, "data", `${name}.csv`), "utf8");
  const [header, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const cell = (value: string) => (Number.isNaN(Number(value)) ? value : Number(value));
  return lines.map((line) =>
    Object.fromEntries(header.map((column, j) => [column, cell(line[j])])),
  );
}
