import { invalidOption, mustBe, readChoice } from "../data/check-options.js";
import { isList } from "../data/read.js";
import { describe } from "../data/wording.js";
import { meanOf, sum } from "../linear/vectors.js";

/** One number from a vector, or from the curve or path of one response. */
export interface Derivation {
  readonly name: string;
  of(values: number[]): number;
  /** The built-in ones rise with every value, so they keep the floor, limits and side of the outcome. */
  readonly isRising?: boolean;
  readonly isLinear?: boolean;
}

const BUILT_IN = {
  sum: { of: sum, isLinear: true },
  mean: { of: meanOf, isLinear: true },
  max: { of: (values: number[]) => values.reduce((a, b) => Math.max(a, b)) },
  min: { of: (values: number[]) => values.reduce((a, b) => Math.min(a, b)) },
};

export const EVERY_DERIVATION: Derivation[] = Object.entries(BUILT_IN).map(([name, rule]) => ({
  name,
  isRising: true,
  ...rule,
}));

export function readDerivations(value: unknown): Derivation[] | undefined {
  if (value === undefined) return undefined;
  if (isList(value)) {
    const names = Object.keys(BUILT_IN) as (keyof typeof BUILT_IN)[];
    const chosen = Array.from(value, (name, i) => readChoice(name ?? null, `derive[${i}]`, names));
    return [...new Set(chosen)].map((name) => EVERY_DERIVATION[names.indexOf(name)]);
  }
  if (typeof value !== "object" || value === null) {
    throw mustBe('a list such as ["sum"], or an object of functions', "derive", value);
  }
  return Object.entries(value).map(([name, own]) => {
    const fault = (words: string) =>
      invalidOption("derive", `has ${describe(name)}, which ${words}`);
    if (typeof own !== "function") throw fault(`is ${describe(own)}. It must be a function.`);
    const of = (values: number[]) => {
      const result = own(values);
      if (Number.isFinite(result)) return result;
      throw fault(`gave ${describe(result)}. It must give a finite number for any outcome.`);
    };
    return { name, of };
  });
}
