import { type ConformalError, errorAt, type Fault } from "../error.js";
import type { Text } from "../message.js";
import { isList } from "./read.js";
import { describe, nearest } from "./wording.js";

/** Options whose names are known and whose values are not yet checked. */
export type Options = Record<string, unknown>;

export function invalidOption(...fault: Fault): ConformalError {
  return errorAt("invalid-option", fault);
}

/** The error for an option's value. `wanted` says in words what would do. */
export function mustBe(wanted: string, name: string, value: unknown): ConformalError {
  return invalidOption(name, `is ${describe(value)}. It must be ${wanted}.`);
}

export const picked = (options: Options, names: readonly string[]): Options =>
  Object.fromEntries(names.map((name) => [name, options[name]]));

/** The options given to `owner`. One whose value is `undefined` counts as not given. */
export function readOptions(value: unknown, owner: string, known: readonly string[]): Options {
  if (value === undefined) return {};
  if (typeof value !== "object" || value === null || isList(value)) {
    const hint = isList(value) && known.includes("y") ? " Records go to fit(records, { y })." : "";
    throw invalidOption(`${owner} takes an object of options, but got ${describe(value)}.${hint}`);
  }
  const options: Options = { ...value };
  for (const name of Object.keys(options)) {
    if (known.includes(name) || options[name] === undefined) continue;
    const meant = nearest(name, known);
    const list = known.length > 0 ? `It takes ${known.join(", ")}.` : "It takes none.";
    throw invalidOption(
      `${owner} has no option ${describe(name)}. ${meant ? `Did you mean "${meant}"?` : list}`,
    );
  }
  return options;
}

/** One of `choices`; the first is the default. */
export function readChoice<T extends string>(
  value: unknown,
  name: string,
  choices: readonly T[],
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value as T)) return value as T;
  throw mustBe(`one of ${choices.map(describe).join(", ")}`, name, value);
}

/** A finite number that passes `accepts`; `wanted` says in words what does. */
export function readNumber(
  value: unknown,
  name: string,
  wanted: string,
  accepts: (value: number) => boolean,
): number {
  if (typeof value === "number" && Number.isFinite(value) && accepts(value)) return value;
  throw mustBe(wanted, name, value);
}

export function readFraction(value: unknown, name: string): number {
  return readNumber(value, name, "a number above 0 and below 1", (v) => v > 0 && v < 1);
}

export function readInteger(value: unknown, name: string, least: number, most = Infinity): number {
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  const accepts = (v: number) => Number.isInteger(v) && v >= least && v <= most;
  return readNumber(value, name, `a whole number ${range}`, accepts);
}

export function readFlag(value: unknown, name: string, fallback = false): boolean {
  if (value === undefined) return fallback;
  if (typeof value === "boolean") return value;
  throw mustBe("true or false", name, value);
}

/** One value, or a list of them. */
export function readEach<T>(
  value: unknown,
  name: string,
  read: (entry: unknown, name: string) => T,
): T[] {
  if (!isList(value)) return [read(value, name)];
  if (value.length === 0) throw invalidOption(name, "is empty. Give a value, or leave it out.");
  return Array.from(value, (entry, j) => read(entry, `${name}[${j}]`));
}

/** The value, or `fallback` where none was given. Unlike `??`, it leaves null to be refused. */
export function orDefault(value: unknown, fallback: unknown): unknown {
  return value === undefined ? fallback : value;
}

/** Refuses an option that the others leave without effect. `reason` follows its name. */
export function refuse(options: Options, name: string, reason: Text): void {
  if (options[name] !== undefined) throw invalidOption(name, reason);
}
