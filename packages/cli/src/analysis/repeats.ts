import { count, grouped } from "conformal-table/internal";
import { type Cases, select } from "../cases/cases.js";
import { indicesOf } from "../cases/lazy-list.js";
import { fingerprints, inputRoles } from "./fingerprints.js";

/** New cases must match the table this many times as often as its own cases match each other. */
const beyondChance = 5;

/** One match may be luck. Without responses to compare, a few may be new cases at old covariates. */
const fewest = { withResponses: 2, without: 3 };

/** Only the start of a long file is looked at, as a whole pass would cost seconds on every run. */
const mostCompared = 50_000;

const startOf = (cases: Cases) =>
  cases.ids.length <= mostCompared
    ? cases
    : select(
        cases,
        Array.from({ length: mostCompared }, (_, index) => index),
      );

/**
 * The warning, if it is due, that new cases are the table's own. Counts and categories match by
 * chance, so the table's own repeats set the rate to expect.
 */
export function repeatWarnings(table: Cases, newFile: Cases): string[] {
  const [known, fresh] = [startOf(table), startOf(newFile)];
  const observed = indicesOf(fresh.y, "present");
  const hasResponses = observed.length > 0;
  const roles = hasResponses ? (["y", ...inputRoles] as const) : inputRoles;
  const fitted = fingerprints(known, roles);
  const prints = fingerprints(hasResponses ? select(fresh, observed) : fresh, roles);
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
  const { noun, file } = fresh.origin;
  return [
    `${known === table && fresh === newFile ? "" : "At least "}${grouped(repeats)} of the ${count(newFile.ids.length, noun)} of ${file} have the same ` +
      `${hasResponses ? "values" : "inputs"} as a fitted ${noun} of ${known.origin.file}. The guarantee is for new ${noun}s, ` +
      `and those that the method has seen are covered too easily. To test it on the table, use --evaluate.`,
  ];
}
