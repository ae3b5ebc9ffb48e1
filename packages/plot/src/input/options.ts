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

/** What the figures of regions and of bands both take. */
export interface ResultPlotOptions extends FigureOptions {
  /**
   * Draws several levels, nested in one another. Each method then gives one list of results for each of
   * these alphas, in their order. An observation counts as missed if the highest level misses it.
   */
  alphas?: readonly number[];
  /** Says that the results hold each response or point on its own. */
  pointwise?: boolean;
  /** A name for each row or curve. The default counts from 1. */
  ids?: readonly (string | number)[];
  /** The indices of the results to draw. The default is as many of the first as stay legible. */
  rows?: readonly number[];
  /** The IANA time zone in which times are labelled. The default is `"UTC"`. */
  timeZone?: string;
}

/** A test for an option's value, and the words for what passes it. */
export type Rule = readonly [test: (value: unknown) => boolean, expected: string];
export type Rules<Options> = Record<keyof Options, Rule>;

/** Whether a value is an object with named members. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const isText = (value: unknown) => typeof value === "string";
const isTexts = (value: unknown) => Array.isArray(value) && value.every(isText);

/** The rules that several options have. */
export const is = {
  text: [isText, "a string"],
  texts: [isTexts, "a list of strings"],
  colors: [(value) => isText(value) || isTexts(value), "one colour or a list"],
  flag: [(value) => typeof value === "boolean", "true or false"],
  list: [Array.isArray, "a list"],
  record: [isRecord, "an object"],
  between: (low: number, high: number): Rule => [
    (value) => typeof value === "number" && value >= low && value <= high,
    `a number from ${low} to ${high}`,
  ],
  oneOf: (...words: string[]): Rule => [
    (value) => words.includes(value as string),
    `one of "${words.join('", "')}"`,
  ],
} satisfies Record<string, Rule | ((...given: never[]) => Rule)>;

export const figureRules: Rules<FigureOptions> = {
  title: is.text,
  subtitle: is.text,
  width: is.between(240, 4000),
  aspect: is.between(0.1, 4),
  document: is.record,
};

/** Those that regions and bands share. */
export const resultRules = {
  observed: is.list,
  alphas: is.list,
  data: is.list,
  pointwise: is.flag,
  ids: is.list,
  rows: is.list,
  timeZone: is.text,
  sameScale: is.flag,
  fill: is.colors,
  ...figureRules,
};

/** Refuses an option that `caller` does not know, or whose value breaks its rule. */
export function checkOptions(caller: string, options: unknown, rules: Record<string, Rule>): void {
  for (const [name, value] of Object.entries(readOptions(options, caller, Object.keys(rules)))) {
    if (value === undefined) continue;
    const [test, expected] = rules[name];
    if (!test(value)) throw invalidOption(`${name} is ${describe(value)}. It must be ${expected}.`);
  }
}
