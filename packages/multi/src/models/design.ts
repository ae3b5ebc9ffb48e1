import { type Design, readRows } from "conformal-core/internal";

/** The covariates of a built-in model: rows of numbers, as wide as the training rows. */
export function readDesign(x: ArrayLike<unknown>, name: string, like?: Design): Design {
  return { ...readRows(x, name, like?.columns), blocks: 1 };
}
