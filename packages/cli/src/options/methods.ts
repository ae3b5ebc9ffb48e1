import type { MethodName } from "conformal-core";
import { METHODS, type Options, picked, SETTINGS, type Twin } from "conformal-core/internal";
import { columnOptionNames, ownOptionsOf, type TwinName } from "conformal-table/internal";
import type { Flags } from "../flags.js";

/** The flags that set an option of the library, where that is not just the flag of its name. */
const flagsOf: Record<string, (keyof Flags)[]> = {
  x: ["x", "categorical"],
  y: [],
  times: ["at"],
  given: [],
  models: [],
  folds: ["cvFolds"],
  grid: ["gridPoints", "gridFactor"],
  executor: ["threads", "redis"],
  signal: [],
  onProgress: [],
};

/** The flags that a method takes, beside those of the settings, which all methods take. */
export function flagsTakenBy(name: MethodName): (keyof Flags)[] {
  const { options, isSequential } = METHODS[name];
  const taken = options.flatMap((option) => flagsOf[option] ?? [option as keyof Flags]);
  // A sequential method gets its predictions one by one, and quantiles always give a box.
  if (isSequential) taken.push("predicted");
  if (!taken.includes("lower")) taken.push("score");
  return taken;
}

/** The flags of the settings, which every method takes, as the library's options. */
export function settingsOf(flags: Flags): Options {
  const limits = { lower: flags.min, upper: flags.max };
  return picked({ ...flags, alpha: flags.alpha?.[0], limits }, SETTINGS);
}

/** The library's options for one method, from the flags that fall to it. `made` has the models and the executor. */
export function optionsOf(twin: Twin, method: MethodName, flags: Flags, made: Options): Options {
  const { gridPoints: points, gridFactor: factor, rule } = flags;
  const given: Options = {
    ...{ ...flags, ...settingsOf(flags), ...made },
    folds: flags.cvFolds,
    score: flagsTakenBy(method).includes("score") ? flags.score : undefined,
    lambda: flags.lambda?.[0],
    rule: METHODS[method].rules?.includes(rule ?? "") ? rule : undefined,
    grid: points === undefined && factor === undefined ? undefined : { points, factor },
  };
  return picked(given, ownOptionsOf(twin, method));
}

/** The library's options about the table, each of which has the flag of its name. */
export function columnOptionsOf(twin: TwinName, flags: Flags): Options {
  // The header of a transposed table labels its rows.
  const given: Options = { ...flags, id: flags.id ?? (flags.transpose ? "id" : undefined) };
  return picked(given, columnOptionNames(twin));
}
