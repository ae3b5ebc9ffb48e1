import { InvalidArgumentError } from "commander";
import type { MethodName } from "conformal-core";
import {
  type DecimalMark,
  dashed,
  limits,
  methodsOf,
  quote,
  suggestion,
} from "conformal-table/internal";

/** A parser of a flag's number. `wanted` says in words what `accepts` lets through. */
export function numberThat(wanted: string, accepts = (_value: number) => true) {
  return (text: string): number => {
    const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text.trim())
      ? Number(text)
      : Number.NaN;
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  };
}

export const fraction = numberThat(
  "a number above 0 and below 1, such as 0.1",
  (value) => value > 0 && value < 1,
);
export const share = numberThat("a number from 0 to 1", (value) => value >= 0 && value <= 1);
export const positive = numberThat("a number above 0", (value) => value > 0);
export const integer = numberThat("a whole number", Number.isInteger);

export const atLeast = (least: number) =>
  numberThat(
    `a whole number of at least ${least}`,
    (value) => Number.isInteger(value) && value >= least,
  );

/** One level, or several different ones. */
export function levels(text: string): number[] {
  if (/^\s*0,\d+\s*$/.test(text)) {
    throw new InvalidArgumentError("It must be written with a decimal point, such as 0.1.");
  }
  return [...new Set(text.split(",").map(fraction))];
}

const limit = numberThat("a number, or one for each response with none for no limit");

export function limitList(text: string): (number | null)[] {
  return text
    .split(",")
    .map((part) => (/^\s*(none)?\s*$/.test(part) && text.trim() ? null : limit(part)));
}

/** A parser of one of `names`, or of a list with one for each response. */
export function eachOf(names: string[]) {
  return (text: string): string[] =>
    textList(text).map((name) => {
      if (names.includes(name)) return name;
      throw new InvalidArgumentError(
        `There is no ${quote(name)}.${suggestion(name, names)} Use ${names.join(", ")}.`,
      );
    });
}

export const listOf = (parse: (text: string) => number) => (text: string) =>
  text.split(",").map(parse);

export const oneOrListOf = (parse: (text: string) => number) => (text: string) =>
  text.includes(",") ? listOf(parse)(text) : parse(text);

export const penalties = listOf(
  numberThat("a number of 0 or more, or a list of such", (value) => value >= 0),
);

/** "0,3,5-9" as the positions in it. A range includes both its ends. */
export function positions(text: string): number[] {
  return text.split(",").flatMap((part) => {
    const [, first, last = first] = /^\s*(\d+)(?:-(\d+))?\s*$/.exec(part) ?? [];
    const [start, end] = [Number(first), Number(last)];
    if (start <= end && end < limits.rows)
      return Array.from({ length: end - start + 1 }, (_, at) => start + at);
    throw new InvalidArgumentError("It must list positions in the table from 0, such as 0,3,5-9.");
  });
}

/** Also takes the spellings of the library and the papers: jackknifePlus, jackknife+. */
export function methodList(text: string, earlier: MethodName[] = []): MethodName[] {
  const all = methodsOf("fd");
  const known = all.map(dashed);
  const plain = (name: string) =>
    name
      .toLowerCase()
      .replace("+", "plus")
      .replace(/[-_\s]/g, "");
  const names = text.split(",").map((name) => {
    const found = all.find((method) => plain(method) === plain(name));
    if (found) return found;
    throw new InvalidArgumentError(
      `There is no method ${quote(name)}.${suggestion(name, known)} Use ${known.join(", ")}.`,
    );
  });
  return [...earlier, ...names];
}

/** A repeated flag adds to its list, where by default the last would silently win. */
export function columnList(text: string, earlier?: string): string {
  return earlier === undefined ? text : `${earlier},${text}`;
}

export function textList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((part) => part.trim())];
}

export function delimiter(text: string): string {
  const named = new Map([
    ["tab", "\t"],
    ["\\t", "\t"],
    ["comma", ","],
    ["semicolon", ";"],
    ["space", " "],
  ]);
  const character = named.get(text) ?? text;
  if (character.length === 1 && !/["\r\n]/.test(character)) return character;
  throw new InvalidArgumentError("It must be one character, or comma, semicolon, tab or space.");
}

export function decimalMark(text: string): DecimalMark {
  if (text === "point" || text === ".") return "point";
  if (text === "comma" || text === ",") return "comma";
  throw new InvalidArgumentError("It must be point or comma.");
}
