import { ConformalError } from "conformal-core";
import { grouped, invalidOption, plural } from "conformal-core/internal";
import type { Note } from "../figure/figure.js";
import { extentOf, type RegionOrBand } from "./extent.js";
import { isDistinctList } from "./lists.js";
import type { Method } from "./methods.js";

/** As many panels as a reader takes in at once. */
export const usualPanels = 12;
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
  if (!isDistinctList(asked, isIndex)) {
    throw invalidOption(`rows must list different whole numbers from 0 to ${total - 1}.`);
  }
  return [...asked];
}

/** Says which rows a figure leaves out, so that no unbounded or empty result goes unmentioned. */
export function leftOutNotes(
  methods: readonly Method<RegionOrBand>[],
  rows: readonly number[],
  noun: "region" | "band",
): Note[] {
  const total = methods[0].results.length;
  if (rows.length === total) return [];
  const shown = new Set(rows);
  const hidden = { bounded: 0, "one-sided": 0, unbounded: 0, empty: 0 };
  for (const { results } of methods) {
    for (const [row, result] of results.entries()) if (!shown.has(row)) hidden[extentOf(result)]++;
  }
  const notable = (["unbounded", "empty"] as const)
    .filter((extent) => hidden[extent] > 0)
    .map((extent) => plural(hidden[extent], `${extent} ${noun}`));
  const which = rows.every((row, index) => row === index) ? "the first " : "";
  return [
    `Showing ${which}${grouped(rows.length)} of ${plural(total, noun === "band" ? "curve" : "row")}.`,
    notable.length > 0 && `Among those not shown: ${notable.join(" and ")}.`,
  ];
}

/** Says so if only some of the past data is drawn. */
export function pickedNote(shown: number, total: number, noun: string): Note {
  return shown < total && `Showing ${grouped(shown)} of ${plural(total, noun)}, evenly picked.`;
}
