import {
  type ForecastAnswers,
  invalidOption,
  isList,
  type Options,
  plural,
  type Questions,
  readFraction,
  readNumber,
} from "conformal-core/internal";
import { inResponseOrder } from "../cells/by-response.js";
import { rising } from "../cells/sequence.js";

export const QUESTIONS = ["quantiles", "above", "below"] as const;

/** What was asked with `quantiles`, `above` and `below`. Each is shaped like `lower`, and holds for one number at a time. */
export interface Answers<T> extends ForecastAnswers<T> {}

/** A prediction, its ends and its answers, all of one shape. */
export type Figures<T> = Readonly<Record<"prediction" | "lower" | "upper", T>> & Answers<T>;

/** Undefined where nothing is asked. The quantiles rise. */
export function readQuestions(given: Options, responses: readonly string[]): Questions | undefined {
  if (QUESTIONS.every((name) => given[name] === undefined)) return undefined;
  const listed = (value: unknown) => (isList(value) ? Array.from(value) : [value]);
  const thresholds = (name: string) => {
    if (given[name] === undefined) return undefined;
    const values = listed(inResponseOrder(given[name], name, responses, null));
    if (values.length !== 1 && values.length !== responses.length) {
      const found = `${values.length} values for ${plural(responses.length, "response")}`;
      throw invalidOption(name, `has ${found}. Give one for all, or one for each.`);
    }
    const wanted = "a number, for all responses or for each";
    return responses.map((_, at) =>
      readNumber(values[at % values.length], name, wanted, () => true),
    );
  };
  const probabilities = (value: unknown) =>
    rising(listed(value).map((p) => readFraction(p, "quantiles")));
  return {
    quantiles: given.quantiles === undefined ? undefined : probabilities(given.quantiles),
    above: thresholds("above"),
    below: thresholds("below"),
  };
}

export function mapValues<T, U>(record: Record<string, T>, change: (value: T, key: string) => U) {
  return Object.fromEntries(
    Object.entries(record).map(([key, value]) => [key, change(value, key)]),
  );
}

/** The figures that `source` has, each changed in the same way. */
export function mapFigures<T, U>(source: Figures<T>, change: (value: T) => U): Figures<U> {
  const { prediction, lower, upper, quantiles, above, below } = source;
  return {
    prediction: change(prediction),
    lower: change(lower),
    upper: change(upper),
    ...(quantiles && { quantiles: mapValues(quantiles, change) }),
    ...(above && { above: change(above) }),
    ...(below && { below: change(below) }),
  };
}

/** The answers as columns, by the ends of their headings: "q0.1", "above". */
export function answerColumns<T>({ quantiles = {}, above, below }: Answers<T>): [string, T][] {
  const all = [...Object.entries(quantiles).map(([p, value]) => [`q${p}`, value])];
  return [...all, ["above", above], ["below", below]].filter(([, value]) => value) as [string, T][];
}
