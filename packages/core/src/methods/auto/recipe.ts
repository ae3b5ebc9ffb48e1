import { type Steps, stretch } from "../../data/steps.js";
import { pickRows, type Table } from "../../data/table.js";
import type { Predictions } from "../../fitting/member.js";
import type { Context } from "../../fitting/problem.js";
import { addTables, joinColumns } from "../../models/features/columns.js";
import { type Compression, compress, toTargets } from "../../models/features/components.js";
import { type Sample, thinRows } from "../../models/features/sample.js";
import {
  type ForestState,
  fitForest,
  forestSettings,
  predictForest,
} from "../../models/forest/forest.js";
import { fitStack, predictStack, type Stack } from "../../models/stack/stack.js";
import { divideBy } from "../../scores/local-scale.js";
import { type Metric, metricFrom, SCORES, scoresOf } from "../../scores/metric.js";
import { trainingResiduals } from "../../scores/residuals.js";
import type { Bounds } from "../../statistics/depth.js";
import { balanced } from "./balance.js";
import { endsOf, withinEnds } from "./ends.js";
import { choosePowers, fitSizes, localScales, type Powers } from "./local-scale.js";
import { momentMetric, quantileMetric } from "./shape.js";
import { likelyRadius, type Trial } from "./size.js";

/** On fewer training rows, a correction of the stack adds more noise than it removes. */
const CORRECTION_ROWS = 300;
/** The stacked prediction joins the features as at most this many principal components. */
const COMPONENTS = 6;

/** All that turns the candidates' predictions into a centre and a local scale. Plain data. */
export interface Recipe {
  readonly stack: Stack;
  readonly compression: Compression;
  /** A forest for what the stack leaves, and the weights of the stack without it and with it. */
  readonly correction?: { readonly forest: ForestState; readonly stack: Stack };
  readonly ends: Bounds;
  /** Absent where a constant scale did best. */
  readonly scale?: Powers & { readonly forest: ForestState; readonly pinned: boolean[] };
  readonly bandwidth: number;
}

/** Sees the training rows alone, with the candidates' out-of-sample predictions of them. */
export function* learnRecipe(
  context: Context,
  sample: Sample,
  predictions: Table[],
): Steps<{ recipe: Recipe; metric: Metric }> {
  const { y, parts } = sample;
  const stack = fitStack(predictions, y, parts);
  let center = predictStack(stack, predictions, parts);
  const { compression, targets } = compress(center, parts, COMPONENTS);
  const x = joinColumns(y.rows, [sample.x, targets]);
  // With no covariates, out-of-sample predictions differ only by the row that each leaves out.
  const hasCovariates = sample.x.columns > 0;

  let correction: Recipe["correction"];
  if (hasCovariates && y.rows >= CORRECTION_ROWS) {
    const rest = { ...sample, x, y: addTables(y, center, -1) };
    const { state, outOfSample } = yield* stretch(
      fitForest(rest, forestSettings(x, 3, 0.7)),
      0,
      0.45,
    );
    const both = [center, addTables(center, outOfSample)];
    correction = { forest: state, stack: fitStack(both, y, parts) };
    center = predictStack(correction.stack, both, parts);
  }
  const ends = endsOf(y, context);
  center = withinEnds(center, ends);

  const residuals = addTables(y, center, -1);
  const moments = trainingResiduals(residuals, y);
  const { slack } = metricFrom(context, moments.residual.sd, moments);
  const pinned = Array.from(moments.residual.sd, (_, j) => Boolean(slack && slack[j] >= 0));
  const noise = { ...sample, x: hasCovariates ? x : sample.x, y: residuals, seed: sample.seed ^ 1 };
  const sizes = yield* stretch(fitSizes(noise, pinned), 0.45, 0.9);

  const rows = thinRows(y.rows, Math.max(400, Math.min(10_000, Math.floor(100_000 / y.columns))));
  const trial: Trial = {
    context: { ...context, shape: { ...context.shape, sides: undefined } },
    center: pickRows(center, rows),
    residuals: pickRows(residuals, rows),
    moments,
    ends,
  };
  const scaleAt = localScales(pickRows(sizes.outOfSample, rows), parts, pinned);
  const powers = hasCovariates ? choosePowers(trial, scaleAt) : { common: 0, own: 0 };
  yield 0.95;
  const { metric, bandwidth } = chooseMetric(trial, scaleAt(powers));
  const scale =
    powers.common || powers.own ? { ...powers, forest: sizes.state, pinned } : undefined;
  return {
    recipe: { stack, compression, correction, ends, scale, bandwidth },
    metric: { ...metric, sides: context.shape.sides },
  };
}

function chooseMetric(trial: Trial, local: Table): { metric: Metric; bandwidth: number } {
  const { ends, context } = trial;
  const { score, alpha } = context.settings;
  const scaled = divideBy(trial.residuals, local);
  const box = SCORES[score].isBox ? quantileMetric(trial, scaled) : undefined;
  const bandwidth = box?.bandwidth ?? 0;
  const metric = box
    ? balanced(trial, scaled, local, box.metric, bandwidth)
    : momentMetric(trial, scaled, 2);
  if (![...ends.lower, ...ends.upper].some(Number.isFinite)) return { metric, bandwidth };
  // Above nearly any radius that calibration will find, unless the ends are wrong.
  const scores = scoresOf(metric, scaled);
  const beyond = scores.reduce((a, b) => Math.max(a, b), 2 * likelyRadius(scores, alpha));
  return { metric: { ...metric, fence: { ...ends, score: beyond || 1 } }, bandwidth };
}

export function applyRecipe(
  recipe: Recipe,
  features: Table,
  predictions: Table[],
  parts: readonly number[],
): Predictions {
  const { stack, compression, correction, ends, scale } = recipe;
  let center = predictStack(stack, predictions, parts);
  const x = joinColumns(center.rows, [features, toTargets(center, compression)]);
  if (correction) {
    const both = [center, addTables(center, predictForest(correction.forest, x))];
    center = predictStack(correction.stack, both, parts);
  }
  return {
    center: withinEnds(center, ends),
    local: scale && localScales(predictForest(scale.forest, x), parts, scale.pinned)(scale),
  };
}
