import { readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { featureLearner } from "../features/learner.js";
import type { SeedOptions } from "../features/options.js";
import type { ModelKind } from "../learner.js";
import { fitKernelRidge, predictKernelRidge } from "./kernel-ridge.js";

export function readKernelRidgeOptions(given: unknown): SeedOptions {
  const { seed } = readOptions(given, "kernelRidge", ["seed"]);
  return { seed: seed === undefined ? seed : readSeed(seed) };
}

export const kernelRidgeKind: ModelKind<SeedOptions> = {
  name: "kernelRidge",
  learner: (shape, { seed }) =>
    featureLearner(shape, { seed, fit: fitKernelRidge, predict: predictKernelRidge }),
};
