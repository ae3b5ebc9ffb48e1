import { ConformalError } from "conformal-core";
import { describe, isList, plural } from "conformal-core/internal";
import { grouped } from "../text/numbers.js";

/** Refuses anything but a list with one entry for each of `length` things called `each`. */
export function checkLength(name: string, value: unknown, length: number, each: string): void {
  if (isList(value) && value.length === length) return;
  const found = isList(value) ? `has length ${grouped(value.length)}` : "is not a list";
  throw new ConformalError(
    "invalid-data",
    `${name} ${found}, but there ${length === 1 ? "is" : "are"} ${plural(length, each)}. ` +
      `Give one entry for each ${each}.`,
  );
}

/** A checked copy of a list of numbers. Only the ends of a region may be infinite. */
export function readNumbers(
  name: string,
  value: unknown,
  length: number,
  each: string,
  { infinite = false } = {},
): number[] {
  checkLength(name, value, length, each);
  return Array.from(value as ArrayLike<unknown>, (entry, index) => {
    if (typeof entry === "number" && (infinite ? !Number.isNaN(entry) : Number.isFinite(entry))) {
      return entry;
    }

    const fix = `Give a ${infinite ? "" : "finite "}number.`;
    throw new ConformalError("invalid-data", `${name}[${index}] is ${describe(entry)}. ${fix}`);
  });
}
