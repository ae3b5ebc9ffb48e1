import { sha256 } from "@noble/hashes/sha2.js";
import { METHODS } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { designOf } from "../design/design.js";
import type { Data } from "../design/read-data.js";
import type { Schema } from "../schema.js";
import { byLevel, fingerprints, inputsOf } from "./fingerprints.js";
import { takes } from "./numeric.js";
import type { Plan, Step } from "./plan.js";
import { sortingColumn } from "./sorted.js";

/** A sample of this many cases decides a seed as well as all of them would. */
const MOST_HASHED = 20_000;

/**
 * A seed from a hash of the data's values. The same data always gets the same one, and yet over data
 * sets it is as good as drawn, which a guarantee that averages over the draw needs. Each `purpose`
 * gets a seed that has nothing to do with the other's.
 */
export function dataSeed(schema: Schema, known: Cases, purpose: "rows" | "rank"): number {
  const stride = schema.learnt ? Math.ceil(known.count / MOST_HASHED) : 1;
  const cases = known.select(
    Array.from({ length: Math.ceil(known.count / stride) }, (_, at) => at * stride),
  );
  const x = schema.learnt ? byLevel(schema, cases) : designOf(schema.covariates, cases);
  const prints = fingerprints(cases, [...cases.variables.y, ...inputsOf(cases, x)]);
  const bytes = new DataView(new ArrayBuffer(8 * prints.length));
  for (const [index, print] of prints.entries()) bytes.setFloat64(8 * index, print);
  const hash = sha256.create().update(new TextEncoder().encode(purpose));
  return new DataView(hash.update(new Uint8Array(bytes.buffer)).digest().buffer).getUint32(0) >>> 1;
}

export interface Seed {
  value: number;
  /** Whether it is neither the user's nor 1. */
  isHashed?: boolean;
  /** The column in whose order the cases stand, if that is why. */
  sortedBy?: string;
}

/**
 * The seed that divides the rows. A `plain` fit takes 1 where it can. A fixed seed picks fixed
 * positions, which are a random sample of most files, but always the same ranks of a sorted one.
 */
export function chooseSeed(
  { seed, steps, schema, known }: Plan & Data,
  isEvaluation: boolean,
): Seed {
  const [{ method, options }] = steps;
  const divides = isEvaluation || (takes(method, "seed") && options.train === undefined);
  if (seed !== undefined || !divides) return { value: seed ?? 1 };
  const isAlwaysHashed = schema.learnt || (!isEvaluation && METHODS[method].seedsModels);
  const sortedBy = isAlwaysHashed ? undefined : sortingColumn(schema, known);
  if (!isAlwaysHashed && sortedBy === undefined) return { value: 1 };
  return { value: dataSeed(schema, known, "rows"), isHashed: true, sortedBy };
}

/** Whether the data must seed a randomized rank. A fixed seed would always round it the same way. */
export function ranksByData({ seed }: Plan, { options }: Step): boolean {
  return options.randomized === true && options.randomizedSeed === undefined && seed === undefined;
}
