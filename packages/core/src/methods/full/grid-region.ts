import { call, option, say } from "../../message.js";
import { boxVolume, copyBounds, everywhere } from "../../regions/bounded.js";
import { Grid, type GridPValues } from "../../regions/grid.js";
import type { Outline } from "../../regions/traced.js";
import { isAccepted, UNBOUNDED } from "../../statistics/rank.js";
import { type Notice, notice } from "../../warning.js";
import { LEVERAGE, OUTSIDE } from "./closed-box.js";
import { axisAround } from "./grid-plan.js";
import { type GridTest, nearAccepted, stepOf, testGrid } from "./grid-test.js";
import { acceptance, type LevelProbe, type Probe } from "./probe.js";
import { type Extent, followRays, joinExtents } from "./rays.js";

const MARGIN = 1.15;
const WIDENINGS = 8;
/** What an unbounded region's grid spans, in residual standard deviations. */
const WINDOW = 8;

const COARSE = notice(
  "coarse-grid",
  "The grid is too coarse for this region, so its points and volume are rough. lower and upper " +
    "come from a search along each axis. Use more grid points.",
);

const ISLANDS = notice(
  "outlying-parts",
  say`The new row has high leverage, so its region may have outlying parts that the grid misses.
    P-values are exact, and ${option("score", "max")} with no grid gives a box that holds them
    all.`,
);

const NOT_FOUND = notice(
  "region-not-found",
  say`${UNBOUNDED} the search accepted no candidate, so the region is too thin for a grid to find,
    and is not narrowed down. P-values are exact; ${call("split")} and ${call("jackknifePlus")} need
    no search.`,
);

/** How many separate parts of a region, beyond the one at the prediction, are followed outward. */
const MOST_PARTS = 3;
const MOST_ROUNDS = 4;

export interface GridSearch {
  readonly points: number;
  readonly directions: number[][];
  /** Observed values to try beside the grid. */
  readonly observed: (prediction: number[]) => number[][];
  /** The axes that the user asked for, if they did. */
  readonly fixedAxes?: number[][];
  /** Why every region is unbounded, if there are too few rows. */
  readonly tooFew: Notice[];
}

/** The full conformal region of one new row. It takes one unit of `work` for each grid point. */
export async function gridRegion(probe: LevelProbe, search: GridSearch): Promise<Grid> {
  const { directions } = search;
  let extent = await followRays(probe, directions);
  let region = await fitGrid(probe, search, extent, 1);
  // The user's own grid may have hit a part of the region that the fitted one missed.
  const asked = search.fixedAxes && !probe.exact ? region.points().map(({ y }) => y) : [];
  const known = [...search.observed(probe.prediction), ...asked];
  // A grid that is laid anew can lose a point that the last one held, so each is checked again.
  for (let round = 0; extent && round < MOST_ROUNDS; round++) {
    const tips = beyondEnds(region, directions, extent.flat);
    const left = [...known, ...tips].filter((y) => !region.contains(y));
    const accepted = await acceptance(probe, left);
    const missed = left.filter((_, i) => accepted[i]);
    if (missed.length === 0) break;
    for (const [part, point] of missed.entries()) {
      const from = { ...probe, prediction: point };
      const around: Extent | undefined =
        part < MOST_PARTS ? await followRays(from, directions) : extent;
      extent = extent && around && joinExtents(extent, around, point, probe.prediction);
    }
    region = await fitGrid(probe, search, extent);
  }
  if (!extent || extent.accepted.length > 0 || region.volume() === Infinity) return region;
  if (region.pValues.some((pValue) => isAccepted(pValue, probe.alpha))) return region;
  const [holdsPrediction] = await acceptance(probe, [probe.prediction]);
  return holdsPrediction ? region : unboundedGrid(probe.prediction, region, [NOT_FOUND]);
}

/** The points of the rays just past the region's ends, where a pointed tip can slip between grid lines. */
function beyondEnds(
  { prediction, lower, upper }: Grid,
  directions: number[][],
  flat: boolean[],
): number[][] {
  return directions.flatMap((direction, j) =>
    [lower[j], upper[j]]
      .filter((end) => Number.isFinite(end) && !flat[j])
      .map((end) => ((1 + 1e-9) * (end - prediction[j])) / direction[j])
      .map((distance) => prediction.map((center, k) => center + distance * direction[k])),
  );
}

function unboundedGrid(prediction: number[], shown: GridPValues, warnings: Notice[]): Grid {
  const outline = { ...everywhere(prediction.length), volume: () => Infinity, holds: () => true };
  return new Grid(prediction, shown, outline, warnings);
}

/** Lays a grid over `extent`, and widens it until no accepted point is on its edge. */
async function fitGrid(probe: LevelProbe, search: GridSearch, extent?: Extent, units = 0) {
  const { points, directions, fixedAxes } = search;
  const { prediction, work } = probe;
  const halves = prediction.map((center, j) => {
    if (!extent) return WINDOW * directions[j][j];
    const { lower, upper } = extent.outer;
    return extent.flat[j] ? 0 : MARGIN * Math.max(center - lower[j], upper[j] - center);
  });
  const axesAt = (stretch: number) =>
    halves.map((half, j) => axisAround(prediction[j], stretch * half, points));

  const asked = await testGrid(probe, fixedAxes ?? axesAt(1), units);
  work.step(units * (points ** prediction.length - asked.pValues.length));
  const warnings: Notice[] = probe.isInfluential ? [ISLANDS] : [];
  let found = asked;
  if (extent && fixedAxes && (asked.isCut || asked.accepted === 0)) {
    const text = say`The grid ${asked.isCut ? "cuts off" : "misses"} the region, so lower, upper,
      contains and volume come from a grid fitted to it. Leave out ${option("grid.factor")} to get
      that one.`;
    warnings.push(notice("grid-misses-region", text));
    found = await testGrid(probe, axesAt(1));
  }
  for (let round = 1; extent && found.isCut && round <= WIDENINGS; round++) {
    found = await testGrid(probe, axesAt(1.5 ** round));
  }

  const shown = fixedAxes ? asked : found;
  if (extent && !found.isCut)
    return new Grid(prediction, shown, outlineOf(probe, found, extent, warnings), warnings);
  if (search.tooFew.length > 0) return unboundedGrid(prediction, shown, search.tooFew);
  const reason = probe.outside
    ? OUTSIDE
    : probe.exact
      ? LEVERAGE
      : say`the model follows nearly any outcome of the new row. Use ${call("split")} or
        ${call("jackknifePlus")}.`;
  return unboundedGrid(prediction, shown, [notice("high-leverage", say`${UNBOUNDED} ${reason}`)]);
}

/** One step outside the accepted points, or as far as the rays went where that is farther. */
function outlineOf({ exact }: Probe, found: GridTest, extent: Extent, warnings: Notice[]): Outline {
  const { axes, first, last, accepted, alpha } = found;
  const { inner, outer } = extent;
  const bounds = copyBounds(outer);
  // Far islands can stretch the grid until a whole piece of the region lies between its points.
  let isCoarse = accepted === 0 || !extent.accepted.every((point) => nearAccepted(found, point));
  let cell = 1;
  axes.forEach((axis, j) => {
    const step = stepOf(axis);
    cell *= step || outer.upper[j] - outer.lower[j];
    if (accepted === 0 || step === 0) return;
    const [low, high] = [axis[first[j]] - step, axis[last[j]] + step];
    if (low < inner.lower[j]) bounds.lower[j] = low;
    if (high > inner.upper[j]) bounds.upper[j] = high;
    isCoarse ||=
      first[j] === last[j] || inner.lower[j] < low - step || inner.upper[j] > high + step;
  });
  if (isCoarse) warnings.push(COARSE);
  const volume = accepted > 0 && (exact || !isCoarse) ? accepted * cell : boxVolume(bounds);
  return {
    ...bounds,
    volume: () => volume,
    holds: exact
      ? (point) => isAccepted(exact(point), alpha)
      : (point) => isCoarse || nearAccepted(found, point),
  };
}
