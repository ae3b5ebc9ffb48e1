import { showChance } from "conformal-core/internal";
import {
  answerColumns,
  brief,
  type Entry,
  type Listing,
  type Results,
} from "conformal-table/internal";
import { rangeOf } from "./headline.js";
import { derivedNumbers, isChance, readableListing } from "./readable.js";

// As text a small number keeps the zeros that align it. As a number a large one gets commas.
const toCell = (digits: string) => (Math.abs(Number(digits)) < 1e4 ? digits : Number(digits));

/** What holds for a region or band as a whole, by heading: its basis, and the numbers that sum it up. */
function wholeCells({ schema }: Results, { fields, derived }: Entry): [string, string][] {
  const { basis } = Object(fields);
  const sums = derivedNumbers(schema, derived).flatMap(
    ({ name, at, lists }): [string, string][] => {
      const ends = rangeOf(lists.lower[at], lists.upper[at], (end) => `${brief(end, 5)}`);
      const answers = answerColumns(lists).map(([column, values]): [string, string] => [
        `${column} ${name}`,
        isChance(column) ? showChance(values[at]) : `${brief(values[at], 5)}`,
      ]);
      return [[name, "basis" in lists ? `${ends} (${lists.basis})` : ends], ...answers];
    },
  );
  return basis ? [["basis", basis], ...sums] : sums;
}

/** The terminal's tables as one, with a heading of its own for each column, since it may be saved as CSV. */
export function reportListing(results: Results): Listing {
  const isStacked = results.schema.responses.length > 3;
  const listing = readableListing(results, isStacked, toCell, (each) => wholeCells(results, each));
  const { columns } = listing;
  const isShared = (name: string) => columns.indexOf(name) < columns.lastIndexOf(name);
  let response = "";
  const own = columns.map((name) => {
    if (name.startsWith("predicted ")) response = name.slice("predicted ".length);
    return response && isShared(name) ? `${name} ${response}` : name;
  });
  return { ...listing, columns: own };
}
