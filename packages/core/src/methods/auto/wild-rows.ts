import type { Design } from "../../data/design.js";
import type { Table } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { place, say } from "../../message.js";
import { lengthsOf } from "../../models/imputed/read.js";
import { type Notice, notice } from "../../warning.js";
import { excessOf, extremesOf, rangesOf } from "./ranges.js";

/** A value is wild if it lies this many times the range of nearly all the others outside it. */
const WILD = 20;
/** The range of fewer rows than this misses more of a long tail, and the bar rises in proportion. */
const ENOUGH_ROWS = 150;
/** An outcome that is a tenth as far out bears the value out, as on a line through a long tail. */
const BORNE_OUT = 0.1;
/** Fewer rows have a narrow middle by chance. */
const FEWEST_ROWS = 8;

export interface WildValue {
  readonly row: number;
  readonly covariate: number;
}

/**
 * The training rows with a wild covariate beside an ordinary outcome, such as a slip of the keyboard
 * gives. One of them would flatten that covariate's slope, and squeeze all its other values into a
 * point for the kernel. A code that many rows share is not wild, and the trees learn what it means.
 */
export function wildValues(x: Design, y: Table, parts: readonly number[]): WildValue[] {
  const { rows } = y;
  if (rows < FEWEST_ROWS) return [];
  const trimmed = rows < 20 ? 1 : Math.max(2, Math.ceil(rows / 500));
  const [covariates, outcomes] = [extremesOf(x, lengthsOf(x)), extremesOf(y, parts)];
  const usual = rangesOf(outcomes, trimmed);
  const wild = new Map<number, WildValue>();
  const inner = rangesOf(covariates, 2 * trimmed);
  rangesOf(covariates, trimmed).forEach((range, covariate) => {
    // In a covariate that is nearly constant, such as a rare level's indicator, a few rows set the range.
    if (inner[covariate][0] === inner[covariate][1]) return;
    for (let row = 0; row < rows; row++) {
      const excess = excessOf(covariates, covariate, row, range);
      if (excess <= WILD * Math.max(1, ENOUGH_ROWS / rows)) continue;
      if (usual.some((own, j) => excessOf(outcomes, j, row, own) > BORNE_OUT * excess)) continue;
      wild.set(row, { row, covariate });
    }
  });
  // More than a few are no slips, but the nature of the data.
  return wild.size <= 2 * trimmed ? [...wild.values()] : [];
}

/** The values' rows are numbered as the user gave them. */
export function wildWarnings(wild: readonly WildValue[]): Notice[] {
  if (wild.length === 0) return [];
  const [{ row, covariate }] = wild;
  const count = new Set(wild.map((value) => value.row)).size;
  const others = count > 1 ? ` and ${plural(count - 1, "other")} like it` : "";
  const text = say`${place({ argument: "x", row, column: covariate })} lies far from all other values
    of that covariate, so the models were fitted without that row${others}. Check it for a mistake.`;
  return [notice("wild-covariate", text, { covariate, count })];
}
