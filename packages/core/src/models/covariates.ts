import type { Design } from "../data/design.js";
import { pick } from "../data/labels.js";
import { pickRows, type Rows, stackTables } from "../data/table.js";
import type { Covariates } from "./learner.js";

/** The same rows as the model and the scale model read them. */
export interface Inputs {
  readonly rows: number;
  readonly model: Covariates;
  readonly scale?: Covariates;
}

function layoutOf({ blocks, lengths }: Design) {
  return lengths ? { blocks, lengths } : { blocks };
}

export function pickInputs({ model, scale }: Inputs, rows: Rows): Inputs {
  const from = (x: Covariates) =>
    Array.isArray(x) ? pick(x, rows) : { ...pickRows(x, rows), ...layoutOf(x) };
  return { rows: rows.length, model: from(model), scale: scale && from(scale) };
}

export function stackInputs(top: Inputs, bottom: Inputs): Inputs {
  const stack = (upper: Covariates, lower: Covariates | undefined) =>
    Array.isArray(upper)
      ? [...upper, ...(lower as unknown[])]
      : { ...stackTables(upper, lower as Design), ...layoutOf(upper) };
  return {
    rows: top.rows + bottom.rows,
    model: stack(top.model, bottom.model),
    scale: top.scale && stack(top.scale, bottom.scale),
  };
}

/** The layout of some covariates, which new rows must have too. */
export function withoutRows<X extends Covariates>(x: X): X {
  return (Array.isArray(x) ? [] : { ...x, rows: 0, data: new Float64Array() }) as X;
}
