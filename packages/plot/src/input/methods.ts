import { ConformalError } from "conformal-core";
import { invalidData, invalidOption, isList, percent } from "conformal-core/internal";
import { checkLength, isDistinctList } from "./lists.js";
import { isRecord } from "./options.js";

/** What `predict` returned or, with the option `alphas`, a list of that with one entry for each. */
export type Predictions<Result> = readonly Result[] | readonly (readonly Result[])[];

/** The predictions of one method, or those of each of several named ones. */
export type Plotted<Result> = Predictions<Result> | Readonly<Record<string, Predictions<Result>>>;

/** The results at one level. `path` is for error messages. */
export interface Level<Result> {
  /** The nominal coverage, such as "90%". It is empty without `alphas`. */
  level: string;
  path: string;
  results: readonly Result[];
}

/** One method's results at its highest level. `name` is empty for a plain list. */
export interface Method<Result> extends Level<Result> {
  name: string;
  /** Its other levels, from the outside in. */
  inner: Level<Result>[];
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
    const [outer, ...inner] = readLevels<Result>(path, given, noun, alphas);
    return { name, ...outer, inner };
  });
  const { length } = methods[0].results;
  if (length === 0) {
    throw invalidData(`${methods[0].path} is empty. Give at least one ${noun}.`);
  }
  for (const { path, results } of methods.flatMap((method) => [method, ...method.inner])) {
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

function readLevels<Result>(path: string, given: unknown, noun: Noun, alphas?: readonly number[]) {
  const read = (level: string, path: string, results: unknown): Level<Result> =>
    Array.isArray(results) && results.every(isResult)
      ? { level, path, results }
      : refuseShape(noun);
  if (alphas === undefined) return [read("", path, given)];
  if (!Array.isArray(given)) refuseShape(noun);
  checkLength(path, given, alphas.length, "alpha");
  return [...alphas.keys()]
    .sort((a, b) => alphas[a] - alphas[b])
    .map((k) => read(percent(1 - alphas[k], 6), `${path}[${k}]`, given[k]));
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
