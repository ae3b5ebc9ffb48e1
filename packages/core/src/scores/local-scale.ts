import { createTable, type Table } from "../data/table.js";
import { momentsOf } from "../statistics/moments.js";
import { type Metric, metricFrom, SCORES, type Scoring } from "./metric.js";
import { noiseOf, type TrainingResiduals, trainingResiduals } from "./residuals.js";

/**
 * A scale model's prediction is kept above this share of the mean absolute residual. A floor just
 * above zero would let a few rows with a vanishing scale set an enormous radius for all.
 */
const FLOOR_SHARE = 0.05;

export function absolute(table: Table): Table {
  return { ...table, data: table.data.map(Math.abs) };
}

/** Divides entry by entry, or leaves `residuals` as they are where there is no local scale. */
export function divideBy(residuals: Table, local: Table | undefined): Table {
  if (!local) return residuals;
  return { ...residuals, data: residuals.data.map((value, at) => value / local.data[at]) };
}

/** The least local scale of each coordinate; 0 marks a pinned one, which takes no local scale. */
export function floorsOf(scoring: Scoring, training: TrainingResiduals): Float64Array {
  const { scale, slack } = metricFrom(scoring, training.residual.sd, training);
  return momentsOf(absolute(training.residuals())).mean.map((size, j) => {
    if (slack && slack[j] >= 0) return 0;
    return size > noiseOf(training.response, j) ? FLOOR_SHARE * size : scale[j];
  });
}

/** The local scale s(x), from a scale model's predictions. */
export function floored({ rows, columns, data }: Table, floors: Float64Array): Table {
  const local = createTable(rows, columns);
  for (let at = 0; at < data.length; at++) {
    const floor = floors[at % columns];
    local.data[at] = floor === 0 ? 1 : Math.max(floor, data[at]);
  }
  return local;
}

/** The metric for residuals that were divided by `local`, which takes the modulation's place. */
export function localMetric(scoring: Scoring, training: TrainingResiduals, local: Table): Metric {
  const plain = metricFrom(scoring, training.residual.sd, training);
  const { slack } = plain;
  const scale = plain.scale.map((value, j) => (slack && slack[j] >= 0 ? value : 1));
  const { estimate } = SCORES[plain.score];
  if (!estimate) return { ...plain, scale };

  const divided = divideBy(training.residuals(), local);
  const isReal = (j: number) => training.residual.sd[j] > noiseOf(training.response, j);
  const real = {
    ...divided,
    data: divided.data.map((value, at) => (isReal(at % divided.columns) ? value : 0)),
  };
  const scaled = trainingResiduals(real, real);
  scaled.residual.sd.forEach((sd, j) => {
    if (sd > noiseOf(scaled.response, j)) scale[j] = sd;
  });
  return { ...plain, scale, ...estimate(scaled) };
}
