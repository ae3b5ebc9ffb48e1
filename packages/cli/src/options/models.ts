import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Options, type Twin, vectors } from "conformal-core/internal";
import type { ModuleModel } from "conformal-parallel";
import { badUsage, dashed, quote, suggestion, type TwinName } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { builtInModels, penalisedModels } from "../usage/model-options.js";

/** conformal-multi or conformal-fd, of which the command calls only the models. */
const importTwin = (name: TwinName) =>
  name === "multi" ? import("conformal-multi") : import("conformal-fd");

export async function loadTwin(name: TwinName): Promise<Twin> {
  return name === "multi" ? vectors : (await import("conformal-fd/internal")).curves;
}

/** Whether --model names a file of the user's. */
export function isModule(name: string | undefined): name is string {
  return name !== undefined && /[\\/]|\.[cm]?[jt]s$/.test(name);
}

/** The options of a penalised model that the flags set. */
export function penaltyOptions(flags: Flags): Options {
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
  flag: "model" | "scaleModel",
  flags: Flags,
): Promise<object | undefined> {
  const { penalty } = flags;
  const name =
    flags[flag] ?? (flag === "model" && penalty !== undefined ? "concurrent" : undefined);
  if (name === undefined) return undefined;
  if (isModule(name)) return loadModule(name);
  const names = builtInModels[command];
  if (!names.includes(name)) {
    throw badUsage(
      `conformal ${command} has no model ${quote(name)}.${suggestion(name, names)} ` +
        `Use ${names.join(", ")}, or a file such as ./my-model.js.`,
    );
  }
  const exported = Object.entries(await importTwin(command)).find(([own]) => dashed(own) === name);
  const make = exported?.[1] as (options?: Options) => object;
  if (name === "concurrent") return make({ penalty });
  if (!penalisedModels.includes(name)) return make();
  const { mixing, ...shared } = penaltyOptions(flags);
  return make(name === "elastic-net" ? { mixing, ...shared } : shared);
}

export async function loadModule(path: string): Promise<ModuleModel> {
  if (!existsSync(path)) throw badUsage(`Cannot load the model ${path}: there is no such file.`);
  return (await import("conformal-parallel")).modelModule(pathToFileURL(path));
}
