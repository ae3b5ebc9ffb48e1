import type { Options } from "../data/check-options.js";

/** Turns named results into numeric ones, and the options of their plot into numeric ones with labels. */
export type Unnaming = (
  results: object[],
  options: Options,
) => { results: unknown[]; options: Options };

/** The results of `fit` on records. conformal-table adds them, so that a plot need know no table. */
export const namedResults = new WeakMap<object, Unnaming>();
