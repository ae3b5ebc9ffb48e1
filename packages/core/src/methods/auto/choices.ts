import type { Learner } from "../../models/learner.js";
import type { AutoChoices } from "../../results.js";
import type { Recipe } from "./recipe.js";

const SHOWN_AS: Record<string, string> = { featureRidge: "ridge", concurrentRidge: "concurrent" };

export function choicesOf(
  { stack, correction, scale, ends, bandwidth }: Recipe,
  learners: readonly Learner[],
  parts: readonly number[],
): Omit<AutoChoices, "trainingRows" | "calibrationRows"> {
  const [plain, corrected] = correction?.stack.weights ?? [];
  const entry = (name: string, weights: Float64Array) => ({
    name,
    weight: weights.reduce((a, b) => a + b) / weights.length,
    weights: Array.from(weights),
  });
  const models = learners.map(({ spec }, k) =>
    entry(
      spec && "name" in spec ? (SHOWN_AS[spec.name] ?? spec.name) : "own",
      stack.weights[k].map((weight, part) => weight * (plain ? plain[part] + corrected[part] : 1)),
    ),
  );
  const byPart = (flat: number[]) => {
    let end = 0;
    return parts.map((length) => {
      end += length;
      return Number.isFinite(flat[end - 1]) ? flat[end - 1] : null;
    });
  };
  return {
    models,
    correction: corrected ? entry("", corrected).weight : 0,
    scale: scale ? "local" : "constant",
    smoothing: bandwidth,
    floor: byPart(ends.lower),
    ceiling: byPart(ends.upper),
  };
}
