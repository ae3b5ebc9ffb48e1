import {
  invalidOption,
  type Options,
  readChoice,
  readOptions,
  refuse,
} from "../data/check-options.js";
import { isList } from "../data/read.js";
import { describe, someOf } from "../data/wording.js";
import { ConformalError, messageOf } from "../error.js";
import { localEnsemble } from "../fitting/ensemble.js";
import { restoreMember } from "../fitting/member.js";
import type { ModelContext } from "../fitting/problem.js";
import { type ResponseShape, responseShape } from "../fitting/response-shape.js";
import { readSettings } from "../fitting/settings.js";
import { type Control, readControl, WORK_OPTIONS } from "../fitting/work.js";
import { say } from "../message.js";
import { METHODS } from "../methods/all.js";
import { builtInLearner } from "../models/from-spec.js";
import type { Learner } from "../models/learner.js";
import { userFit, userLearner } from "../models/user-model.js";
import type { PredictorFacts } from "../results.js";
import { readDerivations } from "../statistics/derivations.js";
import type { Twin } from "../twin.js";
import { notice, worded } from "../warning.js";
import { invalidFile, readFile, type Saved } from "./format.js";

/** The checksum vouches for the file, so its parts are taken to have the types they were saved with. */
export function load(twin: Twin, text: unknown, given: unknown): PredictorFacts {
  const options = readOptions(given, "load", ["fit", "scaleFit", "derive", ...WORK_OPTIONS]);
  const saved = readFile(text);
  if (saved.twin !== twin.name) {
    throw invalidFile(
      `The predictor was saved by conformal-${saved.twin}. Use the load of that package.`,
    );
  }
  const [{ model, scaleModel }] = saved.parts ?? [saved];
  checkOwnFit(options, "fit", model, saved.parts?.length);
  checkOwnFit(options, "scaleFit", scaleModel, saved.parts?.length);
  const control = readControl(options);
  const whole = withOwnDerivations(saved, options.derive);
  try {
    return restore(twin, whole, options, control);
  } catch (cause) {
    // Names are checked as a call's would be, so that an unknown one cannot pass for a known one.
    if (!(cause instanceof ConformalError) || cause.code !== "invalid-option") throw cause;
    throw invalidFile(
      say`The predictor is from a newer release; upgrade to load it. Its ${messageOf(cause)}`,
      cause,
    );
  }
}

/** A file holds the calibration of the user's own derivations, and only the user has their functions. */
function withOwnDerivations(saved: Saved, given: unknown): Saved {
  const own =
    saved.state.heldOut?.derived?.filter(({ isOwn }) => isOwn).map(({ name }) => name) ?? [];
  const derivations = readDerivations(given) ?? [];
  const stray = derivations.find(({ name }) => !own.includes(name));
  if (stray) {
    throw invalidOption(
      "derive",
      `has ${describe(stray.name)}, and the predictor was saved with no function of that name.`,
    );
  }
  const lacking = own.filter((name) => !derivations.some((each) => each.name === name));
  const others = saved.warnings.filter(({ code }) => code !== "lacks-function");
  const text = `A file cannot hold your own functions, so results lack ${someOf(lacking.map(describe))}. Hand the same functions back when you load it, as { derive }.`;
  return {
    ...saved,
    warnings:
      lacking.length > 0 ? [...others, notice("lacks-function", text, { names: lacking })] : others,
    state: { ...saved.state, unsaved: { derivations } },
  };
}

function restore(twin: Twin, saved: Saved, options: Options, control: Control): PredictorFacts {
  const { method, alpha, guarantee, seed, warnings, members, state, like } = saved;
  readChoice(method ?? null, "method", Object.keys(METHODS));
  for (const metric of [state.metric, ...(members ?? []).map(({ measures }) => measures.metric)]) {
    if (metric) readSettings({ score: metric.score });
  }
  const settings = readSettings(saved);
  const shape = (saved.shape && responseShape(twin.shape(saved.shape), settings)) as ResponseShape;
  const learnerOf = (spec: Saved["model"]): Learner | undefined => {
    // A loaded predictor never fits a user's model again; its learner only passes rows through.
    if (spec === "own") return userLearner({ fit: () => undefined }, "model", shape);
    readChoice(spec?.twin, "model", [twin.name]);
    return spec && builtInLearner(spec, shape);
  };
  const models = like && {
    like,
    model: learnerOf(saved.model),
    scaleModel: learnerOf(saved.scaleModel),
  };
  const context = { twin, shape, settings, control, ...models };

  const { parts: ofParts, restore: restoreWhole } = METHODS[method];
  const facts = { method, alpha, guarantee, seed, warnings: worded(warnings) };
  if (saved.parts && ofParts) {
    const parts = saved.parts.map((part, j) => {
      const [fit, scaleFit] = [options.fit, options.scaleFit].map(
        (fits) => (fits as unknown[])?.[j],
      );
      return restore(ofParts.twin(twin), part, { fit, scaleFit }, control);
    });
    return (ofParts.restore ?? restoreWhole)({ context, facts, state: { ...state, parts } });
  }

  const own = (name: string) =>
    options[name] === undefined ? undefined : userFit(options[name], name, shape);
  const fits = { fit: own("fit"), scaleFit: own("scaleFit") };
  const restored = members?.map((member) => restoreMember(context as ModelContext, member, fits));
  const learnt = restored ? { ...state, ensemble: localEnsemble(restored) } : state;
  return restoreWhole({ context, facts, state: learnt });
}

function checkOwnFit(options: Options, name: string, spec: Saved["model"], parts?: number): void {
  if (spec !== "own") {
    refuse(options, name, "is only for a predictor saved with your own model. Leave it out.");
  } else if (options[name] === undefined) {
    throw invalidOption(
      "The predictor was saved with your own model, whose fit the file cannot hold. " +
        `Hand the same fit back: load(text, { ${name} }).`,
    );
  } else if (parts && !(isList(options[name]) && options[name].length === parts)) {
    throw invalidOption(
      name,
      `must list the fit of each response, as the predictor's ${name}s did.`,
    );
  }
}
