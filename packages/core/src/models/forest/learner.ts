import { readInteger, readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { withCodes } from "../features/codes.js";
import type { Regressor } from "../features/learner.js";
import { featureLearner } from "../features/learner.js";
import type { ForestOptions } from "../features/options.js";
import type { ModelKind } from "../learner.js";
import {
  type ForestSettings,
  type ForestState,
  fitForest,
  forestSettings,
  predictForest,
} from "./forest.js";

type Settings = ForestOptions & Omit<ForestSettings, "tries">;

export function readForestOptions(given: unknown): Settings {
  const options = readOptions(given, "forest", ["trees", "leafSize", "seed"]);
  const { trees = 100, leafSize = 2, seed } = options;
  const count = readInteger(trees, "trees", 4, 100_000);
  return {
    trees: count,
    folds: Math.min(count, 10),
    leafSize: readInteger(leafSize, "leafSize", 1),
    seed: seed === undefined ? seed : readSeed(seed),
  };
}

function forestOf({ seed, ...settings }: Settings): Regressor<ForestState> {
  return {
    seed,
    fit: (sample) => fitForest(sample, { ...forestSettings(sample.x, 1, 1), ...settings }),
    predict: predictForest,
  };
}

export const forestKind: ModelKind<Settings> = {
  name: "forest",
  learner: (shape, settings) => featureLearner(shape, forestOf(settings)),
};

/** The forest candidate of `auto`. */
export const codedForestKind: ModelKind<Settings> = {
  name: "codedForest",
  learner: (shape, settings) => featureLearner(shape, withCodes(forestOf(settings))),
};
