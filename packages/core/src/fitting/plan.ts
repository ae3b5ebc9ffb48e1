import type { Rows } from "../data/table.js";

/** One fit to make: train on all rows but `held`, then score those. Plain data. */
export interface Plan {
  readonly held: Rows;
  /** Completes "The model failed …", as in "in fold 3". */
  readonly label: string;
  /** The level and the τ of the rank that `alpha-max` cuts at. By default, the settings' and 1. */
  readonly alpha?: number;
  readonly tau?: number;
  /** Whether to keep the held rows' absolute residuals. */
  readonly keepSizes?: boolean;
  /** Set for the one fit of `split`, which keeps its signed residuals, and warns if its regions are of no use. */
  readonly isSplit?: boolean;
}

export const ALL_ROWS: Plan = { held: new Int32Array(), label: "on all the rows" };

export function leaveOneOutPlans(rows: Rows, keepSizes = false): Plan[] {
  return Array.from(rows, (row) => ({
    held: Int32Array.of(row),
    label: `in the fold that leaves out row ${row}`,
    keepSizes,
  }));
}
