import { readInteger, readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { featureLearner } from "../features/learner.js";
import { onLogs } from "../features/logs.js";
import type { KernelRidgeOptions } from "../features/options.js";
import { onRoots, type RootsOptions } from "../features/roots.js";
import type { ModelKind } from "../learner.js";
import { fitKernelRidge, predictKernelRidge } from "./kernel-ridge.js";
import { fitResponseKernels, predictResponseKernels } from "./response-kernels.js";

export function readKernelRidgeOptions(given: unknown) {
  const { iterations = 12, seed } = readOptions(given, "kernelRidge", ["iterations", "seed"]);
  return {
    iterations: readInteger(iterations, "iterations", 0, 1000),
    seed: seed === undefined ? seed : readSeed(seed),
  };
}

export const kernelRidgeKind: ModelKind<KernelRidgeOptions & { iterations: number }> = {
  name: "kernelRidge",
  learner: (shape, { iterations, seed }) =>
    featureLearner(shape, {
      seed,
      fit: (sample) =>
        fitKernelRidge(sample, {
          iterations,
          tuningRows: 200,
          cellRows: sample.x.rows > 1250 ? 400 : 800,
        }),
      predict: predictKernelRidge,
    }),
};

/** The kernel candidate of `auto`. */
export const responseKernelsKind: ModelKind<{ iterations: number } & RootsOptions> = {
  name: "responseKernels",
  learner: (shape, options) =>
    featureLearner(
      shape,
      onRoots(
        options,
        onLogs({
          fit: (sample) => fitResponseKernels(sample, options.iterations),
          predict: predictResponseKernels,
        }),
      ),
    ),
};
