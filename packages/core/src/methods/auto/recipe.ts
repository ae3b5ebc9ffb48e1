import { numbered, pick } from "../../data/labels.js";
import { type Steps, stretch } from "../../data/steps.js";
import { createTable, mapTable, pickRows, type Table } from "../../data/table.js";
import type { Predictions } from "../../fitting/member.js";
import type { Context } from "../../fitting/problem.js";
import { addTables } from "../../linear/vectors.js";
import { joinColumns } from "../../models/features/columns.js";
import {
  type Compression,
  compress,
  rounded,
  toTargets,
} from "../../models/features/components.js";
import { TRIAL_ROWS } from "../../models/features/rival.js";
import { type Sample, thinRows } from "../../models/features/sample.js";
import {
  type ForestState,
  fitForest,
  forestSettings,
  predictForest,
} from "../../models/forest/forest.js";
import { fitStack, predictStack, type Stack } from "../../models/stack/stack.js";
import { absolute, divideBy } from "../../scores/local-scale.js";
import { type Metric, metricFrom, SCORES, scoresOf } from "../../scores/metric.js";
import { isPinned } from "../../scores/pinning.js";
import { trainingResiduals } from "../../scores/residuals.js";
import type { Bounds } from "../../statistics/depth.js";
import { momentsOf } from "../../statistics/moments.js";
import { Twister } from "../../statistics/random.js";
import { balanced } from "./balance.js";
import { endsOf, withinEnds } from "./ends.js";
import {
  CONSTANT_SCALE,
  chooseBlend,
  DAMPING,
  fitSizes,
  type LocalScale,
  predictScale,
  scalesFrom,
} from "./local-scale.js";
import { ellipsoidMetric, quantileMetric } from "./shape.js";
import { likelyRadius, type Trial } from "./size.js";

/** On fewer training rows, a correction of the stack adds more noise than it removes. */
const CORRECTION_ROWS = 300;
/** One with less weight than this is not worth its room in a saved file. */
const LEAST_CORRECTION = 0.2;
/** The stacked prediction joins the features as at most this many principal components. */
const COMPONENTS = 6;
/** More rows would make the forests here slower and larger, and hardly better. */
const MOST_ROWS = 30_000;

/** All that turns the candidates' predictions into a centre and a local scale. Plain data. */
export interface Recipe {
  readonly stack: Stack;
  readonly compression: Compression;
  /** A forest for what the stack leaves, and the weights of the stack without it and with it. */
  readonly correction?: { readonly forest: ForestState; readonly stack: Stack };
  readonly ends: Bounds;
  /** Absent where a constant scale did best. */
  readonly scale?: LocalScale;
  readonly bandwidth: number;
  /** Added to the centre, in units of the local scale. An ellipsoid must be centred on its prediction. */
  readonly offset?: Float64Array;
}

/**
 * Sees the training rows alone, with the candidates' out-of-sample predictions of them. Its own
 * `outOfSample` are for some of those rows, and before `withOffset`.
 */
export function* learnRecipe(context: Context, all: Sample, allPredictions: Table[]) {
  const some = thinRows(all.y.rows, MOST_ROWS);
  const [y, features, ...predictions] = [all.y, all.x, ...allPredictions].map((table) =>
    pickRows(table, some),
  );
  const sample = { ...all, x: features, y, groups: all.groups && numbered(pick(all.groups, some)) };
  const { parts } = sample;
  const stack = fitStack(predictions, y, parts);
  let center = predictStack(stack, predictions, parts);
  const { compression, targets } = compress(center, parts, COMPONENTS);
  const levels = blurred(targets, toTargets(y, compression), sample.seed);
  const x = joinColumns(y.rows, [sample.x, levels]);
  yield 0;
  // With no covariates, out-of-sample predictions differ only by the row that each leaves out.
  const hasCovariates = sample.x.columns > 0;

  let correction: Recipe["correction"];
  if (hasCovariates && y.rows >= CORRECTION_ROWS) {
    // Its rival leaves the stack as it is.
    const rival = y.rows >= TRIAL_ROWS ? createTable(y.rows, y.columns) : undefined;
    const rest = { ...sample, x, y: addTables(y, center, -1), rival };
    const settings = forestSettings(x, 3, 0.7);
    const { state, outOfSample } = yield* stretch(fitForest(rest, settings), 0, 0.45);
    const both = [center, addTables(center, outOfSample)];
    const second = fitStack(both, y, parts);
    const gaveUp = state.trees.roots.length < settings.trees;
    if (!gaveUp && second.weights[1].some((weight) => weight > LEAST_CORRECTION)) {
      correction = { forest: state, stack: second };
      center = predictStack(second, both, parts);
    }
  }
  const ends = endsOf(all.y, context);
  center = withinEnds(center, ends);

  const residuals = addTables(y, center, -1);
  const moments = trainingResiduals(residuals, y);
  const pinning = metricFrom(context, moments.residual.sd, moments);
  const pinned = Array.from(pinning.scale, (_, j) => isPinned(pinning, j));
  const noise = {
    ...sample,
    x: hasCovariates ? x : sample.x,
    y: residuals,
    seed: sample.seed ^ 1,
  };
  yield 0.45;
  const { forests, sizes } = yield* stretch(fitSizes(noise, pinned), 0.45, 0.9);

  const rows = thinRows(y.rows, Math.max(400, Math.min(10_000, Math.floor(100_000 / y.columns))));
  const trial: Trial = {
    context: { ...context, shape: { ...context.shape, sides: undefined } },
    center: pickRows(center, rows),
    residuals: pickRows(residuals, rows),
    moments,
    pinning,
    ends,
  };
  const tried = { fine: pickRows(sizes.fine, rows), coarse: pickRows(sizes.coarse, rows) };
  const blend = hasCovariates
    ? yield* stretch(chooseBlend(trial, tried, pinned), 0.9, 0.95)
    : CONSTANT_SCALE;
  const local = scalesFrom(tried, blend.fine, parts, pinned)(blend);
  const { metric, bandwidth } = yield* stretch(chooseMetric(trial, local), 0.95, 1);
  const used = {
    fine: blend.fine > 0 ? forests.fine : undefined,
    coarse: blend.fine < 1 ? forests.coarse : undefined,
  };
  const scale =
    blend.common || blend.own ? { forests: used, blend, pinned, damping: DAMPING } : undefined;
  const [shift, offset] = SCORES[metric.score].isBox ? [metric.shift] : [undefined, metric.shift];
  return {
    recipe: { stack, compression, correction, ends, scale, bandwidth, offset },
    metric: { ...metric, shift, sides: context.shape.sides },
    outOfSample: { rows: rows.map((row) => some[row]), center: trial.center, local },
  };
}

/**
 * Among rows with like covariates, a prediction that leaves a row out is lowest where that row is
 * highest. A forest would read the residual off it, and could not do so for a new row. Noise of
 * about half a residual hides that, and leaves what the prediction says of the level.
 */
export function blurred(predicted: Table, observed: Table, seed: number): Table {
  const { mean } = momentsOf(absolute(addTables(observed, predicted, -1)));
  const random = new Twister(seed);
  return rounded(mapTable(predicted, (value, j) => value + mean[j] * (2 * random.uniform() - 1)));
}

function* chooseMetric(trial: Trial, local: Table): Steps<{ metric: Metric; bandwidth: number }> {
  const { ends, context } = trial;
  const { score, alpha } = context.settings;
  const scaled = divideBy(trial.residuals, local);
  const box = SCORES[score].isBox ? yield* quantileMetric(trial, scaled) : undefined;
  const bandwidth = box?.bandwidth ?? 0;
  const metric = box
    ? yield* balanced(trial, scaled, local, box.metric, bandwidth)
    : yield* ellipsoidMetric(trial, scaled, local);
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
  const { stack, compression, correction, scale } = recipe;
  let center = predictStack(stack, predictions, parts);
  const x = joinColumns(center.rows, [features, toTargets(center, compression)]);
  if (correction) {
    const both = [center, addTables(center, predictForest(correction.forest, x))];
    center = predictStack(correction.stack, both, parts);
  }
  return withOffset(recipe, { center, local: scale && predictScale(scale, x, parts) });
}

/** It overwrites `center`. */
export function withOffset({ offset, ends }: Recipe, { center, local }: Predictions): Predictions {
  for (let at = 0; offset && at < center.data.length; at++) {
    center.data[at] += offset[at % center.columns] * (local ? local.data[at] : 1);
  }
  return { center: withinEnds(center, ends), local };
}
