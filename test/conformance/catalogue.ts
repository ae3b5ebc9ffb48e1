// The only file of the suite that reads the project's own lists. Whatever they gain is tested.
import { MODULATIONS, SCORES } from "../../packages/core/dist/internal.js";
import * as fd from "../../packages/fd/dist/index.js";
import * as multi from "../../packages/multi/dist/index.js";

export const scores: readonly string[] = Object.keys(SCORES);
export const modulations: readonly string[] = Object.keys(MODULATIONS);

/** What a call returns, or else what it throws. */
async function outcomeOf(call) {
  try {
    return await call();
  } catch (error) {
    return error;
  }
}

/** A function lists its options when it is given one that resembles none of them. */
async function optionsOf(exported): Promise<string[]> {
  const error = await outcomeOf(() => exported({ "????????????": true }));
  return error?.message?.match(/It takes (.*)\.$/)?.[1].split(", ") ?? [];
}

/**
 * A method is an export that takes `alpha`, and a model is one that makes something with `fit`. One
 * that takes a `series` makes no predictor, and has its own checks in forecast.test.ts.
 */
async function twinOf(name: string, api) {
  const methods: Record<string, string[]> = {};
  const forecasts: Record<string, string[]> = {};
  const models: string[] = [];
  for (const [key, exported] of Object.entries(api)) {
    const options = await optionsOf(exported);
    if (options.includes("series")) forecasts[key] = options;
    else if (options.includes("alpha")) methods[key] = options;
    else if ((await outcomeOf(exported))?.fit) models.push(key);
  }
  return { name, api, methods, forecasts, models };
}

/** For each twin: its exports, the option names of each method, and the names of its models. */
export const twins = [await twinOf("vectors", multi), await twinOf("curves", fd)];
