import {
  createTable,
  type Design,
  describe,
  invalidData,
  isList,
  isUsable,
  plural,
  type RowList,
  readList,
  sum,
  unusable,
} from "conformal-core/internal";
import { copyCurve } from "./read-curves.js";

function covariateLists(x: RowList, name: string): unknown[][] {
  return Array.from(readList(x, name), (row, i) => {
    if (typeof row === "number") return [row];
    if (isList(row)) return Array.from(row);
    throw invalidData(
      `${name}[${i}]`,
      `is ${describe(row)}, but must be a list of covariates, each a curve or a number.`,
    );
  });
}

/** Lays each row's covariates end to end, with a number repeated to its length. `misplaced` says why a curve would be wrong. */
function flatten(rows: unknown[][], name: string, lengths: readonly number[], misplaced?: string) {
  const width = sum(lengths);
  const table = createTable(rows.length, width);
  let at = 0;
  rows.forEach((row, i) => {
    if (row.length !== lengths.length) {
      const fault = `has ${plural(row.length, "covariate")}, but must have ${lengths.length}.`;
      throw invalidData(`${name}[${i}]`, fault);
    }
    row.forEach((value, a) => {
      if (isUsable(value)) table.data.fill(value, at, at + lengths[a]);
      else if (!isList(value)) throw unusable(`${name}[${i}][${a}]`, value);
      else if (misplaced) throw invalidData(`${name}[${i}][${a}]`, misplaced);
      else copyCurve(value, `${name}[${i}][${a}]`, lengths[a], table.data, at);
      at += lengths[a];
    });
  });
  return table;
}

/** Every point of every covariate as a column, so that a covariate curve may be on any grid. */
export function readWholeCurves(x: RowList, name: string, like?: Design): Design {
  const rows = covariateLists(x, name);
  const lengths =
    like?.lengths ??
    (rows[0] ?? []).map((_, a) => rows.map((row) => row[a]).find(isList)?.length ?? 1);
  return { ...flatten(rows, name, lengths), blocks: 1, lengths };
}

/**
 * The concurrent model's covariates. With a curve among them there is a regression for each grid
 * point, shared by all components; with numbers alone, one regression serves every point.
 */
export function readPointwise(
  x: RowList,
  name: string,
  lengths: readonly number[],
  like?: Design,
): Design {
  const rows = covariateLists(x, name);
  const blocks = like?.blocks ?? (rows.some((row) => row.some(isList)) ? lengths[0] : 1);
  const covariates = like ? like.columns / blocks : (rows[0]?.length ?? 0);
  const isOnGrid = lengths.every((length) => length === blocks);
  const fault = like
    ? "is a curve, but the model was fitted on numbers alone."
    : `is a curve, so every component must be on its grid, but they have ${lengths.join(", ")} ` +
      `points: some have no point ${Math.min(...lengths)}. Use numbers as covariates, or one grid.`;
  const each = new Array<number>(covariates).fill(blocks);
  return { ...flatten(rows, name, each, isOnGrid ? undefined : fault), blocks };
}
