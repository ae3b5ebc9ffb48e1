import { cached } from "./cached.js";
import { checkRowCount, invalidData, readList, readNumbers } from "./read.js";
import { pickRows, type Rows } from "./table.js";
import { describe } from "./wording.js";

/** Names a stratum, a group or a fold. Labels are compared strictly, so `1` is not `"1"`. */
export type Label = string | number | boolean;

/** A label for each of `rows` rows of the argument `owner`. */
export function readLabels(value: unknown, name: string, owner: string, rows: number): Label[] {
  const list = readList(value, name);
  checkRowCount(name, list.length, owner, rows);
  return Array.from(list, (label, i) => {
    if (typeof label === "string" || typeof label === "boolean") return label;
    if (typeof label === "number" && Number.isFinite(label)) return label;
    throw invalidData(
      `${name}[${i}]`,
      `is ${describe(label)}. A label is text, a finite number or a boolean.`,
    );
  });
}

/** The rows that carry each label, in order of first appearance. */
export function rowsByLabel<L>(labels: ArrayLike<L>): Map<L, Rows> {
  const lists = new Map<L, number[]>();
  for (let i = 0; i < labels.length; i++) {
    const list = lists.get(labels[i]);
    if (list) list.push(i);
    else lists.set(labels[i], [i]);
  }
  return new Map(Array.from(lists, ([label, list]) => [label, Int32Array.from(list)]));
}

/** Numbers the labels from 0, in the order in which they first appear. */
export function numbered(labels: Iterable<unknown> & ArrayLike<unknown>): Int32Array {
  const numbers = new Map<unknown, number>();
  return Int32Array.from(labels, (label) => cached(numbers, label, () => numbers.size));
}

export function pick<T>(list: ArrayLike<T>, rows: Rows): T[] {
  return Array.from(rows, (row) => list[row]);
}

/** The same for numbers, and several times faster than through a list. */
export function pickNumbers(values: Float64Array, rows: Rows): Float64Array {
  return pickRows({ rows: values.length, columns: 1, data: values }, rows).data;
}

/** What sets rows apart when they are not exchangeable. */
export interface RowTraits {
  strata?: Label[];
  weights?: Float64Array;
  groups?: Label[];
}

/** Those of `options`, for the `rows` rows of the argument `owner`. */
export function traitsOf(options: Record<string, unknown>, owner: string, rows: number): RowTraits {
  const traits: RowTraits = {};
  for (const name of ["strata", "groups"] as const) {
    if (options[name] !== undefined) traits[name] = readLabels(options[name], name, owner, rows);
  }
  if (options.weights === undefined) return traits;
  const weights = readNumbers(readList(options.weights, "weights"), "weights");
  checkRowCount("weights", weights.length, owner, rows);
  const at = weights.findIndex((weight) => weight < 0);
  if (at < 0) return { ...traits, weights };
  throw invalidData(`weights[${at}]`, `is ${weights[at]}. A weight cannot be negative.`);
}

/** The same for the rows of y, which cannot all be without weight. */
export function readTraits(options: Record<string, unknown>, rows: number): RowTraits {
  const traits = traitsOf(options, "y", rows);
  if (!traits.weights?.every((weight) => weight === 0)) return traits;
  throw invalidData("weights", "are all zero. At least one must be positive.");
}

export function pickTraits({ strata, weights, groups }: RowTraits, rows: Rows): RowTraits {
  return {
    ...(strata && { strata: pick(strata, rows) }),
    ...(weights && { weights: pickNumbers(weights, rows) }),
    ...(groups && { groups: pick(groups, rows) }),
  };
}

/** The first group whose rows do not all share one value of `sides`. */
export function straddlingGroup(groups: Label[], sides: ArrayLike<unknown>): Label | undefined {
  const sideOf = new Map<Label, unknown>();
  return groups.find((group, i) => cached(sideOf, group, () => sides[i]) !== sides[i]);
}
