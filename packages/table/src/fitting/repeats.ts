import { joined, type Notice, notice, option, say } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Schema } from "../schema.js";
import { count, grouped } from "../wording.js";
import { byLevel, fingerprints, inputsOf } from "./fingerprints.js";

/** New cases must match the table this many times as often as its own cases match each other. */
const beyondChance = 5;

/** One match may be luck. Without responses to compare, a few may be new cases at old covariates. */
const fewest = { withResponses: 2, without: 3 };

/** Only the start of a long file is looked at, as a whole pass would cost seconds on every run. */
const mostCompared = 50_000;

/**
 * The warning, if it is due, that new cases are the table's own. Counts and categories match by
 * chance, so the table's own repeats set the rate to expect.
 */
export function repeatWarnings(schema: Schema, table: Cases, newFile: Cases): Notice[] {
  const [known, fresh] = [table, newFile].map((cases) => cases.slice(0, mostCompared));
  const observed = fresh.observed();
  const hasResponses = observed.count > 0;
  const printsOf = (cases: Cases) =>
    fingerprints(cases, [
      ...(hasResponses ? cases.variables.y : []),
      ...inputsOf(cases, byLevel(schema, cases)),
    ]);
  const fitted = printsOf(known);
  const prints = printsOf(hasResponses ? observed : fresh);
  const distinct = new Set(fitted);
  const repeats = prints.filter((print) => distinct.has(print)).length;

  const ownRate = (fitted.length - distinct.size + 1) / (fitted.length + 1);
  const isCopy =
    hasResponses &&
    distinct.size > 1 &&
    prints.length === fitted.length &&
    prints.every((print, index) => print === fitted[index]);
  const least = Math.max(
    hasResponses ? fewest.withResponses : fewest.without,
    beyondChance * ownRate * prints.length,
  );
  if (!isCopy && repeats < least) return [];
  const { noun, file } = fresh;
  const isAll = Math.max(table.count, newFile.count) <= mostCompared;
  const text = joined(
    `${isAll ? "" : "At least "}${grouped(repeats)} of the ${count(newFile.count, noun)} of ${file} have the same `,
    `${hasResponses ? "values" : "inputs"} as a fitted ${noun} of ${known.file}. The guarantee is for new ${noun}s, `,
    say`and those that the method has seen are covered too easily. To test it on the table, use ${option("evaluate")}.`,
  );
  return [notice("fitted-rows", text, { count: repeats })];
}
