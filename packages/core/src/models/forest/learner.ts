import { readInteger, readOptions } from "../../data/check-options.js";
import { readSeed } from "../../statistics/random.js";
import { featureLearner } from "../features/learner.js";
import type { ForestOptions } from "../features/options.js";
import type { ModelKind } from "../learner.js";
import { fitForest, forestSettings, predictForest } from "./forest.js";

export function readForestOptions(given: unknown): ForestOptions {
  const { trees, leafSize, seed } = readOptions(given, "forest", ["trees", "leafSize", "seed"]);
  return {
    trees: trees === undefined ? trees : readInteger(trees, "trees", 4, 100_000),
    leafSize: leafSize === undefined ? leafSize : readInteger(leafSize, "leafSize", 1),
    seed: seed === undefined ? seed : readSeed(seed),
  };
}

export const forestKind: ModelKind<ForestOptions> = {
  name: "forest",
  learner: (shape, { trees, leafSize, seed }) =>
    featureLearner(shape, {
      seed,
      fit(sample) {
        const usual = forestSettings(sample.x, 2, 1);
        return fitForest(sample, {
          trees: trees ?? usual.trees,
          leafSize: leafSize ?? usual.leafSize,
          tries: usual.tries,
        });
      },
      predict: predictForest,
    }),
};
