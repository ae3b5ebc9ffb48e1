import type { Cases } from "../cases/cases.js";
import type { Variable } from "../cases/variable.js";
import { designOf } from "../design/design.js";
import { outcomeRoles, type Schema } from "../schema.js";
/** What is known of a case before its responses are, given the numbers that stand for its covariates. */
export function inputsOf({ variables }: Cases, x: readonly Variable[]): Variable[] {
  return [...x, ...outcomeRoles.flatMap((role) => variables[role] ?? [])];
}

/** The covariates with each category as the number of its level, which is the same in every file. */
export function byLevel({ covariates }: Schema, cases: Cases): Variable[] {
  const numbered = covariates.map(({ name, kind, levels }) => {
    const coding = levels && { levels, rows: levels.map((_, level) => [level]), pooled: [-1] };
    return { name, kind, coding };
  });
  return designOf(numbered, cases);
}

/**
 * A 53-bit hash of each case's numbers in some variables. It follows the values, and so is the same
 * however a file spells them. Seeds are made from it, so a change here changes users' results.
 */
export function fingerprints(cases: Cases, variables: readonly Variable[]): Float64Array {
  const bits = new DataView(new ArrayBuffer(8));
  let [low, high] = [0, 0];
  const mix = (word: number) => {
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b) + word;
    high ^= high >>> 13;
  };
  const add = (value: number | number[]): void => {
    if (typeof value === "number") {
      // Adding 0 turns -0 into 0.
      bits.setFloat64(0, value + 0);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else for (const entry of value) add(entry);
  };
  return Float64Array.from(cases.positions, (position) => {
    [low, high] = [1, 1];
    for (const { read } of variables) add(read(position));
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  });
}
