import type { Cases, Outcome } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";
import type { Region } from "./twin.js";

// The band of an irregular curve is shown at the layout's times, and tested at the curve's own.

/** The times at which to ask for the band of each case: both of those together. */
export function timesToPredict({ curves }: Layout, { y, times }: Cases): number[][] | undefined {
  if (!curves?.irregular) return undefined;
  const [shown] = curves.grid;
  return y.map((outcome, index) =>
    outcome && times ? [...new Set([...shown, ...times[index]])].sort((a, b) => a - b) : shown,
  );
}

/** Curves that stand at the times `from`, at the times `to`. They are NaN where they have no value. */
function moved(curves: Outcome, from: readonly number[], to: readonly number[]): number[][] {
  const positions = new Map(from.map((time, position) => [time, position]));
  return (curves as number[][]).map((values) =>
    to.map((time) => values[positions.get(time) ?? -1] ?? Number.NaN),
  );
}

const timesOf = ({ grid }: Region) => (grid as number[][])[0];

/** What a case's responses are at the times of `band` or, without one, at those of the layout. */
export function outcomeAt({ curves }: Layout, { y, times }: Cases, index: number, band?: Region) {
  const outcome = y[index];
  if (!outcome || !times || !curves) return outcome;
  return moved(outcome, times[index], band ? timesOf(band) : curves.grid[0]);
}

/** Whether a region holds the responses of a case; null if they are not known. */
export function holds(region: Region, layout: Layout, cases: Cases, index: number): boolean | null {
  const outcome = outcomeAt(layout, cases, index, region);
  if (!outcome || !cases.times) return outcome && region.contains(outcome);
  const [lower, upper] = [region.lower.flat(), region.upper.flat()];
  return !outcome.flat().some((value, at) => value < lower[at] || value > upper[at]);
}

/** The part of a region that the output shows. */
export function asShown(region: Region, { curves }: Layout): Region {
  if (!curves?.irregular) return region;
  const shown = (part: Outcome) => moved(part, timesOf(region), curves.grid[0]);
  const { prediction, lower, upper } = region;
  return { ...region, prediction: shown(prediction), lower: shown(lower), upper: shown(upper) };
}
