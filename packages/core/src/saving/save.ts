import { describe } from "../data/wording.js";
import { ConformalError } from "../error.js";
import { portableMember } from "../fitting/portable.js";
import { insidesOf } from "../methods/predictor.js";
import type { Learner } from "../models/learner.js";
import { type Saved, writeFile } from "./format.js";

/** The methods that keep a single fit, which a user can hand back to `load`. */
const ONE_FIT = ["split", "jackknife"];

export function save(predictor: unknown): string {
  const insides = insidesOf(predictor);
  if (!insides) {
    throw new ConformalError(
      "invalid-option",
      predictor instanceof Promise
        ? "save got a Promise. Await the predictor first."
        : `save takes a predictor as one of the methods gave it, but got ${describe(predictor)}.`,
    );
  }
  const { basis, facts } = insides;
  const { ensemble, observed, ...state } = insides.state();
  const setting = "model" in basis ? basis : undefined;
  const model = setting && specOf(setting.model);
  const scaleModel = setting?.scaleModel && specOf(setting.scaleModel);
  const isOwn = model === "own" || scaleModel === "own";
  if (isOwn && !ONE_FIT.includes(facts.method)) {
    throw new ConformalError(
      "unsupported",
      `${facts.method} rests on many fits of your own model, which cannot be saved. Use a built-in ` +
        "model, or use split or calibrate, which need one fit at most.",
    );
  }
  if (ensemble && !ensemble.members) {
    throw new ConformalError(
      "unsupported",
      "The fit of your model lives in a worker, so you could not hand it back to load. Leave out executor.",
    );
  }
  return writeFile({
    ...facts,
    twin: basis.twin.name,
    shape: basis.shape?.spec,
    score: basis.score,
    modulation: basis.modulation,
    model,
    scaleModel,
    like: setting?.like,
    members: ensemble?.members?.map(portableMember),
    // The rows of a user's own model can be anything, and need not survive JSON.
    state: { ...state, observed: isOwn ? undefined : observed },
  });
}

function specOf({ spec }: Learner): Saved["model"] {
  return spec && !("url" in spec) ? spec : "own";
}
