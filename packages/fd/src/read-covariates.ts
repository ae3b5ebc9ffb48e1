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

function checkCount(row: unknown[], place: string, count: number): void {
  if (row.length === count) return;
  throw invalidData(place, `has ${plural(row.length, "covariate")}, but must have ${count}.`);
}

/** Every point of every covariate as a column, so that a covariate curve may be on any grid. */
export function readWholeCurves(x: RowList, name: string, like?: Design): Design {
  const rows = covariateLists(x, name);
  const lengths =
    like?.lengths ??
    (rows[0] ?? []).map((_, a) => rows.map((row) => row[a]).find(isList)?.length ?? 1);
  const table = createTable(
    rows.length,
    lengths.reduce((sum, length) => sum + length, 0),
  );
  let at = 0;
  rows.forEach((row, i) => {
    checkCount(row, `${name}[${i}]`, lengths.length);
    row.forEach((value, a) => {
      if (isUsable(value)) table.data.fill(value, at, at + lengths[a]);
      else if (isList(value)) copyCurve(value, `${name}[${i}][${a}]`, lengths[a], table.data, at);
      else throw unusable(`${name}[${i}][${a}]`, value);
      at += lengths[a];
    });
  });
  return { ...table, blocks: 1, lengths };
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
  const { columns, data } = createTable(rows.length, covariates * blocks);

  rows.forEach((row, i) => {
    checkCount(row, `${name}[${i}]`, covariates);
    row.forEach((value, a) => {
      const at = i * columns + a * blocks;
      if (isUsable(value)) data.fill(value, at, at + blocks);
      else if (!isList(value)) throw unusable(`${name}[${i}][${a}]`, value);
      else if (lengths.every((length) => length === blocks))
        copyCurve(value, `${name}[${i}][${a}]`, blocks, data, at);
      else throw misplacedCurve(`${name}[${i}][${a}]`, lengths, like);
    });
  });
  return { rows: rows.length, columns, blocks, data };
}

function misplacedCurve(place: string, lengths: readonly number[], like: Design | undefined) {
  if (like) return invalidData(place, `is a curve, but the model was fitted on numbers alone.`);
  return invalidData(
    place,
    `is a curve, so every component must be on its grid, but they have ${lengths.join(", ")} ` +
      `points: some have no point ${Math.min(...lengths)}. Use numbers as covariates, or one grid.`,
  );
}
