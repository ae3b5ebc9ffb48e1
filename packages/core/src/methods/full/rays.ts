import type { ModelContext } from "../../fitting/problem.js";
import { hullOf } from "../../regions/bounded.js";
import { metricFrom, needsOf, SCORES } from "../../scores/metric.js";
import { noiseOf, type TrainingResiduals } from "../../scores/residuals.js";
import type { Bounds } from "../../statistics/depth.js";
import { acceptance, type LevelProbe } from "./probe.js";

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
  readonly accepted: number[][];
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
export async function followRays(probe: LevelProbe, directions: number[][]) {
  const { prediction } = probe;
  const size = prediction.length;
  const rays = [-1, 1].flatMap((sign) =>
    directions.map((direction) => direction.map((step) => sign * step)),
  );
  const pointAt = (ray: number, distance: number) =>
    prediction.map((center, j) => center + distance * rays[ray][j]);

  const scanned = rays.flatMap((_, ray) => DISTANCES.map((distance) => pointAt(ray, distance)));
  const scan = await acceptance(probe, scanned);
  const last = rays.map((_, ray) =>
    scan.slice(ray * DISTANCES.length, (ray + 1) * DISTANCES.length).lastIndexOf(true),
  );
  if (last.includes(DISTANCES.length - 1)) return undefined;
  const inside = last.map((at) => (at < 0 ? 0 : DISTANCES[at]));
  const beyond = last.map((at) => DISTANCES[at + 1]);
  for (let round = 0; round < HALVINGS; round++) {
    const middles = inside.map((distance, ray) => Math.sqrt(distance * beyond[ray]));
    const points = middles.map((distance, ray) => pointAt(ray, distance));
    (await acceptance(probe, points)).forEach((accepted, ray) => {
      if (inside[ray] > 0) (accepted ? inside : beyond)[ray] = middles[ray];
    });
  }

  const boundsAt = (distances: number[]): Bounds => ({
    lower: prediction.map((center, j) => center - distances[j] * directions[j][j]),
    upper: prediction.map((center, j) => center + distances[size + j] * directions[j][j]),
  });
  const flat = prediction.map((_, j) => last[j] <= 0 && last[size + j] <= 0);
  const accepted = scanned.filter((_, at) => scan[at]);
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
  const hull = (a: Bounds, b: Bounds) =>
    hullOf([a, b, { lower: point, upper: point }], point.length);
  return {
    inner: hull(extent.inner, around.inner),
    outer: hull(extent.outer, around.outer),
    flat: point.map((value, j) => extent.flat[j] && around.flat[j] && value === prediction[j]),
    accepted: [...new Set([...extent.accepted, ...around.accepted]), point],
  };
}
