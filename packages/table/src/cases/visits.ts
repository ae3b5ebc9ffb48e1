import { option, say, type Text, usualSchedule } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import { valuesOf } from "../frames/curves.js";
import type { Curves, Frame, Interpret } from "../frames/frame.js";
import { readTimeOption } from "../frames/given.js";
import { badData, badUsage } from "../refusal.js";
import type { ColumnOptions, Schema } from "../schema.js";
import { showTime } from "../times/time-text.js";
import { quote } from "../wording.js";
import { hasResponses, type Reading, type Variable } from "./variable.js";

/** Curves that each have their own times. */
interface Visits {
  /** The times at which a case has any response, in rising order. */
  timesOf(index: number): number[];
  /** Each reads its values at those times, with NaN for a gap. A case with no visit has none. */
  responses: Variable[];
}

/** All the times of such curves. */
export interface Course {
  /** Those to predict. New curves may come without. */
  visits?: Visits;
  /** With `given`, the visits up to that time. */
  first?: Visits;
  /** The times of all of a case's rows, visits or not, at which a covariate that changes is read. */
  rowTimesOf(index: number): number[];
}

export function readCourse(reading: Reading): Course {
  const { frame, schema } = reading;
  const { covariates, responses, curves } = schema;
  const { given, table } = frame;
  const visits =
    frame.curves && hasResponses(reading)
      ? readVisits(frame, frame.curves, responses, option("y"))
      : undefined;
  if (curves?.given !== undefined && !given)
    throw badData(`${table.name} needs the times of the points that are given.`);
  const whole = frame.whole ?? frame.curves;
  const rows = covariates.flatMap(({ name, varies }) =>
    varies && whole ? whole.points(frame.names.require(name, option("x")), () => () => 0) : [],
  );
  return {
    visits,
    first: given && readVisits(frame, given, responses, "the part of each curve that is given"),
    rowTimesOf(index) {
      const times = new Set<number>();
      for (const points of rows) points(index, (time) => times.add(time));
      return rising(times);
    },
  };
}

/** Values that stand at the rising times `from`, at the times `to`. Each holds until the next, and the first also before. */
export function carried(values: readonly number[], from: readonly number[], to: readonly number[]) {
  let at = 0;
  return to.map((time) => {
    while (at + 1 < from.length && from[at + 1] <= time) at++;
    return values[at];
  });
}

/** Reads a covariate that changes at all of a case's row times. It is NaN only where it has no value at all. */
export function changingVariable(
  curves: Curves,
  name: string,
  interpret: Interpret,
  { rowTimesOf }: Course,
): Pick<Variable, "read" | "curve"> {
  const points = curves.points(name, interpret);
  return {
    curve: { grid: [], points, allowsGaps: true },
    read(index) {
      const known = [...valuesOf(points, index)].sort(([a], [b]) => a - b);
      if (known.length === 0) return Number.NaN;
      const [times, values] = [0, 1].map((part) => known.map((point) => point[part]));
      return carried(values, times, rowTimesOf(index));
    },
  };
}

function readVisits(frame: Frame, curves: Curves, wanted: string[], user: Text): Visits {
  const names = wanted.map((name) => frame.names.require(name, user));
  const readers = names.map((name) => curves.points(name));
  const cases = Array.from({ length: frame.count }, (_, index) => {
    const byTime = readers.map((points) => valuesOf(points, index));
    const times = rising(byTime.flatMap((values) => [...values.keys()]));
    return {
      times,
      values: byTime.map((values) => times.map((time) => values.get(time) ?? Number.NaN)),
    };
  });
  return {
    timesOf: (index) => cases[index].times,
    responses: names.map((name, response) => ({
      name,
      texts: [],
      read: (index) => (cases[index].times.length > 0 ? cases[index].values[response] : Number.NaN),
    })),
  };
}

/** The times of the bands where none are asked for, for each response. */
export function usualGrid({ responses }: Schema, visits: readonly number[][]): number[][] {
  const schedules = visits.map((times) => ({ times: Float64Array.from(times), isDated: false }));
  const times = Array.from(usualSchedule(schedules).times);
  return responses.map(() => times);
}

/** The schema whose bands stand at the times `at`, if there are any. */
export function atTimes(schema: Schema, at: ColumnOptions["at"]): Schema {
  const { curves, responses } = schema;
  if (at === undefined) return schema;
  if (!curves?.irregular) {
    throw badUsage(
      say`${option("at")} is for curves that were fitted with ${option("irregular")}. The others have a grid.`,
    );
  }
  if (curves.columns)
    throw badUsage(say`${option("at")} needs times, and the columns are not named for any.`);
  const times = rising(at.map((time) => readTimeOption("at", time, curves)));
  if (curves.given !== undefined && times[0] <= curves.given) {
    throw badUsage(
      say`${option("at")} has ${showTime(times[0], curves.kind)}, but the bands start after `,
      say`${option("given", showTime(curves.given, curves.kind))}. Give later times.`,
    );
  }
  return { ...schema, curves: { ...curves, grid: responses.map(() => times) } };
}

/** Carried from one row to the next, the time would be a poor copy of itself. */
export function checkTimeless({ covariates, curves }: Schema): void {
  const copy = covariates.find(({ name }) => name === curves?.time);
  if (!copy) return;
  throw badData(
    say`${quote(copy.name)} is the time, which ${option("irregular")} always uses. Leave it out of ${option("x")}.`,
  );
}
