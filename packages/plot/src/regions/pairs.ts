import { invalidOption, plural } from "conformal-core/internal";
import type { Note } from "../figure/figure.js";
import { isDistinctList } from "../input/lists.js";

/** The indices of the responses on the x and the y axis. */
export type Pair = readonly [number, number];

const mostPairs = 12;

/** The pairs of responses to draw, and what a reader should know of them. */
export function choosePairs(size: number, asked?: Pair): { pairs: Pair[]; notes: Note[] } {
  const isResponse = (j: number) => Number.isInteger(j) && j >= 0 && j < size;
  if (asked && (asked.length !== 2 || !isDistinctList(asked, isResponse))) {
    throw invalidOption(`pair must be two different whole numbers from 0 to ${size - 1}.`);
  }
  const pairs: Pair[] = asked ? [asked] : [];
  for (let j = 1; j < size && !asked && pairs.length < mostPairs; j++) {
    for (let i = 0; i < j && pairs.length < mostPairs; i++) pairs.push([i, j]);
  }
  const all = (size * (size - 1)) / 2;
  const notes = [
    size > 2 && `Each panel shows the region's shadow on two of its ${size} responses.`,
    !asked && pairs.length < all && `Showing ${pairs.length} of ${plural(all, "pair")}.`,
  ];
  return { pairs, notes };
}
