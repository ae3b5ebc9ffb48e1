import { type Column, looseName, type ReadOptions } from "conformal-table/internal";

/** Whether the caller has said that it will not look at the cells of a column. */
export function isUnused({ name }: Column, options: ReadOptions): boolean {
  const { skipsOthers, transpose, expected, labels } = options;
  if (!skipsOthers || transpose !== undefined) return false;
  return !expected.has(looseName(name)) && !labels.has(looseName(name));
}
