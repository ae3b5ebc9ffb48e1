import type { Cases } from "../cases/cases.js";
import { outcomeRoles } from "../cases/layout.js";

/** The lists that hold what is known of a case before its responses are. */
export const inputRoles = ["x", ...outcomeRoles] as const;

type Role = "y" | (typeof inputRoles)[number];
type Numbers = number | readonly Numbers[] | null | undefined;

/**
 * A 53-bit hash of each case's numbers in some roles. It follows the values, and so is the same
 * however a file spells them. Seeds are made from it, so a change here changes users' results.
 */
export function fingerprints(cases: Cases, roles: readonly Role[]): Float64Array {
  const bits = new DataView(new ArrayBuffer(8));
  let [low, high] = [0, 0];
  const mix = (word: number) => {
    low = Math.imul(low ^ word, 0x9e3779b1);
    low ^= low >>> 15;
    high = Math.imul(high ^ low, 0x85ebca6b) + word;
    high ^= high >>> 13;
  };
  const add = (value: Numbers): void => {
    if (typeof value === "number") {
      // Adding 0 turns -0 into 0.
      bits.setFloat64(0, value + 0);
      mix(bits.getInt32(0));
      mix(bits.getInt32(4));
    } else for (const entry of value ?? []) add(entry);
  };
  return new Float64Array(cases.y.length).map((_, index) => {
    [low, high] = [1, 1];
    for (const role of roles) add(cases[role]?.[index]);
    return (high >>> 11) * 2 ** 32 + (low >>> 0);
  });
}
