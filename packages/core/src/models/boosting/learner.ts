import { readInteger, readNumber, readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { withCodes } from "../features/codes.js";
import { featureLearner } from "../features/learner.js";
import type { SeedOptions } from "../features/options.js";
import { onRoots, type RootsOptions } from "../features/roots.js";
import type { ModelKind } from "../learner.js";
import { type BoostingSettings, fitBoosting, predictBoosting } from "./boosting.js";

const OPTIONS = ["rounds", "leaves", "learningRate", "folds", "seed"];

export function readBoostingOptions(given: unknown): BoostingSettings & SeedOptions {
  const options = readOptions(given, "boosting", OPTIONS);
  const { rounds = 400, leaves = 16, learningRate = 0.1, folds = 3, seed } = options;
  const isShare = (value: number) => value > 0 && value <= 1;
  return {
    rounds: readInteger(rounds, "rounds", 1, 100_000),
    leaves: readInteger(leaves, "leaves", 2, 256),
    learningRate: readNumber(learningRate, "learningRate", "above 0 and at most 1", isShare),
    folds: readInteger(folds, "folds", 1, 100),
    seed: seed === undefined ? seed : readSeed(seed),
  };
}

export const boostingKind: ModelKind<BoostingSettings & SeedOptions> = {
  name: "boosting",
  learner: (shape, options) =>
    featureLearner(shape, {
      seed: options.seed,
      fit: (sample) => fitBoosting(sample, options),
      predict: predictBoosting,
    }),
};

/** The boosting candidate of `auto`. */
export const racedBoostingKind: ModelKind<BoostingSettings & RootsOptions> = {
  name: "racedBoosting",
  learner: (shape, options) =>
    featureLearner(
      shape,
      onRoots(
        options,
        withCodes({
          fit: (sample) => fitBoosting(sample, options, "raced"),
          predict: predictBoosting,
        }),
      ),
    ),
};
