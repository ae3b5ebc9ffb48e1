import { spansOf } from "../../data/table.js";
import { meanOf } from "../../linear/vectors.js";
import type { Learner } from "../../models/learner.js";
import type { AutoChoices, WeightedModel } from "../../results.js";
import { nameOf } from "./candidates.js";
import type { Recipe } from "./recipe.js";

const SHOWN_AS: Record<string, string> = {
  featureRidge: "ridge",
  concurrentRidge: "concurrent",
  codedForest: "forest",
  responseKernels: "kernelRidge",
  racedBoosting: "boosting",
};

type Choices = Omit<AutoChoices, "trainingRows" | "calibrationRows">;

function entry(name: string, weights: ArrayLike<number>): WeightedModel {
  return { name, weight: meanOf(weights), weights: Array.from(weights) };
}

export function choicesOf(
  { stack, correction, scale, ends, bandwidth }: Recipe,
  learners: readonly Learner[],
  /** The numbers of those that the stack holds. */
  kept: readonly number[],
  parts: readonly number[],
): Choices {
  const [plain, corrected] = correction?.stack.weights ?? [];
  const models = learners.map(nameOf).map((name, k) =>
    entry(
      SHOWN_AS[name] ?? name,
      (stack.weights[kept.indexOf(k)] ?? new Float64Array(parts.length)).map(
        (weight, part) => weight * (plain ? plain[part] + corrected[part] : 1),
      ),
    ),
  );
  const byPart = (flat: number[]) =>
    spansOf(parts).map(({ start }) => (Number.isFinite(flat[start]) ? flat[start] : null));
  return {
    models,
    correction: corrected ? meanOf(corrected) : 0,
    scale: scale ? "local" : "constant",
    smoothing: bandwidth,
    floor: byPart(ends.lower),
    ceiling: byPart(ends.upper),
  };
}

/** Those of several folds, as one. An end counts only where every fold has one. */
export function meanChoices(all: readonly Choices[]): Choices {
  // A fold with a row more may have one more model, at the end.
  const { models } = all.reduce((a, b) => (b.models.length > a.models.length ? b : a));
  const outermost = (side: "floor" | "ceiling", of: (...ends: number[]) => number) =>
    all[0][side].map((_, part) => {
      const ends = all.map((own) => own[side][part]);
      return ends.includes(null) ? null : of(...(ends as number[]));
    });
  return {
    models: models.map(({ name, weights }, k) =>
      entry(
        name,
        weights.map((_, part) => meanOf(all.map((own) => own.models[k]?.weights[part] ?? 0))),
      ),
    ),
    correction: meanOf(all.map(({ correction }) => correction)),
    scale: all.some(({ scale }) => scale === "local") ? "local" : "constant",
    smoothing: meanOf(all.map(({ smoothing }) => smoothing)),
    floor: outermost("floor", Math.min),
    ceiling: outermost("ceiling", Math.max),
  };
}
