import { invalidOption, type Options, readOptions, refuse } from "../data/check-options.js";
import { describe } from "../data/wording.js";
import { localEnsemble } from "../fitting/ensemble.js";
import { restoreMember } from "../fitting/portable.js";
import type { Basis, Setting } from "../fitting/problem.js";
import { readControl, WORK_OPTIONS } from "../fitting/work.js";
import { type CalibrateState, calibratePredictor } from "../methods/calibrate.js";
import { type QuantilesState, quantilesPredictor } from "../methods/calibrate-quantiles.js";
import { type FullState, fullPredictor } from "../methods/full/full.js";
import { type JackknifeState, jackknifePredictor } from "../methods/jackknife.js";
import { type PlusState, plusPredictor } from "../methods/jackknife-plus.js";
import { type MultiSplitState, multiSplitPredictor } from "../methods/multi-split.js";
import { type OnlineState, onlinePredictor } from "../methods/online.js";
import { type SplitState, splitPredictor } from "../methods/split.js";
import type { Learner } from "../models/learner.js";
import { builtInLearner } from "../models/registry.js";
import { userFit, userLearner } from "../models/user-model.js";
import type { PredictorFacts } from "../results.js";
import { MODULATIONS, SCORES } from "../scores/metric.js";
import type { Shape, Twin } from "../twin.js";
import { invalidFile, readFile, type Saved } from "./format.js";

/** The checksum vouches for the file, so its parts are taken to have the types they were saved with. */
export function load<R>(twin: Twin<R>, text: unknown, given: unknown): PredictorFacts {
  const options = readOptions(given, "load", ["fit", "scaleFit", ...WORK_OPTIONS]);
  const saved = readFile(text);
  if (saved.twin !== twin.name) {
    throw invalidFile(
      `The predictor was saved by conformal-${saved.twin}. Use the load of that package.`,
    );
  }
  checkNames(saved);
  const { method, alpha, guarantee, seed, warnings, score, modulation, state } = saved;
  const facts = { method, alpha, guarantee, seed, warnings };
  const common = { twin, alpha, score, modulation, control: readControl(options) };
  checkOwnFit(options, "fit", saved.model);
  checkOwnFit(options, "scaleFit", saved.scaleModel);
  if (method === "online") {
    const shape = saved.shape === undefined ? undefined : twin.shape(saved.shape);
    return onlinePredictor({ ...common, shape }, facts, state as OnlineState);
  }

  const basis: Basis<R> = { ...common, shape: twin.shape(saved.shape) };
  if (method === "calibrate") return calibratePredictor(basis, facts, state as CalibrateState);
  if (method === "calibrateQuantiles")
    return quantilesPredictor(basis, facts, state as QuantilesState);

  const { shape } = basis;
  const setting = {
    ...basis,
    like: saved.like,
    model: learnerOf(saved.model, twin, shape),
    scaleModel: learnerOf(saved.scaleModel, twin, shape),
  } as Setting<R>;
  if (method === "full") return fullPredictor(setting, facts, state as FullState);

  const own = (name: string) =>
    options[name] === undefined ? undefined : userFit(options[name], name, shape);
  const fits = { fit: own("fit"), scaleFit: own("scaleFit") };
  const members = (saved.members ?? []).map((member) => restoreMember(setting, member, fits));
  const fitted = { ...state, ensemble: localEnsemble(members) };
  switch (method) {
    case "split":
      return splitPredictor(setting, facts, fitted as SplitState);
    case "jackknife":
      return jackknifePredictor(setting, facts, fitted as JackknifeState);
    case "jackknifePlus":
    case "cvPlus":
      return plusPredictor(setting, facts, fitted as PlusState);
    case "multiSplit":
      return multiSplitPredictor(setting, facts, fitted as MultiSplitState);
    default:
      throw invalidFile(
        `The method ${describe(method)} is from a newer release. Upgrade to load it.`,
      );
  }
}

/** A name that this release does not know must not pass for one that it does. */
function checkNames({ score, modulation, members = [], state, model, scaleModel, twin }: Saved) {
  const check = (kind: string, name: unknown, known: readonly unknown[]) => {
    if (known.includes(name)) return;
    throw invalidFile(`The ${kind} ${describe(name)} is from a newer release. Upgrade to load it.`);
  };
  const { metric, rule } = state as Partial<CalibrateState & MultiSplitState>;
  for (const each of [{ score }, metric, ...members.map(({ measures }) => measures.metric)]) {
    if (each) check("score", each.score, SCORES);
  }
  check("modulation", modulation, MODULATIONS);
  check("rule", rule, [undefined, "vote", "depth"]);
  for (const spec of [model, scaleModel]) {
    if (spec === undefined || spec === "own") continue;
    check("kind of model", spec.twin, [twin]);
    check("rule", Object(spec.options).rule, [undefined, "min", "1se"]);
  }
}

function checkOwnFit(options: Options, name: string, spec: Saved["model"]): void {
  if (spec !== "own") {
    refuse(
      options,
      name,
      "is only for a predictor that was saved with your own model. Leave it out.",
    );
  } else if (options[name] === undefined) {
    throw invalidOption(
      "The predictor was saved with your own model, whose fit the file cannot hold. " +
        `Hand the same fit back: load(text, { ${name} }).`,
    );
  }
}

/** A loaded predictor never fits a user's model again; its learner only passes rows through. */
function learnerOf(spec: Saved["model"], twin: Twin, shape: Shape): Learner | undefined {
  if (spec === "own") return userLearner({ fit: () => undefined }, "model", shape);
  return spec && builtInLearner(spec, twin, shape);
}
