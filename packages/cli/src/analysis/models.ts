import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { ModuleModel } from "conformal-parallel";
import type { TwinName } from "../cases/layout.js";
import type { Flags } from "../flags.js";
import { badUsage } from "../refusal.js";
import { quote, suggestion } from "../wording.js";
import type { ModelName, Options, Twin } from "./twin.js";

const penalised: Record<string, ModelName> = {
  ridge: "ridge",
  lasso: "lasso",
  "elastic-net": "elasticNet",
};

export const builtInModels: Record<TwinName, Record<string, ModelName>> = {
  multi: { linear: "linear", mean: "mean", ...penalised },
  fd: { concurrent: "concurrent", mean: "mean", ...penalised },
};

export const penalisedModels = Object.keys(penalised);

/** Whether --model names a file of the user's. */
export function isModule(name: string | undefined): name is string {
  return name !== undefined && /[\\/]|\.[cm]?[jt]s$/.test(name);
}

/** The options of a penalised model that the flags set. */
export function modelFlags(flags: Flags): Options {
  const { mixing, modelLambda, modelRule, modelFolds, standardize, intercept } = flags;
  const options = {
    mixing,
    lambda: modelLambda?.length === 1 ? modelLambda[0] : modelLambda,
    rule: modelRule,
    folds: modelFolds,
    standardize: standardize === false ? false : undefined,
    intercept: intercept === false ? false : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** The model that --model or --scale-model names. */
export async function makeModel(
  command: TwinName,
  twin: Twin,
  flag: "model" | "scaleModel",
  flags: Flags,
): Promise<object | undefined> {
  const name = flags[flag];
  if (name === undefined) return undefined;
  if (isModule(name)) return loadModule(name);
  const known = builtInModels[command];
  if (!Object.hasOwn(known, name)) {
    const names = Object.keys(known);
    throw badUsage(
      `conformal ${command} has no model ${quote(name)}.${suggestion(name, names)} ` +
        `Use ${names.join(", ")}, or a file such as ./my-model.js.`,
    );
  }
  if (!penalisedModels.includes(name)) return twin[known[name]]();
  const { mixing, ...shared } = modelFlags(flags);
  return twin[known[name]](name === "elastic-net" ? { mixing, ...shared } : shared);
}

export async function loadModule(path: string): Promise<ModuleModel> {
  if (!existsSync(path)) throw badUsage(`Cannot load the model ${path}: there is no such file.`);
  return (await import("conformal-parallel")).modelModule(pathToFileURL(path));
}
