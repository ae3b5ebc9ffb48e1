import type { Options } from "../data/check-options.js";
import { checkRowCount, invalidData } from "../data/read.js";
import { otherRows, pickRows, rowRange, type Table } from "../data/table.js";
import { readCalibrationRows } from "../fitting/partition.js";
import type { Context, Signature } from "../fitting/problem.js";
import type { ResponseShape } from "../fitting/response-shape.js";
import { report } from "../fitting/work.js";
import { option, say } from "../message.js";
import { biasNotes } from "../scores/bias.js";
import { fixedMetric, isEstimated, metricNotes, metricOf } from "../scores/metric.js";
import { trainingResiduals } from "../scores/residuals.js";
import { conformalRank } from "../statistics/rank.js";
import { rankOf } from "../statistics/weighted-scores.js";
import { notice } from "../warning.js";
import { factsOf } from "./predictor.js";
import { readSplitTraits, weighSplit } from "./weighting.js";

export const SET_ASIDE = 0.25;

/**
 * The split of a method that trains no model. A metric estimated from the calibration rows would
 * favour them over a new row, so some rows are set aside for it. None are where it is fixed, or
 * where there is one response and it cancels out.
 */
export function setAside(
  method: Signature,
  context: Context,
  options: Options,
  y: Table,
  residuals: Table,
) {
  const { alpha } = context.settings;
  const { random, traits } = readSplitTraits(options, y.rows);
  const estimates = isEstimated(context);
  const divides = estimates || options.train !== undefined || options.trainFraction !== undefined;
  if (divides && y.rows < 2) {
    throw invalidData(
      "y",
      "has 1 row, and setting rows aside for the modulation needs at least 2.",
    );
  }
  const held = divides
    ? readCalibrationRows(options, random, y.rows, traits.groups, SET_ASIDE)
    : rowRange(0, y.rows);
  const tau = random.tau();

  const aside = otherRows(held, y.rows);
  const keep = conformalRank(aside.length, alpha, tau);
  const metric = estimates
    ? metricOf(context, trainingResiduals(pickRows(residuals, aside), y, aside), keep)
    : fixedMetric(context);

  const { weighting, guarantee, warnings } = weighSplit(traits, held, tau, alpha);
  if (estimates && rankOf(weighting, held.length, alpha) > held.length) {
    const text = say`${aside.length} of the ${y.rows} rows were set aside to estimate the modulation. With
      ${option("score", "max")} or ${option("score", "l2")}, ${option("modulation", "identity")} sets none aside.`;
    warnings.push(notice("rows-set-aside", text, { count: aside.length }));
  }
  warnings.push(...Object.values({ ...metricNotes(metric), ...biasNotes(context, residuals) }));
  report(context.control, 1, 1);
  const facts = factsOf(method, context, { guarantee, warnings, seed: random.seed });
  return { facts, metric, held, weighting };
}

/** A trained model's output, for each of the `rows` rows of `owner`. */
export function readAlongside(
  shape: ResponseShape,
  value: unknown,
  name: string,
  owner: string,
  rows: number,
) {
  const table = shape.readPredictions(value, name);
  checkRowCount(name, table.rows, owner, rows);
  return table;
}
