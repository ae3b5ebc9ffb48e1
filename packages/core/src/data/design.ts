import type { RowList, RowSource } from "./read.js";
import type { Table } from "./table.js";

/**
 * The covariates of a built-in model, for `blocks` regressions side by side: one, or one for each
 * grid point of a concurrent model. Column a × blocks + b is covariate a of block b. Responses are
 * laid out the same way, so response j belongs to block j mod `blocks`.
 */
export interface Design extends Table {
  readonly blocks: number;
  /** Where whole curves are laid end to end in one block, the number of columns that each takes. */
  readonly lengths?: readonly number[];
  /**
   * The user's own rows, checked but not copied; `data` is then only a buffer for `inRuns`. For a
   * million rows, fresh memory for a copy costs more time than the whole fit. Only least squares
   * can read such a design, and nothing may keep it, since the user may change the rows later.
   */
  readonly borrowed?: Pick<RowSource, "copy">;
}

/** Checks and flattens covariates. `like` has no rows, and the layout of the training covariates. */
export type DesignReader = (x: RowList, name: string, like?: Design) => Design;
