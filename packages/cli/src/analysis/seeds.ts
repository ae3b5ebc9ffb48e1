import { createHash } from "node:crypto";
import { quote } from "conformal-table/internal";
import type { Cases } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";
import type { Flags } from "../flags.js";
import { fingerprints, inputRoles } from "./fingerprints.js";
import { methods } from "./methods.js";
import type { Plan } from "./plan.js";
import { sortingResponse } from "./sorted.js";

/**
 * A seed from a hash of the data's values. The same data always gets the same one, and yet over data
 * sets it is as good as drawn, which a guarantee that averages over the draw needs. Each `purpose`
 * gets a seed that has nothing to do with the other's.
 */
export function dataSeed(cases: Cases, purpose: "rows" | "rank"): number {
  const prints = fingerprints(cases, ["y", ...inputRoles]);
  const bytes = Buffer.alloc(8 * prints.length);
  for (const [index, print] of prints.entries()) bytes.writeDoubleBE(print, 8 * index);
  return createHash("sha256").update(purpose).update(bytes).digest().readUInt32BE() >>> 1;
}

/**
 * The seed that divides the rows, and why, if it is neither the user's nor 1. A fixed seed picks
 * fixed positions. Those are a random sample of most files, but always the same ranks of a sorted one.
 */
export function chooseSeed(
  { flags, steps }: Plan,
  layout: Layout,
  known: Cases,
): { seed: number; reason?: string } {
  const divides = flags.evaluate || (methods[steps[0].name].takes.includes("seed") && !flags.train);
  if (
    flags.seed === undefined &&
    !flags.evaluate &&
    !flags.train &&
    methods[steps[0].name].seedsModels
  )
    return { seed: dataSeed(known, "rows"), reason: "from a hash of the data" };
  const sortedBy = flags.seed === undefined && divides ? sortingResponse(layout, known) : undefined;
  if (sortedBy === undefined) return { seed: flags.seed ?? 1 };
  return {
    seed: dataSeed(known, "rows"),
    reason: `from a hash of the data, as the ${known.origin.noun}s are in the order of ${quote(sortedBy)}`,
  };
}

/** Whether the data must seed a randomized rank. A fixed seed would always round it the same way. */
export function ranksByData({ randomized, randomizedSeed, seed }: Flags): boolean {
  return randomized === true && randomizedSeed === undefined && seed === undefined;
}

/** What the summary says of seeds that the data chose. */
export function seedFacts(
  { flags }: Plan,
  { seed, reason }: ReturnType<typeof chooseSeed>,
  known: Cases,
): { Seed?: string; Randomized?: string } {
  const ofRank = () =>
    flags.evaluate
      ? "from a hash of each fold's data"
      : `seed ${dataSeed(known, "rank")}, from a hash of the data`;
  return {
    ...(reason && { Seed: `${seed}, ${reason}` }),
    ...(ranksByData(flags) && { Randomized: ofRank() }),
  };
}
