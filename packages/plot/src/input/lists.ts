import {
  describe,
  grouped,
  invalidData,
  invalidOption,
  isList,
  plural,
} from "conformal-core/internal";

/** Refuses anything but a list with one entry for each of `length` things called `each`. */
export function checkLength(name: string, value: unknown, length: number, each: string): void {
  if (isList(value) && value.length === length) return;
  const found = isList(value) ? `has length ${grouped(value.length)}` : "is not a list";
  throw invalidData(
    `${name} ${found}, but there ${length === 1 ? "is" : "are"} ${plural(length, each)}. ` +
      `Give one entry for each ${each}.`,
  );
}

/** A checked copy of a list of numbers. It holds infinities, or NaN for `null`, only if asked to. */
export function readNumbers(
  name: string,
  value: unknown,
  length: number,
  each: string,
  { infinite = false, gaps = false } = {},
): number[] {
  checkLength(name, value, length, each);
  return Array.from(value as ArrayLike<unknown>, (entry, index) => {
    if (gaps && entry === null) return NaN;
    if (typeof entry === "number" && (infinite ? !Number.isNaN(entry) : Number.isFinite(entry))) {
      return entry;
    }

    const fix = `Give a ${infinite ? "" : "finite "}number.`;
    throw invalidData(`${name}[${index}] is ${describe(entry)}. ${fix}`);
  });
}

/** The ends of the axes of `size` things called `each`, from one pair for all or a pair for each. */
export function readRanges(
  name: string,
  given: readonly unknown[] | undefined,
  size: number,
  each: string,
): [number, number][] | undefined {
  if (given === undefined) return undefined;
  const pairs: readonly unknown[] = isList(given[0]) ? given : new Array(size).fill(given);
  checkLength(name, pairs, size, each);
  return pairs.map((pair) => {
    const [low, high] = readNumbers(name, pair, 2, "end");
    if (low < high) return [low, high];
    throw invalidOption(`${name} runs from ${low} to ${high}. Put the lower first.`);
  });
}

/** At most `most` entries of a list, evenly picked, each with its index. */
export function evenlyPicked<Entry>(list: readonly Entry[], most: number): [Entry, number][] {
  const length = Math.min(most, list.length);
  const indices = Array.from({ length }, (_, k) => Math.floor((k * list.length) / length));
  return indices.map((index) => [list[index], index]);
}

/** Whether a list has some entries, which all differ and pass a test. */
export function isDistinctList(list: readonly number[], test: (entry: number) => boolean): boolean {
  return list.length > 0 && list.every(test) && new Set(list).size === list.length;
}
