import { ConformalError } from "conformal-core";
import { plural } from "conformal-core/internal";

/** The indices of the responses on the x and the y axis. */
export type Pair = readonly [number, number];

const mostPairs = 12;

/** The pairs of responses to draw, and what a reader should know of them. */
export function choosePairs(size: number, asked?: Pair): { pairs: Pair[]; notes: string[] } {
  const isResponse = (j: number) => Number.isInteger(j) && j >= 0 && j < size;
  if (asked && (asked.length !== 2 || asked[0] === asked[1] || !asked.every(isResponse))) {
    const message = `pair must be two different whole numbers from 0 to ${size - 1}.`;
    throw new ConformalError("invalid-option", message);
  }
  const pairs: Pair[] = asked ? [asked] : [];
  for (let j = 1; j < size && !asked && pairs.length < mostPairs; j++) {
    for (let i = 0; i < j && pairs.length < mostPairs; i++) pairs.push([i, j]);
  }
  const all = (size * (size - 1)) / 2;
  const notes =
    size > 2 ? [`Each panel shows the region's shadow on two of its ${size} responses.`] : [];
  if (!asked && pairs.length < all)
    notes.push(`Showing ${pairs.length} of ${plural(all, "pair")}.`);
  return { pairs, notes };
}
