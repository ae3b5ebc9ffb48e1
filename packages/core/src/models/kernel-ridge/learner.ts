import { readInteger, readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { featureLearner } from "../features/learner.js";
import type { KernelRidgeOptions } from "../features/options.js";
import type { ModelKind } from "../learner.js";
import { fitKernelRidge, predictKernelRidge } from "./kernel-ridge.js";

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
      fit: (sample) => fitKernelRidge(sample, iterations),
      predict: predictKernelRidge,
    }),
};
