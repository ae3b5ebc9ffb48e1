import { describe } from "../data/wording.js";
import { ConformalError, refusal } from "../error.js";
import { portableMember } from "../fitting/member.js";
import type { ModelContext } from "../fitting/problem.js";
import { call, option, say } from "../message.js";
import { METHODS } from "../methods/all.js";
import { internalsOf } from "../methods/predictor.js";
import type { Inputs } from "../models/covariates.js";
import type { Learner } from "../models/learner.js";
import { noticesOf } from "../warning.js";
import { type Saved, writeFile } from "./format.js";

/** More would take over 20 MB of a file that may never be asked for a distribution. */
const MOST_RESIDUALS = 1_000_000;

export function save(predictor: unknown): string {
  return writeFile(contentsOf(predictor));
}

function contentsOf(predictor: unknown, isPart = false): Saved {
  const internals = internalsOf(predictor);
  if (!internals) {
    throw new ConformalError(
      "invalid-option",
      predictor instanceof Promise
        ? "save got a Promise. Await the predictor first."
        : `save takes a predictor as one of the methods gave it, but got ${describe(predictor)}.`,
    );
  }
  const { context, facts } = internals;
  const { ensemble, observed, parts, unsaved: _, ...state } = internals.state;
  const { heldOut, pointwise } = state;
  const isBulky = !pointwise && (heldOut?.residuals?.data.length ?? 0) > MOST_RESIDUALS;
  const fitted = "model" in context ? context : undefined;
  const model = fitted && specOf(fitted.model);
  const scaleModel = fitted?.scaleModel && specOf(fitted.scaleModel);
  const isOwn = internals.hasOwnModel || model === "own" || scaleModel === "own";
  if (isOwn && !METHODS[facts.method].hasOneFit) {
    throw refusal(
      "unsupported",
      say`${call(facts.method)} rests on many fits of your own model, which cannot be saved. Use a
        built-in model, or use ${call("split")} or ${call("calibrate")}, which need one fit at
        most.`,
    );
  }
  if (ensemble && !ensemble.members) {
    throw refusal(
      "unsupported",
      say`The fit of your model lives in a worker, so you could not hand it back to load. Leave out
        ${option("executor")}.`,
    );
  }
  return {
    ...facts,
    warnings: noticesOf(facts),
    twin: context.twin.name,
    shape: context.shape?.spec,
    ...context.settings,
    model,
    scaleModel,
    like: fitted && likeOf(fitted),
    members: ensemble?.members?.map(portableMember),
    parts: parts?.map((part) => contentsOf(part, true)),
    // The rows of a user's own model can be anything, and need not survive JSON.
    state: {
      ...state,
      // A part is never asked for a distribution.
      ...(heldOut && (isBulky || isPart) && { heldOut: { ...heldOut, residuals: undefined } }),
      observed: isOwn ? undefined : observed,
    },
  };
}

/** A user's own model is loaded as one that reads nothing, even if `imputed` was around it. */
function likeOf({ like, model, scaleModel }: ModelContext): Inputs {
  const isOwn = (learner?: Learner) => learner && specOf(learner) === "own";
  return { ...like, ...(isOwn(model) && { model: [] }), ...(isOwn(scaleModel) && { scale: [] }) };
}

function specOf({ spec }: Learner): Saved["model"] {
  return spec && !("url" in spec) ? spec : "own";
}
