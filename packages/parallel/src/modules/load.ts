import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { ConformalError } from "conformal-core";
import { describe, hasMethod, invalidOption, type ModuleSpec } from "conformal-core/internal";
import { reasonOf } from "../transport/failure.js";
import { hashSource } from "./fingerprint.js";

/** A model's module, as it was when `modelModule` read it. Plain data. */
export interface Module extends ModuleSpec {
  readonly source: string;
  /** Of the source and the options. It stands for the model in a job. */
  readonly fingerprint: string;
}

/** Node imports a file once per thread, so the source it had then is the one that runs. */
const importedSources = new Map<string, string>();

export async function loadModel({ url, options, source }: Module) {
  const path = fileURLToPath(url);
  const invalid = (fault: string, cause?: unknown) =>
    new ConformalError("invalid-model", `The model module ${path} ${fault}`, { cause });
  if ((importedSources.get(url) ?? hashSource(url)) !== source) {
    throw invalid("has changed since this program first read it. Start the program again.");
  }
  importedSources.set(url, source);
  const { default: exported } = await import(url).catch((cause: unknown) => {
    throw invalid(`could not be loaded: ${reasonOf(cause)}`, cause);
  });

  if (hasMethod(exported, "fit")) {
    if (isDeepStrictEqual(options, {})) return exported;
    throw invalidOption(
      `The model module ${path} exports a finished model, so its options would have no effect. ` +
        "Export a function of the options, or give none.",
    );
  }
  const wanted = "an object with a method fit(x, y)";
  if (typeof exported !== "function") {
    const found = exported === undefined ? "no default export" : `${describe(exported)} as default`;
    throw invalid(`has ${found}. Export ${wanted}, or a function that returns one.`);
  }
  let model: unknown;
  try {
    model = await exported(structuredClone(options));
  } catch (cause) {
    throw invalid(`failed to make its model: ${reasonOf(cause)}`, cause);
  }
  if (hasMethod(model, "fit")) return model;
  throw invalid(`exports a function that returned ${describe(model)}. It must return ${wanted}.`);
}
