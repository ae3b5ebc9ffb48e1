import type { Steps } from "../../data/steps.js";
import { mapTable, otherRows, pickRows, singleRow, type Table } from "../../data/table.js";
import { meanOf } from "../../linear/vectors.js";
import { dealFolds } from "../../models/features/sample.js";
import { type Metric, metricFrom, SCORES, scoresOf } from "../../scores/metric.js";
import { unlessPinned } from "../../scores/pinning.js";
import { trainingResiduals } from "../../scores/residuals.js";
import { quantileModulation } from "../../statistics/quantile-modulation.js";
import { Twister } from "../../statistics/random.js";
import { selectKth } from "../../statistics/select.js";
import { cheapest, freeParts, likelyRadius, sizeWith, sumOver, type Trial } from "./size.js";
import { smoothAlong } from "./smooth.js";

const BANDWIDTHS = [0, 0.01, 0.02, 0.04, 0.08, 0.16, 0.4];
/** The pull of an ellipsoid's shift toward 0 is worth this many rows. */
const SHIFT_PRIOR_ROWS = 50;

/**
 * The metric of standard deviations, and of the shrunk correlation if the score has one. With
 * `passes`, the tenth of the rows that score highest are first drawn in to the score of the others,
 * so that a few wild rows, which will be missed anyway, do not set the shape for all. It is then
 * also shifted to their mean, since the models aim nearer the median.
 */
export function momentMetric(trial: Trial, scaled: Table, passes = 0): Metric {
  const { context, moments } = trial;
  const { rows, columns } = scaled;
  const { estimate } = SCORES[context.settings.score];
  const kept = 1 - columns / (columns + rows) / 10;
  const metricOn = (table: Table): Metric => {
    const training = { ...trainingResiduals(table, table), response: moments.response };
    const covariance = () => training.covariance().map((value) => kept * value);
    const sd = smoothAlong(singleRow(training.residual.sd), context.shape.parts, 0.02).data;
    const metric = { ...withScale(trial, sd), ...estimate?.({ ...training, covariance }) };
    if (passes === 0) return metric;
    const shift = training.residual.mean.map((mean) => (mean * rows) / (rows + SHIFT_PRIOR_ROWS));
    return { ...metric, shift: unlessPinned(metric, shift) };
  };
  let metric = metricOn(scaled);
  for (let pass = 0; pass < passes; pass++) {
    const scores = scoresOf(metric, scaled);
    const cut = selectKth(scores.slice(), Math.ceil(0.9 * rows));
    const shares = scores.map((score) => (score > cut && cut > 0 ? cut / score : 1));
    metric = metricOn(mapTable(scaled, (value, _, i) => value * shares[i]));
  }
  return metric;
}

/** Shifted, unless that is larger, as where it would move the ellipsoid off a floor that cuts it. */
export function ellipsoidMetric(trial: Trial, scaled: Table, local: Table): Steps<Metric> {
  const shifted = momentMetric(trial, scaled, 2);
  return cheapest([{ ...shifted, shift: undefined }, shifted], (metric) =>
    sizeWith(trial, scaled, local, metric),
  );
}

/** A coordinate without any spread keeps none, however its neighbours were smoothed. */
function withScale({ context, moments, pinning }: Trial, scale: Float64Array): Metric {
  return metricFrom(context, unlessPinned(pinning, scale), moments);
}

/** The `quantile` modulation, smoothed along curves by the bandwidth that is best out of sample. */
export function* quantileMetric(trial: Trial, scaled: Table) {
  const { shape, settings } = trial.context;
  const smoothed = (table: Table) => {
    const { center, halfWidth } = quantileModulation(table, settings.alpha);
    return (bandwidth: number): Metric => {
      const along = (values: Float64Array) =>
        smoothAlong(singleRow(values), shape.parts, bandwidth).data;
      const metric = withScale(trial, along(halfWidth));
      return { ...metric, shift: unlessPinned(metric, along(center)) };
    };
  };
  if (shape.size === shape.parts.length) return { metric: smoothed(scaled)(0), bandwidth: 0 };

  const folds = dealFolds(scaled.rows, undefined, 5, new Twister(1)).map((held) => ({
    metricAt: smoothed(pickRows(scaled, otherRows(held, scaled.rows))),
    held: pickRows(scaled, held),
  }));
  const bandwidth = yield* cheapest(BANDWIDTHS, (tried) => {
    const widths = folds.flatMap(({ metricAt, held }) => {
      const metric = metricAt(tried);
      const logs = freeParts(trial, metric).map((part) => Math.log(sumOver(part, metric.scale, 0)));
      const unit = Math.exp(meanOf(logs));
      return Array.from(scoresOf(metric, held), (score) => score * unit);
    });
    return likelyRadius(Float64Array.from(widths), settings.alpha);
  });
  return { metric: smoothed(scaled)(bandwidth), bandwidth };
}
