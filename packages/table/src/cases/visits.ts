import { option, say, usualSchedule } from "conformal-core/internal";
import { checkFormulas } from "../cells/formula-errors.js";
import { numbersOf } from "../cells/numbers.js";
import type { Curves, Frame } from "../frames/frame.js";
import { readTimeOption } from "../frames/given.js";
import { badData, badUsage } from "../refusal.js";
import type { ColumnOptions, Schema } from "../schema.js";
import { quote } from "../wording.js";
import type { Variable } from "./variable.js";
/** Curves that each have their own times. */
export interface Visits {
  /** The times at which a case has any response, in rising order. */
  timesOf(index: number): number[];
  /** Each reads its values at those times, with NaN for a gap. A case with no visit has none. */
  responses: Variable[];
}

export function readVisits(frame: Frame, curves: Curves, wanted: string[]): Visits {
  const { table } = frame;
  const names = wanted.map((name) => frame.names.require(name, option("y")));
  const readers = names.map((name) => {
    const whole = table.column(name);
    if (whole) checkFormulas(table, whole);
    return curves.points(name, (column) => numbersOf(table, column));
  });
  const cases = Array.from({ length: frame.count }, (_, index) => {
    const byTime = readers.map((points) => {
      const values = new Map<number, number>();
      points(index, (time, value) => Number.isNaN(value) || values.set(time, value));
      return values;
    });
    const times = [...new Set(byTime.flatMap((values) => [...values.keys()]))].sort(
      (a, b) => a - b,
    );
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
  const times = [...new Set(at.map((time) => readTimeOption("at", time, curves)))];
  times.sort((a, b) => a - b);
  return { ...schema, curves: { ...curves, grid: responses.map(() => times) } };
}

/** A band at any time needs the covariates at any time. */
export function checkConstant({ covariates }: Schema): void {
  const curve = covariates.find(({ varies }) => varies);
  if (!curve) return;
  throw badData(
    say`${quote(curve.name)} changes along a curve, but ${option("irregular")} takes only covariates that are `,
    say`constant. Use its first value, or leave it out of ${option("x")}.`,
  );
}
