import type { Steps } from "../../data/steps.js";
import { createTable, type Table } from "../../data/table.js";
import type { Regression, Sample } from "../../models/features/sample.js";
import { type ForestState, fitForest, forestSettings } from "../../models/forest/forest.js";
import { absolute, divideBy } from "../../scores/local-scale.js";
import { scoresOf } from "../../scores/metric.js";
import { momentsOf } from "../../statistics/moments.js";
import { momentMetric } from "./shape.js";
import { cheapest, likelyRadius, type Trial, typicalSize } from "./size.js";
import { smoothAlong } from "./smooth.js";

/** Added to every predicted size, so that no scale comes near 0. */
const CUSHION = 0.1;
const BANDWIDTH = 0.03;

/**
 * How far the scale follows the forest. With m the mean over a row of its predicted sizes u, the
 * scale of coordinate j is m^common × (uⱼ / m)^own. Both 0 give a constant scale.
 */
export interface Powers {
  readonly common: number;
  readonly own: number;
}

/** A forest for the size of each residual, relative to the mean size in its coordinate. */
export function fitSizes(
  sample: Sample,
  pinned: readonly boolean[],
): Steps<Regression<ForestState>> {
  const sizes = absolute(sample.y);
  const { mean } = momentsOf(sizes);
  const { columns } = sizes;
  const data = sizes.data.map((size, at) =>
    pinned[at % columns] || mean[at % columns] === 0 ? 1 : size / mean[at % columns],
  );
  const relative = { ...sample, y: { ...sizes, data }, parts: [columns] };
  return fitForest(relative, forestSettings(sample.x, sizes.rows < 500 ? 3 : 4, 0.5));
}

/** Gives the local scale for any powers. A pinned coordinate takes none. */
export function localScales(sizes: Table, parts: readonly number[], pinned: readonly boolean[]) {
  const { rows, columns, data } = smoothAlong(sizes, parts, BANDWIDTH);
  const logs = data.map((size) => Math.log(Math.max(0, size) + CUSHION));
  const levels = new Float64Array(rows).map((_, i) => {
    let sum = 0;
    for (let j = 0; j < columns; j++) sum += Math.max(0, data[i * columns + j]);
    return Math.log(sum / columns + CUSHION);
  });
  return ({ common, own }: Powers): Table => {
    const local = createTable(rows, columns);
    for (let i = 0, at = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, at++) {
        local.data[at] = pinned[j]
          ? 1
          : Math.exp(common * levels[i] + own * (logs[at] - levels[i]));
      }
    }
    return local;
  };
}

/** The powers that give the smallest regions out of sample. */
export function choosePowers(trial: Trial, scaleAt: (powers: Powers) => Table): Powers {
  const { shape, settings } = trial.context;
  const choices = [0, 0.25, 0.5, 0.75, 1, 1.25].flatMap((common) =>
    (shape.size > 1 ? [0, 0.5, 1] : [0]).map((own) => ({ common, own })),
  );
  return cheapest(choices, (powers) => {
    const local = scaleAt(powers);
    const scaled = divideBy(trial.residuals, local);
    const metric = momentMetric(trial, scaled);
    return typicalSize(
      trial,
      local,
      metric,
      likelyRadius(scoresOf(metric, scaled), settings.alpha),
    );
  });
}
