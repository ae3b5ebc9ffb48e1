import { describe, invalidOption, readOptions } from "conformal-core/internal";

/** What every figure takes. */
export interface FigureOptions {
  /** A heading above the figure. */
  title?: string;
  /** A smaller line under the heading. */
  subtitle?: string;
  /**
   * The width in pixels, from 240 to 4,000. The default suits the content. Panels that would be
   * too narrow to read move to further rows.
   */
  width?: number;
  /** The height of each panel over its width, from 0.1 to 4. The default suits the content. */
  aspect?: number;
  /** The DOM document to draw in. The default is the global one. */
  document?: Document;
}

/** A test for an option's value, and the words for what passes it. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];

/** Whether a value is an object with named members. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The rule for a number from `low` to `high`. */
export function between(low: number, high: number): Rule {
  const test = (value: unknown) => typeof value === "number" && value >= low && value <= high;
  return [test, `a number from ${low} to ${high}`];
}

/** The rule for one of some words. */
export function oneOf(...words: string[]): Rule {
  return [(value) => words.includes(value as string), `one of "${words.join('", "')}"`];
}

export const text: Rule = [(value) => typeof value === "string", "a string"];
export const flag: Rule = [(value) => typeof value === "boolean", "true or false"];
export const list: Rule = [Array.isArray, "a list"];
export const record: Rule = [isRecord, "an object"];
export const texts: Rule = [
  (value) => Array.isArray(value) && value.every(text[0]),
  "a list of strings",
];
export const colors: Rule = [(value) => text[0](value) || texts[0](value), "one colour or a list"];

export const figureRules: Record<keyof FigureOptions, Rule> = {
  title: text,
  subtitle: text,
  width: between(240, 4000),
  aspect: between(0.1, 4),
  document: record,
};

/** Refuses an option that `caller` does not know, or whose value breaks its rule. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  for (const [name, value] of Object.entries(readOptions(options, caller, Object.keys(rules)))) {
    if (value === undefined) continue;
    const [test, expected] = rules[name];
    if (!test(value)) throw invalidOption(`${name} is ${describe(value)}. It must be ${expected}.`);
  }
}
