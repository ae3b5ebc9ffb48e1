import { cached } from "../../data/cached.js";
import { type Steps, stretch } from "../../data/steps.js";
import { createTable, mapTable, rowOf, type Table } from "../../data/table.js";
import { meanOf, sum } from "../../linear/vectors.js";
import type { Sample } from "../../models/features/sample.js";
import {
  type ForestState,
  fitForest,
  forestSettings,
  predictForest,
} from "../../models/forest/forest.js";
import { absolute, divideBy } from "../../scores/local-scale.js";
import { momentsOf } from "../../statistics/moments.js";
import { momentMetric } from "./shape.js";
import { sizeWith, type Trial } from "./size.js";
import { smoothAlong } from "./smooth.js";

/** How predicted sizes become a scale. It acts in `predict`, so each fit keeps its own. */
export interface Damping {
  /** Added to each predicted size, whose mean is 1: a scale near 0 would give its row a vast score. */
  readonly cushion: number;
  /** Smooths the sizes along a curve, as a share of its length: each point's own is mostly noise. */
  readonly bandwidth: number;
}

export const DAMPING: Damping = { cushion: 0.05, bandwidth: 0.03 };
/** What files of version 2, which hold none, were made with. This never changes. */
const VERSION_2_DAMPING: Damping = { cushion: 0.05, bandwidth: 0.03 };

/** The powers and the shares that `chooseBlend` tries. */
const COMMON = [0, 0.25, 0.5, 0.7, 0.85, 1, 1.1, 1.2, 1.35];
const SHARES = [0, 0.5, 1];
/** A blend that is larger by this many parts in the number of rows has 1 / e of the weight. */
const DOUBT = 3;
/** Powers below this change too little to be worth two forests. */
const LEAST_POWER = 0.2;
export const CONSTANT_SCALE: Blend = { fine: 0, common: 0, own: 0 };
/** Large leaves are steady with few trees. */
const COARSE_TREES = 24;

/**
 * Two forests predict the size of each residual, relative to the mean size in its coordinate. One
 * has small leaves, for noise that changes abruptly, and one large leaves, for a smooth trend.
 */
export interface Sizes<T> {
  readonly fine: T;
  readonly coarse: T;
}

/**
 * With u the two predicted sizes blended, and m its mean over a row, the scale of coordinate j is
 * m^common × (uⱼ / m)^own. Both powers 0 give a constant scale.
 */
export interface Blend {
  readonly fine: number;
  readonly common: number;
  readonly own: number;
}

export interface LocalScale {
  /** A forest that the blend does not use is left out. */
  readonly forests: Partial<Sizes<ForestState>>;
  readonly blend: Blend;
  /** The coordinates that take no local scale. */
  readonly pinned: boolean[];
  readonly damping?: Damping;
}

/** `sample.y` holds the residuals. */
export function* fitSizes(sample: Sample, pinned: readonly boolean[]) {
  const { x } = sample;
  const relativeTo = (sizes: Table): Sample => {
    const { mean } = momentsOf(sizes);
    const y = mapTable(sizes, (size, j) => (pinned[j] || mean[j] === 0 ? 1 : size / mean[j]));
    return { ...sample, y, parts: [y.columns] };
  };
  const sizes = absolute(sample.y);
  const small = forestSettings(x, x.rows < 500 ? 3 : 4, 0.5);
  const fine = yield* stretch(fitForest(relativeTo(sizes), small), 0, 0.6);
  // On square roots, the cuts attend to the quiet rows as well as to the loud ones.
  const roots = relativeTo(mapTable(sizes, Math.sqrt));
  const usual = forestSettings(x, 1, 1);
  const large = {
    ...usual,
    trees: Math.min(usual.trees, COARSE_TREES),
    leafSize: Math.ceil(0.7 * Math.sqrt(x.rows)),
  };
  const coarse = yield* stretch(fitForest(roots, large), 0.6, 1);
  return {
    forests: { fine: fine.state, coarse: coarse.state },
    sizes: { fine: fine.outOfSample, coarse: coarse.outOfSample },
  };
}

export function predictScale(
  { forests, blend, pinned, damping = VERSION_2_DAMPING }: LocalScale,
  x: Table,
  parts: readonly number[],
): Table {
  const [fine, coarse] = [forests.fine, forests.coarse].map((forest) =>
    forest ? predictForest(forest, x) : createTable(x.rows, pinned.length),
  );
  return scalesFrom({ fine, coarse }, blend.fine, parts, pinned, damping)(blend);
}

/** Gives the local scale for any powers. */
export function scalesFrom(
  { fine, coarse }: Sizes<Table>,
  share: number,
  parts: readonly number[],
  pinned: readonly boolean[],
  { cushion, bandwidth } = DAMPING,
) {
  const blended = fine.data.map(
    (size, at) => share * Math.max(0, size) + (1 - share) * coarse.data[at] ** 2 + cushion,
  );
  const sizes = smoothAlong({ ...fine, data: blended }, parts, bandwidth);
  const { rows, columns, data } = sizes;
  const logs = data.map(Math.log);
  const levels = new Float64Array(rows).map((_, i) => Math.log(meanOf(rowOf(sizes, i))));
  return ({ common, own }: Blend): Table => {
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

/** A blend that gives small regions out of sample: first its shares, and then its common power. */
export function* chooseBlend(
  trial: Trial,
  sizes: Sizes<Table>,
  pinned: readonly boolean[],
): Steps<Blend> {
  const { shape } = trial.context;
  const scales = new Map<number, (blend: Blend) => Table>();
  const costOf = (blend: Blend) => {
    const make = () => scalesFrom(sizes, blend.fine, shape.parts, pinned);
    const local = cached(scales, blend.fine, make)(blend);
    const scaled = divideBy(trial.residuals, local);
    return sizeWith(trial, scaled, local, momentMetric(trial, scaled));
  };
  const owns = shape.size > 1 ? SHARES : [0];
  const starts = SHARES.flatMap((fine) => owns.map((own) => ({ fine, own, common: 1 })));
  const start = yield* meanBlend(starts, costOf, sizes.fine.rows);
  const powers = COMMON.map((common) => ({ ...start, common }));
  const blend = yield* meanBlend(powers, costOf, sizes.fine.rows);
  return Math.max(blend.common, blend.own) < LEAST_POWER ? CONSTANT_SCALE : blend;
}

/**
 * On few rows the cheapest blend is so by chance, and another seed finds another. So all are averaged,
 * with weights that favour the cheap ones the more, the more rows there are.
 */
function* meanBlend(blends: Blend[], costOf: (blend: Blend) => number, rows: number): Steps<Blend> {
  const costs: number[] = [];
  for (const blend of blends) {
    costs.push(costOf(blend) || Infinity);
    yield 0;
  }
  const least = Math.min(...costs);
  const weights = costs.map((cost) => (cost === least ? 1 : (least / cost) ** (rows / DOUBT)));
  // Rounded, so that a forest with next to no share is left out.
  const mean = (field: keyof Blend) =>
    Math.round((20 * sum(blends.map((own, k) => weights[k] * own[field]))) / sum(weights)) / 20;
  return { fine: mean("fine"), common: mean("common"), own: mean("own") };
}
