import { describe } from "../data/wording.js";
import { ConformalError } from "../error.js";
import type { Shape } from "../twin.js";
import { imputing } from "./imputed/learner.js";
import type { BuiltInSpec, Learner, ModelKind } from "./learner.js";
import * as table from "./table.js";

// Only `load` and the workers import this, so a bundle carries just the models that it names.
const MODELS: Record<string, ModelKind<unknown>> = table;

export function builtInLearner(spec: BuiltInSpec, shape: Shape): Learner {
  if (spec.name in MODELS) {
    const learner = { ...MODELS[spec.name].learner(shape, spec.options), spec };
    return spec.imputed ? imputing(learner, shape) : learner;
  }
  const message = `The model ${describe(spec.name)} is from a newer release. Upgrade to use it.`;
  throw new ConformalError("unsupported", message);
}
