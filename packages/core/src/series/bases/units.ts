import { selectKth } from "../../statistics/select.js";
import type { Rolled } from "../centres.js";
import type { Target } from "../target.js";

/** An error counts for so many usual ones at most. */
const CAP = 4;
/** The share of a slower mean, which keeps a quiet spell from closing the band. */
const STEADY = 0.5;
/** The quicker mean follows so many errors, or two horizons. The first ten only set the unit. */
const [MEMORY, FIRST] = [30, 10];

/** The first errors may come before the season is found. Left whole, they would make the unit sink for long. */
function cappedMean(sizes: Float64Array): number {
  const most = CAP * selectKth(sizes, sizes.length / 2);
  return sizes.reduce((sum, size) => sum + Math.min(size, most), 0) / sizes.length;
}

/**
 * What a tracker divides the error of value j from the `index`-th rolled origin by. It is the recent
 * size of the errors one step ahead, as a multiple of its first value. These arrive at once, while a
 * path takes a horizon to be judged, so the band follows a change in the noise much sooner than its
 * radius could. After g gaps, step h is really step h + g, and its unit grows as the smoothers' error does.
 */
export function unitsOf({ subject, width }: Target): (index: number, j: number) => number {
  const { admitted, horizon, steps, responses } = subject;
  const { first, centres, carries } = subject.centres.rolled as Rolled;
  const [sizes, gaps] = [0, 0].map(() => new Float64Array(centres.rows * responses));
  const memory = Math.max(MEMORY, 2 * horizon);
  const opening = new Float64Array(FIRST);
  for (let c = 0; c < responses; c++) {
    let [recent, steady, unit, count, unseen] = [0, 0, 0, 0, 0];
    for (let i = 0; i < centres.rows; i++) {
      const usual = (1 - STEADY) * recent + STEADY * steady;
      if (count >= FIRST) unit ||= usual;
      sizes[i * responses + c] = unit > 0 ? Math.max(usual / unit, 1e-9) : 1;
      gaps[i * responses + c] = unseen;
      if (first + i === steps) break;
      const value = admitted.history.responses.data[c * steps + first + i];
      unseen = Number.isNaN(value) ? unseen + 1 : 0;
      const size = Math.abs(value - centres.data[i * centres.columns + c * horizon]);
      // An error that is only rounding says nothing of the noise.
      if (!(size > 1e-9 * Math.abs(value))) continue;
      if (++count <= FIRST) {
        opening[count - 1] = size;
        if (count === FIRST) recent = steady = cappedMean(opening);
        continue;
      }
      const capped = Math.min(size, CAP * usual);
      recent += (capped - recent) / Math.min(count, memory);
      steady += (capped - steady) / Math.min(count, 5 * memory);
    }
  }
  return (index, j) => {
    const at = index * responses + Math.floor(j / width);
    if (gaps[at] === 0) return sizes[at];
    // The mean of a random walk's path errs as much as the step a third of the way along it.
    const h = width === horizon ? j % width : horizon / 3;
    const inherited = carries.data[at] ** 2;
    return sizes[at] * Math.sqrt(1 + (gaps[at] * inherited) / (1 + h * inherited));
  };
}
