import { createTable } from "../../data/table.js";
import type { ModelContext } from "../../fitting/problem.js";
import type { Work } from "../../fitting/work.js";
import { metricFrom, needsOf, SCORES } from "../../scores/metric.js";
import { noiseOf, type TrainingResiduals } from "../../scores/residuals.js";
import type { Bounds } from "../../statistics/depth.js";
import { isAccepted } from "../../statistics/rank.js";
import type { Probe } from "./probe.js";

/** Distances tried along each ray, in residual standard deviations, densest where regions end. */
const DISTANCES = [-30, -20, -15, -11, -8, -6, -4, -2, -1, 0, 1, 2, 3, 4, 6, 8, 11, 15, 20].map(
  (power) => 2 ** power,
);
const HALVINGS = 5;

/** How far the region was seen to extend from the prediction, along each axis. */
export interface Extent {
  /** The farthest accepted points. */
  readonly inner: Bounds;
  /** The nearest rejected points beyond them. */
  readonly outer: Bounds;
  /** Axes along which the region has no width to speak of. */
  readonly flat: boolean[];
  /** The accepted points that the scan met. */
  readonly accepted: Float64Array[];
}

/**
 * For each axis, the direction in which the score's ellipsoid reaches farthest along it. Following
 * these finds a thin, tilted region that any coarse grid would slip through.
 */
export function rayDirections(scoring: ModelContext, training: TrainingResiduals): number[][] {
  const { sd } = training.residual;
  const { scale } = metricFrom(scoring, sd, training);
  const size = scale.length;
  // A scale model takes the place of `identity`, and gives each axis its own units back.
  const sharesScale = needsOf(scoring) === "nothing" && !scoring.scaleModel;
  const covariance = SCORES[scoring.settings.score].estimate ? training.covariance() : undefined;
  return Array.from(scale, (spread, j) => {
    const tilted = covariance && sd[j] > noiseOf(training.response, j);
    const length = sharesScale ? Math.max(...scale) : spread;
    return Array.from(scale, (_, k) =>
      k === j ? length : tilted ? covariance[j * size + k] / sd[j] : 0,
    );
  });
}

/** Undefined if the region is unbounded: a candidate a million deviations away is accepted. */
export async function followRays(probe: Probe, directions: number[][], alpha: number, work: Work) {
  const { prediction } = probe;
  const size = prediction.length;
  const rays = [-1, 1].flatMap((sign) =>
    directions.map((direction) => direction.map((step) => sign * step)),
  );
  const accepts = async (tries: { ray: number; distance: number }[]) => {
    const candidates = createTable(tries.length, size);
    tries.forEach(({ ray, distance }, i) => {
      for (let j = 0; j < size; j++)
        candidates.data[i * size + j] = prediction[j] + distance * rays[ray][j];
    });
    return Array.from(await probe.pValues(candidates, work, 0), (pValue) =>
      isAccepted(pValue, alpha),
    );
  };

  const scan = await accepts(
    rays.flatMap((_, ray) => DISTANCES.map((distance) => ({ ray, distance }))),
  );
  const last = rays.map((_, ray) =>
    scan.slice(ray * DISTANCES.length, (ray + 1) * DISTANCES.length).lastIndexOf(true),
  );
  if (last.includes(DISTANCES.length - 1)) return undefined;
  const inside = last.map((at) => (at < 0 ? 0 : DISTANCES[at]));
  const beyond = last.map((at) => DISTANCES[at + 1]);
  for (let round = 0; round < HALVINGS; round++) {
    const tries = inside.map((distance, ray) => ({
      ray,
      distance: Math.sqrt(distance * beyond[ray]),
    }));
    (await accepts(tries)).forEach((accepted, ray) => {
      if (inside[ray] > 0) (accepted ? inside : beyond)[ray] = tries[ray].distance;
    });
  }

  const boundsAt = (distances: number[]): Bounds => ({
    lower: prediction.map((center, j) => center - distances[j] * directions[j][j]),
    upper: prediction.map((center, j) => center + distances[size + j] * directions[j][j]),
  });
  const flat = prediction.map((_, j) => last[j] <= 0 && last[size + j] <= 0);
  const accepted = rays.flatMap((steps, ray) =>
    DISTANCES.filter((_, at) => scan[ray * DISTANCES.length + at]).map((distance) =>
      Float64Array.from(prediction, (center, j) => center + distance * steps[j]),
    ),
  );
  const extent: Extent = { accepted, inner: boundsAt(inside), outer: boundsAt(beyond), flat };
  return extent;
}

/** The extent that also holds the accepted `point`, and what was seen `around` it. */
export function joinExtents(
  extent: Extent,
  around: Extent,
  point: number[],
  prediction: number[],
): Extent {
  const hull = (a: Bounds, b: Bounds): Bounds => ({
    lower: point.map((value, j) => Math.min(value, a.lower[j], b.lower[j])),
    upper: point.map((value, j) => Math.max(value, a.upper[j], b.upper[j])),
  });
  return {
    inner: hull(extent.inner, around.inner),
    outer: hull(extent.outer, around.outer),
    flat: point.map((value, j) => extent.flat[j] && around.flat[j] && value === prediction[j]),
    accepted: [...new Set([...extent.accepted, ...around.accepted]), Float64Array.from(point)],
  };
}
