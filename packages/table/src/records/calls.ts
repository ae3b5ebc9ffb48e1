import {
  call,
  evaluate,
  invalidOption,
  noticesOf,
  type Options,
  option,
  readOptions,
  refuse,
  say,
  type Twin,
  worded,
} from "conformal-core/internal";
import { tableOf } from "../cells/records.js";
import type { Hints, Table } from "../cells/table.js";
import { hintsFor } from "../design/read-data.js";
import { byNames } from "../fitting/answers.js";
import { compare } from "../fitting/evaluate.js";
import { fitCases } from "../fitting/fit.js";
import { usualFolds } from "../fitting/folds.js";
import { type Plan, planOf } from "../fitting/plan.js";
import { readSaved, restore } from "../fitting/saved.js";
import { type Study, studyOf } from "../fitting/study.js";
import { badData, badFile, badUsage } from "../refusal.js";
import type { ColumnOptions } from "../schema.js";
import { quote } from "../wording.js";
import { predictorOf } from "./predictor.js";

// The calls on records, for either twin. The twins give them their types.

/** The data as a table. Results go by the names in `y`, so another spelling would find nothing in them. */
export function recordsTable(data: unknown, hints: Hints, { wide, y }: ColumnOptions): Table {
  const table = tableOf(data, "the data", hints);
  if (table.rowCount === 0) throw badData(`${table.name} has no records.`);
  for (const name of wide ? [] : [y ?? []].flat()) {
    const found = table.names.require(name, option("y"));
    if (found !== name)
      throw badUsage(
        say`${option("y")} names ${quote(name)}. Spell it as the data do: ${quote(found)}.`,
      );
  }
  return table;
}

function studyOfRecords(plan: Plan, data: unknown, isEvaluation: boolean): Study {
  const table = recordsTable(data, hintsFor(plan.twin.name, plan.columns), plan.columns);
  return studyOf(plan, table, isEvaluation);
}

export async function fitRecords(twin: Twin, data: unknown, given: unknown): Promise<unknown> {
  if (given === undefined) {
    throw badUsage(
      `\`fit\` takes the data and then the options, as in fit(records, { y: "price" }).`,
    );
  }
  const study = studyOfRecords(planOf(twin, given), data, false);
  const [step] = study.steps;
  return predictorOf(await fitCases(study, step, study.known), study);
}

/** Without `given`, the `data` are the options of an evaluation on numbers. */
export async function evaluateAny(twin: Twin, data: unknown, given: unknown) {
  if (given === undefined) return evaluate(twin, data);
  const { methods, folds, onProgress, ...options }: Options = { ...(given as Options) };
  for (const name of ["method", "train"])
    refuse(
      options,
      name,
      say`is not for ${call("evaluate")}, which refits each of its ${option("methods")} on parts of the data.`,
    );
  const named = Array.isArray(methods)
    ? methods.map((method): [string, Options] => [`${method}`, { method }])
    : Object.entries(methods ?? { "": {} });
  if (named.length === 0)
    throw invalidOption("methods", "is empty. Name a method, or leave it out.");
  const study = studyOfRecords(planOf(twin, options, named), data, true);
  const { signal, executor } = options;
  const { results } = await compare(study, {
    folds: folds ?? usualFolds(study).folds,
    onProgress,
    signal,
    executor,
  });
  for (const result of Object.values(results))
    result.warnings = worded([...study.warnings, ...noticesOf(result)]);
  return results;
}

export async function loadRecords(twin: Twin, file: unknown, given: unknown): Promise<unknown> {
  const options = readOptions(given, "loadFit", [
    "fit",
    "scaleFit",
    "derive",
    "onProgress",
    "signal",
    "executor",
  ]);
  if (file instanceof Promise) throw badFile("The file is a Promise. Await it first.");
  const saved = readSaved(
    file instanceof Uint8Array ? new TextDecoder().decode(file) : file,
    "the file",
  );
  const { command } = saved.schema;
  if (command !== twin.name) {
    throw badFile(
      `The file holds a fit of ${command === "fd" ? "curves" : "rows"}. Use the loadFit of conformal-${command}.`,
    );
  }
  const derive = byNames(options.derive, saved.schema);
  return predictorOf(restore(twin, saved, { ...options, derive }));
}
