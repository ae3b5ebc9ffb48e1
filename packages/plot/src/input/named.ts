import { namedResults, type Options } from "conformal-core/internal";
import type { Plotted } from "./methods.js";
import { isRecord } from "./options.js";

/** A result of `fit`, which has the numeric one as its `region`. */
export interface Named<Result> {
  /** The numeric region or band. */
  readonly region: Result;
}

/** Beside the results of `fit`, `observed` and `data` may be records. */
export type WithRecords<Given> = {
  [Name in keyof Given]: Name extends "observed" | "data"
    ? Given[Name] | Iterable<object>
    : Given[Name];
};

/** Named results as numeric ones. They bring the labels and outcomes that the options leave open. */
export function unnamed<Result, Given extends object>(
  input: Plotted<Result | Named<Result>>,
  given: WithRecords<Given>,
): [Plotted<Result>, Given] {
  let labelled: Options | undefined;
  const convert = (value: unknown): unknown => {
    if (!Array.isArray(value)) return value;
    if (Array.isArray(value[0])) return value.map(convert);
    const numeric = namedResults.get(value[0])?.(value, given as Options);
    labelled ??= numeric?.options;
    return numeric?.results ?? value;
  };
  const results = isRecord(input)
    ? Object.fromEntries(Object.entries(input).map(([name, value]) => [name, convert(value)]))
    : convert(input);
  return [results as Plotted<Result>, (labelled ?? given) as Given];
}
