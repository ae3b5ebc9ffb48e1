import { pathToFileURL } from "node:url";
import { ConformalError } from "conformal-core";
import { describe, invalidOption, registerModel } from "conformal-core/internal";
import { checkPlain } from "../transport/plain-data.js";
import { fingerprintOf, hashSource, isFile } from "./fingerprint.js";
import { loadModel, type Module } from "./load.js";

/** A model that workers can load for themselves: a `model` or `scaleModel` for vectors or curves. */
export interface ModuleModel {
  /**
   * Loads the module in this thread, the first time, and fits its model. `x` is a list of rows; its
   * type says no more, so that a method takes the type of the rows from its data.
   */
  fit<Y>(x: object, y: Y[], context?: unknown): Promise<ModuleFit<Y>>;
}

/** What the `fit` of a module's model returned. */
export interface ModuleFit<Y> {
  /** One prediction for each row of `x`, shaped like the outcomes. */
  predict(x: object): Y[] | Promise<Y[]>;
}

const modules = new WeakMap<object, Module>();

/**
 * Names a model by its file, so that it can reach workers. It also works without an executor.
 *
 * @param url - A `file:` URL, or a path from the working directory. The module's default export is
 * a model, or a function of `options` that gives one and may be async.
 * @param options - Plain data for that function. Default `{}`.
 */
export function modelModule(url: URL | string, options: unknown = {}): ModuleModel {
  const { href } = readLocation(url);
  checkPlain(options, "options", "invalid-option");
  const source = hashSource(href);
  const copy = structuredClone(options);
  const module = { url: href, options: copy, source, fingerprint: fingerprintOf(source, copy) };

  let loading: ReturnType<typeof loadModel> | undefined;
  const fit = async (...values: unknown[]) => {
    loading ??= loadModel(module).catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
    return (await loading).fit(...values);
  };
  const model = Object.freeze({ fit }) as ModuleModel;
  modules.set(model, module);
  return registerModel(model, module);
}

export function moduleOf(model: unknown): Module | undefined {
  return modules.get(model as object);
}

function readLocation(value: unknown): URL {
  if (!(value instanceof URL) && (typeof value !== "string" || value === "")) {
    throw invalidOption(`modelModule takes a file's URL or path, but got ${describe(value)}.`);
  }
  const text = String(value);
  // A scheme has two letters or more: "C:" begins a path.
  const url = /^[a-z][a-z\d+.-]+:/i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.protocol !== "file:") {
    throw invalidOption(`modelModule loads only files, but got a ${url.protocol} URL.`);
  }
  const file = url ?? pathToFileURL(text);
  if (isFile(file)) return file;
  const hint = url
    ? "Check its name and extension."
    : 'A path counts from the working directory; new URL("./model.js", import.meta.url) counts from your own file.';
  throw new ConformalError("invalid-model", `There is no model module at ${file.href}. ${hint}`);
}
