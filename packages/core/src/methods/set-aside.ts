import type { Options } from "../data/check-options.js";
import { invalidData } from "../data/read.js";
import { otherRows, pickRows, type Rows, rowRange, type Table } from "../data/table.js";
import { readCalibrationRows } from "../fitting/partition.js";
import type { Basis } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import type { MethodName, PredictorFacts } from "../results.js";
import { fixedMetric, isFixed, type Measuring, type Metric, metricOf } from "../scores/metric.js";
import { metricNotes } from "../scores/notes.js";
import { leftoversOf } from "../scores/spread.js";
import { conformalRank } from "../statistics/rank.js";
import { factsOf } from "./predictor.js";
import { appraise, readSplitTraits, type Weighting, weightingOf } from "./weighting.js";

const SET_ASIDE = 0.25;

export interface SetAside {
  readonly facts: PredictorFacts;
  readonly metric: Metric;
  /** The calibration rows. */
  readonly held: Rows;
  readonly weighting: Weighting;
}

/**
 * The split of a method that trains no model. A metric estimated from the calibration rows would
 * favour them over a new row, so some rows are set aside for it. None are where it is fixed, or
 * where there is one response and it cancels out.
 */
export function setAside(
  method: MethodName,
  basis: Basis,
  scoring: Measuring,
  options: Options,
  y: Table,
  residuals: Table,
): SetAside {
  const { alpha } = basis;
  const { chance, traits } = readSplitTraits(options, y.rows);
  const estimates = y.columns > 1 && !isFixed(scoring);
  const divides = estimates || options.train !== undefined || options.trainFraction !== undefined;
  if (divides && y.rows < 2) {
    throw invalidData("y has 1 row, and setting rows aside for the modulation needs at least 2.");
  }
  const held = divides
    ? readCalibrationRows(options, chance, y.rows, traits.groups, SET_ASIDE)
    : rowRange(0, y.rows);
  const tau = chance.tau();

  const aside = otherRows(held, y.rows);
  const keep = conformalRank(aside.length, alpha, tau);
  const metric = estimates
    ? metricOf(scoring, leftoversOf(pickRows(residuals, aside), y, aside), keep)
    : fixedMetric(scoring.score, y.columns);

  const weighting = weightingOf(traits, held, tau);
  const { guarantee, warnings } = appraise(traits, weighting, held.length, alpha);
  if (estimates && conformalRank(held.length, alpha, tau) > held.length) {
    warnings.push(
      `${aside.length} of the ${y.rows} rows were set aside to estimate the modulation. ` +
        'With score "max" or "l2", modulation "identity" sets none aside.',
    );
  }
  warnings.push(...Object.values(metricNotes(metric)));
  new Work(basis.control, 1).step();
  return {
    facts: factsOf(method, basis, guarantee, chance.seed, warnings),
    metric,
    held,
    weighting,
  };
}
