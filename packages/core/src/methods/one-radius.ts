import type { RowTraits } from "../data/labels.js";
import { rowOf, singleRow, toList } from "../data/table.js";
import type { Forecast } from "../fitting/train.js";
import { ballRegion } from "../regions/ball.js";
import { divideBy } from "../scores/local-scale.js";
import { type Metric, scoresOf } from "../scores/metric.js";
import type { Shape } from "../twin.js";
import type { Calibration } from "./calibration.js";

/** New rows, ready to be given the region {score ≤ radius}. */
export interface Calibrated extends Forecast {
  readonly metric: Metric;
  readonly calibration: Calibration;
  readonly traits: RowTraits;
}

export function regionsOf<R>(shape: Shape<R>, rows: Calibrated): R[] {
  const { metric, calibration, traits, center, local } = rows;
  const { strata, weights } = traits;
  const shared = strata || weights ? undefined : calibration.threshold(undefined, undefined);
  const results: R[] = [];
  for (let i = 0; i < center.rows; i++) {
    const { radius, warnings } = shared ?? calibration.threshold(strata?.[i], weights?.[i]);
    const prediction = toList(center.data, i * center.columns, center.columns);
    const ball = { metric, radius, center: prediction, local: local && rowOf(local, i) };
    results.push(shape.wrap(ballRegion(ball, warnings())));
  }
  return results;
}

/** The p-value of outcome `y` for the first of the rows. */
export function pValueOf(row: Calibrated, y: Float64Array): number {
  const { metric, calibration, traits, center, local } = row;
  const residual = singleRow(y.map((value, j) => value - center.data[j]));
  const [score] = scoresOf(metric, divideBy(residual, local));
  return calibration.threshold(traits.strata?.[0], traits.weights?.[0]).pValue(score);
}
