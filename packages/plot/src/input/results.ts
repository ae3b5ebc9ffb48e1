import { ConformalError } from "conformal-core";
import { isList, plural } from "conformal-core/internal";
import { grouped } from "../text/numbers.js";
import { checkLength } from "./lists.js";
import { isRecord } from "./options.js";

/** One method's results. `name` is empty for a plain list, and `path` is for error messages. */
export interface Method<Result> {
  name: string;
  path: string;
  results: readonly Result[];
}

export const mostMethods = 20;

/** Reads a list of results, or such a list for each named method. */
export function readMethods<Result>(
  input: readonly Result[] | Readonly<Record<string, readonly Result[]>>,
  noun: "region" | "band",
): Method<Result>[] {
  const methods: Method<Result>[] = isRecord(input)
    ? Object.entries(input).map(([name, results]) => ({
        name,
        path: `${noun}s["${name}"]`,
        results,
      }))
    : [{ name: "", path: `${noun}s`, results: input }];
  if (methods.length === 0 || methods.some(({ results }) => !Array.isArray(results))) {
    refuseShape(noun);
  }
  if (methods.length > mostMethods) {
    const message = `${methods.length} methods are too many for one figure. Give at most ${mostMethods}.`;
    throw new ConformalError("too-large", message);
  }
  if (methods[0].results.length === 0) {
    throw new ConformalError(
      "invalid-data",
      `${methods[0].path} is empty. Give at least one ${noun}.`,
    );
  }
  for (const { path, results } of methods) {
    if (!results.every(isResult)) refuseShape(noun);
    checkLength(path, results, methods[0].results.length, "new row");
  }
  return methods;
}

function isResult(value: unknown): boolean {
  return isRecord(value) && isList(value.prediction) && isList(value.lower) && isList(value.upper);
}

function refuseShape(noun: string): never {
  throw new ConformalError(
    "invalid-data",
    `${noun}s must be the list that "await predictor.predict(...)" gives, or an object with such a ` +
      `list for each method. Put a single ${noun} in a list.`,
  );
}

/** The most panels that a figure may have when the rows are chosen by hand. */
export const mostPanels = 300;

/** The indices of the rows to draw: those asked for, at most `limit`, or else the first `usual`. */
export function chooseRows(
  asked: readonly number[] | undefined,
  total: number,
  { usual, limit }: { usual: number; limit: number },
): number[] {
  if (limit < 1 || (asked?.length ?? 0) > limit) {
    throw new ConformalError(
      "too-large",
      limit < 1
        ? `One row alone needs more than ${mostPanels} panels. Draw fewer responses or methods at once.`
        : `rows has ${asked?.length} entries, and this figure holds ${Math.floor(limit)}. Draw several figures.`,
    );
  }
  if (asked === undefined) {
    return Array.from({ length: Math.min(total, Math.max(1, Math.floor(usual))) }, (_, row) => row);
  }
  const isIndex = (row: number) => Number.isInteger(row) && row >= 0 && row < total;
  if (asked.length === 0 || !asked.every(isIndex) || new Set(asked).size < asked.length) {
    const message = `rows must list different whole numbers from 0 to ${total - 1}.`;
    throw new ConformalError("invalid-option", message);
  }
  return [...asked];
}

/** What is notable about a region or band as a whole. */
export type Extent = "bounded" | "unbounded" | "empty";

/** Says which rows a figure leaves out, so that no unbounded or empty result goes unmentioned. */
export function leftOutNotes<Result>(
  methods: readonly Method<Result>[],
  rows: readonly number[],
  noun: "region" | "band",
  extentOf: (result: Result) => Extent,
): string[] {
  const total = methods[0].results.length;
  if (rows.length === total) return [];
  const shown = new Set(rows);
  const hidden = { bounded: 0, unbounded: 0, empty: 0 };
  for (const { results } of methods) {
    for (const [row, result] of results.entries()) if (!shown.has(row)) hidden[extentOf(result)]++;
  }
  const notable = (["unbounded", "empty"] as const)
    .filter((extent) => hidden[extent] > 0)
    .map((extent) => plural(hidden[extent], `${extent} ${noun}`));
  const which = rows.every((row, index) => row === index) ? "the first " : "";
  return [
    `Showing ${which}${grouped(rows.length)} of ${plural(total, noun === "band" ? "curve" : "row")}.`,
    ...(notable.length > 0 ? [`Among those not shown: ${notable.join(" and ")}.`] : []),
  ];
}
