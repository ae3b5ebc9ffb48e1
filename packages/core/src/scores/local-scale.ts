import { mapTable, type Table } from "../data/table.js";
import { momentsOf } from "../statistics/moments.js";
import { type Metric, metricFrom, SCORES, type Scoring } from "./metric.js";
import { isPinned, unlessPinned } from "./pinning.js";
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
  const metric = metricFrom(scoring, training.residual.sd, training);
  const floors = momentsOf(absolute(training.residuals())).mean.map((size, j) =>
    size > noiseOf(training.response, j) ? FLOOR_SHARE * size : metric.scale[j],
  );
  return unlessPinned(metric, floors);
}

/** The local scale s(x), from a scale model's predictions. */
export function floored(sizes: Table, floors: Float64Array): Table {
  return mapTable(sizes, (size, j) => (floors[j] === 0 ? 1 : Math.max(floors[j], size)));
}

/** The metric for residuals that were divided by `local`, which takes the modulation's place. */
export function localMetric(scoring: Scoring, training: TrainingResiduals, local: Table): Metric {
  const plain = metricFrom(scoring, training.residual.sd, training);
  const scale = plain.scale.map((value, j) => (isPinned(plain, j) ? value : 1));
  const { estimate } = SCORES[plain.score];
  if (!estimate) return { ...plain, scale };

  const divided = divideBy(training.residuals(), local);
  const isReal = (j: number) => training.residual.sd[j] > noiseOf(training.response, j);
  const real = mapTable(divided, (value, j) => (isReal(j) ? value : 0));
  const scaled = trainingResiduals(real, real);
  scaled.residual.sd.forEach((sd, j) => {
    if (sd > noiseOf(scaled.response, j)) scale[j] = sd;
  });
  return { ...plain, scale, ...estimate(scaled) };
}
