import { ConformalError } from "conformal-core";
import { invalidData, invalidOption, isList, percent } from "conformal-core/internal";
import { checkLength, isDistinctList } from "./lists.js";
import { isRecord } from "./options.js";

/** What `predict` returned or, with the option `alphas`, a list of that with one entry for each. */
export type Predictions<Result> = readonly Result[] | readonly (readonly Result[])[];

/** The predictions of one method, or those of each of several named ones. */
export type Plotted<Result> = Predictions<Result> | Readonly<Record<string, Predictions<Result>>>;

/** What is drawn at the highest level, and holds the same at the others. */
export interface Nested<Inner> {
  /** The nominal coverage, such as "90%". It is empty without `alphas`. */
  level: string;
  /** The lower levels, from the outside in. */
  inner: Inner[];
}

/** All the levels, from the outside in. */
export const levelsOf = <Each extends Nested<Each>>(outer: Each) => [outer, ...outer.inner];

/** One method's results. `name` is empty for a plain list, and `path` is for error messages. */
export interface Method<Result> extends Nested<Method<Result>> {
  name: string;
  path: string;
  results: readonly Result[];
}

type Noun = "region" | "band";

const mostMethods = 20;
/** More shades of one colour than this cannot be told apart. */
const mostLevels = 9;

export function checkMethodCount(count: number): void {
  if (count <= mostMethods) return;
  const message = `${count} methods are too many for one figure. Give at most ${mostMethods}.`;
  throw new ConformalError("too-large", message);
}

/** Reads the predictions of one method, or of each of several named ones. */
export function readMethods<Result>(
  input: Plotted<Result>,
  noun: Noun,
  alphas?: readonly number[],
): Method<Result>[] {
  if (alphas) checkAlphas(alphas);
  const named: [string, unknown][] = isRecord(input) ? Object.entries(input) : [["", input]];
  if (named.length === 0) refuseShape(noun);
  checkMethodCount(named.length);
  const methods = named.map(([name, given]) => {
    const path = isRecord(input) ? `${noun}s["${name}"]` : `${noun}s`;
    const read = (level: string, path: string, results: unknown): Method<Result> =>
      Array.isArray(results) && results.every(isResult)
        ? { name, level, path, results, inner: [] }
        : refuseShape(noun);
    if (alphas === undefined) return read("", path, given);
    if (!Array.isArray(given)) refuseShape(noun);
    checkLength(path, given, alphas.length, "alpha");
    const [outer, ...inner] = [...alphas.keys()]
      .sort((a, b) => alphas[a] - alphas[b])
      .map((k) => read(percent(1 - alphas[k], 6), `${path}[${k}]`, given[k]));
    return { ...outer, inner };
  });
  const { length } = methods[0].results;
  if (length === 0) {
    throw invalidData(`${methods[0].path} is empty. Give at least one ${noun}.`);
  }
  for (const { path, results } of methods.flatMap(levelsOf)) {
    checkLength(path, results, length, "new row");
  }
  return methods;
}

function checkAlphas(alphas: readonly number[]): void {
  const isShare = (alpha: number) => typeof alpha === "number" && alpha > 0 && alpha < 1;
  if (!isDistinctList(alphas, isShare) || alphas.length > mostLevels) {
    throw invalidOption(`alphas must list up to ${mostLevels} different numbers between 0 and 1.`);
  }
}

function isResult(value: unknown): boolean {
  return isRecord(value) && isList(value.prediction) && isList(value.lower) && isList(value.upper);
}

function refuseShape(noun: Noun): never {
  throw invalidData(
    `${noun}s must be the list that "await predictor.predict(...)" gives, or an object with such a ` +
      `list for each method. Put a single ${noun} in a list. With alphas, give a list for each alpha.`,
  );
}
