import { showChance } from "conformal-core/internal";
import {
  answerColumns,
  columnsOf,
  count,
  type Derived,
  derivedSubjects,
  type Entry,
  firstRows,
  type Listing,
  type Place,
  parts,
  placesOf,
  type Results,
  type Schema,
  type Value,
  valueAt,
} from "conformal-table/internal";
import { screenWidth, toAligned, widthOf } from "./aligned.js";

/** A terminal shows a table of up to this many rows whole, and of a longer one the first few. */
const glance = { whole: 60, first: 20 };

/** The results as a table for people. Responses stand side by side if the screen has room. */
export function* readableTable(results: Results, isGlance: boolean): Generator<string> {
  const beside = readableListing(results, false);
  const isStacked =
    results.schema.responses.length > 1 && widthOf(firstRows(beside, 100)) > screenWidth();
  const listing = isStacked ? readableListing(results, true) : beside;
  const isCut = isGlance && listing.total > glance.whole;
  const ids = results.timesOf
    ? placesOf(results).columns.length
    : Math.min(2, results.levels.length);
  const labels = isStacked ? listing.columns.lastIndexOf("response") + 1 : ids;
  yield* toAligned(isCut ? firstRows(listing, glance.first) : listing, labels);
  if (isCut) {
    const rest = count(listing.total - glance.first, "more row");
    yield `... and ${rest}. For all, add --out FILE or --format table.\n`;
  }
  const first = results.count > 0 && Object.values(results.levels[0].entry(0).derived ?? {})[0];
  if (!first) return;
  const derived = derivedListing(results, first);
  const names = derived.columns.length - columnsOf(first).length;
  yield "\n";
  yield* toAligned(isCut ? firstRows(derived, glance.first) : derived, names);
}

export const isChance = (column: string) => column === "above" || column === "below";

/** "q0.1" stays, and "above" gains its threshold where all the responses share one. */
function headingOf({ questions }: Results, column: string): string {
  const thresholds = isChance(column) ? [...new Set(questions?.[column])] : [];
  return thresholds.length === 1 ? `${column} ${thresholds[0]}` : column;
}

/** Each number that sums up an outcome: its name, and its place `at` in the lists of its `kind`. */
export function derivedNumbers<Lists>(schema: Schema, derived: Record<string, Lists> = {}) {
  return Object.entries(derived).flatMap(([kind, lists]) =>
    derivedSubjects(schema).map((of, at) => ({
      name: of ? `${kind} of ${of}` : kind,
      kind,
      at,
      lists,
    })),
  );
}

/** A row for each of those numbers. They all have the columns of the `first`. */
function derivedListing(results: Results, first: Derived): Listing {
  const { schema, levels, count } = results;
  const alphas = <T>(alpha: T) => (levels.length > 1 ? [alpha] : []);
  const answers = answerColumns(first).map(([column]) => headingOf(results, column));
  const labels = [...alphas("alpha"), schema.id || "id", "derived"];
  return {
    columns: [...labels, "predicted", "lower", "upper", ...answers],
    total: count * levels.length * derivedNumbers(schema, levels[0].entry(0).derived).length,
    *rows() {
      for (let index = 0; index < count; index++) {
        const round = rounding(results, [levels[0].entry(index)]);
        for (const { alpha, entry } of levels) {
          for (const { name, at, lists } of derivedNumbers(schema, entry(index).derived)) {
            const cells = columnsOf(lists).map(([column, values]) =>
              isChance(column) ? showChance(values[at]) : round(values[at], at),
            );
            yield [...alphas(alpha), results.id(index), name, ...cells];
          }
        }
      }
    },
  };
}

/** Rounds each response to about a thousandth of its regions' usual width. */
export function rounding(
  { schema }: Results,
  sample: Entry[],
  digits = 3,
): (value: number, response: number) => string {
  const places = schema.responses.map((_, response) => {
    const along = (part: (typeof parts)[number]) =>
      sample.flatMap((entry) => entry[part][response]);
    const lower = along("lower");
    const usable = (sizes: number[]) =>
      sizes.filter((size) => size > 0 && size < Infinity).sort((a, b) => a - b);
    const widths = usable(along("upper").map((upper, index) => upper - lower[index]));
    const sizes = widths.length > 0 ? widths : usable(along("prediction").map(Math.abs));
    return Math.max(0, digits - Math.floor(Math.log10(sizes[sizes.length >> 1] ?? 1)));
  });
  return (value, response) =>
    places[response] > 10 ? value.toPrecision(6) : value.toFixed(places[response]);
}

/**
 * The predictions and their bounds and, where outcomes are known, those and a last column of the
 * misses. `isStacked` gives each response a row of its own, which fits however many there are.
 * `wholeCells` gives more cells for an entry, each with its heading.
 */
export function readableListing(
  results: Results,
  isStacked: boolean,
  toCell: (digits: string) => Value = String,
  wholeCells: (entry: Entry) => [string, string][] = () => [],
): Listing {
  const { schema, levels, timesOf, kinds } = results;
  const entries = (length: number, from = 0) =>
    Array.from({ length }, (_, at) => levels[0].entry(from + at));
  const shared = rounding(results, entries(Math.min(100, results.count)));
  const { responses, curves } = schema;
  const isObserved = results.observed !== undefined;
  const ifObserved = <T>(cell: T) => (isObserved ? [cell] : []);
  const { columns, places, total } = placesOf(results);

  const first = entries(Math.min(1, results.count));
  const asked = first.flatMap(answerColumns).map(([column]) => headingOf(results, column));
  const headings = ["lower", "upper", ...asked, ...ifObserved("observed")];
  const read = ({ index, entry, points }: Place) => {
    const outcome = results.observed?.(index) ?? null;
    // Series may differ in size a thousandfold, so each is rounded for itself.
    const round = timesOf ? rounding(results, entries(1, index)) : shared;
    const show = (value: number, response: number) => toCell(round(value, response));
    const all = points.map((point, response) => {
      const name = responses[response];
      if (point === undefined) return { name, cells: [null, ...headings.map(() => null)] };
      const [center, lower, upper] = parts.map((part) => valueAt(entry[part], response, point));
      const value = outcome && valueAt(outcome, response, point);
      const observed = Number.isNaN(value) ? null : value;
      const ends = [lower, upper].map((end) => (entry.isEmpty ? "empty" : show(end, response)));
      const seen = ifObserved(observed === null ? null : show(observed, response));
      const isOutside =
        entry.covered === false && observed !== null && (observed < lower || observed > upper);
      const answers = answerColumns(entry).map(([column, values]) => {
        const value = valueAt(values, response, point);
        return isChance(column) ? showChance(value) : show(value, response);
      });
      return { name, cells: [show(center, response), ...ends, ...answers, ...seen], isOutside };
    });
    // An outcome can lie between all the bounds of an ellipsoid, or in a gap, and still be outside.
    const isHidden = !curves && entry.covered === false && !all.some(({ isOutside }) => isOutside);
    return { all, otherwise: isHidden ? (responses.length > 1 ? "jointly" : "yes") : "" };
  };

  const values = isStacked
    ? ["response", "predicted", ...headings]
    : responses.flatMap((name) => [`predicted ${name}`, ...headings]);
  return {
    columns: [
      ...columns.map((name, at) => (at === Number(levels.length > 1) && kinds?.join(", ")) || name),
      ...values,
      ...first.flatMap(wholeCells).map(([heading]) => heading),
      ...ifObserved("missed"),
    ],
    total: total * (isStacked ? responses.length : 1),
    *rows() {
      for (const place of places()) {
        const { all, otherwise } = read(place);
        const whole = wholeCells(place.entry).map(([, cell]) => cell);
        for (const some of isStacked ? all.map((one) => [one]) : [all]) {
          const outside = some.filter(({ isOutside }) => isOutside);
          const missed = outside.map(({ name }) => (some.length > 1 ? name : "yes")).join(", ");
          const own = some.flatMap(({ name, cells }) => (isStacked ? [name, ...cells] : cells));
          // As text, a time such as 1999.083 is not rounded.
          yield [...place.labels.map(String), ...own, ...whole, ...ifObserved(missed || otherwise)];
        }
      }
    },
  };
}
