import type { Cases } from "../cases/cases.js";
import { withNulls } from "../cases/column-rows.js";
import type { Outcome, Variable } from "../cases/variable.js";
import { type Course, carried } from "../cases/visits.js";
import { rising } from "../cells/sequence.js";
import { mapFigures } from "../results/questions.js";
import type { Schema } from "../schema.js";
import type { Region } from "./numeric.js";
// The band of an irregular curve is shown at the schema's times, and tested at the curve's own.

/** The times at which to ask for the band of each case: both of those together. */
export function timesToPredict({ curves }: Schema, cases: Cases): number[][] | undefined {
  if (!curves?.irregular) return undefined;
  const [shown] = curves.grid;
  return cases.map((index) => {
    const own = cases.outcome(index) && cases.times(index);
    return own ? rising([...shown, ...own]) : shown;
  });
}

/**
 * Some cases as `irregular` takes them: each at its first visits, if those are given, and then at its
 * visits or, for a prediction, at the times `asked`, where its responses are withheld.
 */
export function subjectsOf(cases: Cases, design: readonly Variable[], asked?: number[][]) {
  const { first, rowTimesOf } = cases.source.course as Course;
  const subjects = cases.map((index) => {
    const position = cases.positions[index];
    const later = asked?.[index] ?? cases.times(index) ?? [];
    const times = [...(first?.timesOf(position) ?? []), ...later];
    const rowTimes = rowTimesOf(position);
    const known = (variable?: Variable) => [variable?.read(position) ?? []].flat();
    const y = (first?.responses ?? cases.variables.y).map((_, j) => [
      ...known(first?.responses[j]).slice(0, times.length - later.length),
      ...(asked ? later.map(() => Number.NaN) : known(cases.variables.y[j]).slice(0, later.length)),
    ]);
    const x = cases
      .values(design, index)
      .map((value) => (typeof value === "number" ? value : carried(value, rowTimes, times)));
    return { times, x: withNulls(x), y: withNulls(y) };
  });
  return {
    times: subjects.map(({ times }) => times),
    x: subjects.map(({ x }) => x),
    y: asked && !first ? undefined : subjects.map(({ y }) => y),
  };
}

/** The responses of some cases as the methods take them, with their times if each has its own. */
export function responsesOf(known: Cases): { y?: unknown; times?: number[][] } {
  return known.source.course ? subjectsOf(known, []) : { y: known.rows(known.variables.y) };
}

/** Curves that stand at the times `from`, at the times `to`. They are NaN where they have no value. */
function moved(curves: Outcome, from: readonly number[], to: readonly number[]): number[][] {
  const positions = new Map(from.map((time, position) => [time, position]));
  return (curves as number[][]).map((values) =>
    to.map((time) => values[positions.get(time) ?? -1] ?? Number.NaN),
  );
}

export const bandTimes = ({ grid }: Region) => (grid as number[][])[0];

/** What a case's responses are at the times of `band` or, without one, at those of the schema. */
export function outcomeAt({ curves }: Schema, cases: Cases, index: number, band?: Region) {
  const [outcome, times] = [cases.outcome(index), cases.times(index)];
  if (!outcome || !times || !curves) return outcome;
  return moved(outcome, times, band ? bandTimes(band) : curves.grid[0]);
}

/** Whether a region holds the responses of a case; null if they are not known. */
export function holds(region: Region, schema: Schema, cases: Cases, index: number): boolean | null {
  const outcome = outcomeAt(schema, cases, index, region);
  if (!outcome || !schema.curves?.irregular) return outcome && region.contains(outcome);
  const [lower, upper] = [region.lower.flat(), region.upper.flat()];
  return !outcome.flat().some((value, at) => value < lower[at] || value > upper[at]);
}

/** The part of a region that results show. */
export function asShown(region: Region, { curves }: Schema): Region {
  if (!curves?.irregular) return region;
  const shown = (part: Outcome) => moved(part, bandTimes(region), curves.grid[0]);
  return { ...region, ...mapFigures(region, shown) };
}
