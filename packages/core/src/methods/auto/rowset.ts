import type { Design } from "../../data/design.js";
import { pick } from "../../data/labels.js";
import { readList } from "../../data/read.js";
import { pickRows, type Rows } from "../../data/table.js";
import type { Inputs } from "../../models/covariates.js";
import { readWithGaps } from "../../models/imputed/read.js";
import type { Learner } from "../../models/learner.js";
import type { Shape } from "../../twin.js";

/** Rows of covariates as `auto` takes them. */
export interface Rowset extends Inputs {
  /** Flat, with NaN for a gap. */
  readonly model: Design;
  /** The rows as they came, where one of the candidates is the user's own. */
  readonly own?: unknown[];
}

/** A user's own model: it takes their rows as they are, and its fit can be neither sent nor saved. */
export const isOwn = ({ restore }: Learner) => !restore;

/** `like` has no rows. It has `own` if they are to be kept, and for new rows the layout of the old. */
export function readRowset(shape: Shape, value: unknown, name: string, like: Partial<Rowset>) {
  const rows = readList(value, name);
  const model = readWithGaps(shape, rows, name, like.model);
  return { rows: rows.length, model, own: like.own && Array.from(rows) };
}

export function pickRowset({ model, own }: Rowset, rows: Rows): Rowset {
  return {
    rows: rows.length,
    model: { ...model, ...pickRows(model, rows) },
    own: own && pick(own, rows),
  };
}
