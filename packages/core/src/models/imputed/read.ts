import type { Design } from "../../data/design.js";
import { isList, isRowSource, type RowList, readList } from "../../data/read.js";
import type { Shape } from "../../twin.js";
import { formOf } from "../../vectors.js";

function hasGap(value: unknown): boolean {
  if (!isList(value)) return value === null;
  for (let j = 0; j < value.length; j++) if (hasGap(value[j])) return true;
  return false;
}

function withZeros(value: unknown): unknown {
  return isList(value) ? Array.from(value, withZeros) : value === null ? 0 : value;
}

/** The number of columns that each covariate takes: one, or the points of a curve. */
export function lengthsOf({ lengths, columns }: Design): readonly number[] {
  return lengths ?? new Array<number>(columns).fill(1);
}

/** Flat covariates, with NaN for each `null`: a number, a whole curve, or one point of it. */
export function readWithGaps(shape: Shape, given: RowList, name: string, like?: Design): Design {
  const copy = isRowSource(given) && given.toTable(like?.columns, true);
  if (copy) return { ...copy, blocks: 1 };
  const x = readList(given, name);
  const rows = Array.from(x);
  const gapped = [...rows.keys()].filter((i) => hasGap(rows[i]));
  for (const i of gapped) rows[i] = withZeros(rows[i]);
  const design = formOf(shape).readCovariates(rows, name, like);
  const lengths = lengthsOf(design);
  for (const i of gapped) {
    const row = x[i];
    let at = i * design.columns;
    lengths.forEach((length, a) => {
      const value = isList(row) ? row[a] : row;
      for (let t = 0; t < length; t++, at++) {
        if ((isList(value) ? value[t] : value) === null) design.data[at] = Number.NaN;
      }
    });
  }
  return design;
}
