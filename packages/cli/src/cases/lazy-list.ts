import type { ColumnRows } from "./column-rows.js";

/** Up to this length, making the entries once costs little memory and saves time. */
const longestPlainList = 50_000;

const columnsBehind = new WeakMap<readonly unknown[], ColumnRows>();

/**
 * A read-only list whose entries come from `make`. A long one makes each entry when it is read, so
 * that a million rows exist only in the table's columns. If it is a list of `rows`, the library
 * reads those columns directly.
 */
export function lazyList<T>(
  length: number,
  make: (index: number) => T,
  rows?: ColumnRows,
): readonly T[] {
  if (length <= longestPlainList) return Array.from({ length }, (_, index) => make(index));
  const indexOf = (key: string | symbol) => (typeof key === "string" ? Number(key) : Number.NaN);
  const list = new Proxy<T[]>([], {
    get(methods, key) {
      const index = indexOf(key);
      if (index >= 0 && index < length) return make(index);
      if (key === "source") return rows?.isUsable() ? rows : undefined;
      return key === "length" ? length : Reflect.get(methods, key);
    },
    // Array methods skip the entries that a list does not have.
    has: (methods, key) => (indexOf(key) >= 0 && indexOf(key) < length) || key in methods,
  });
  if (rows) columnsBehind.set(list, rows);
  return list;
}

/** The rows of the table that a long list stands for, if it is one of numbers. */
export const rowsBehind = (list: readonly unknown[]) => columnsBehind.get(list);

/** The entries of a list at some indices. */
export function pick<T>(list: readonly T[], indices: readonly number[]): readonly T[] {
  return lazyList(indices.length, (at) => list[indices[at]], rowsBehind(list)?.pick(indices));
}

/** The indices of the entries that are null, or of those that are not. */
export function indicesOf(list: readonly unknown[], wanted: "null" | "present"): number[] {
  const rows = rowsBehind(list);
  const indices: number[] = [];
  for (let index = 0, { length } = list; index < length; index++) {
    const isPresent = rows ? rows.has(index) : list[index] !== null;
    if (isPresent === (wanted === "present")) indices.push(index);
  }
  return indices;
}
