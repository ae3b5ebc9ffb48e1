import { usualSchedule } from "conformal-core/internal";
import { badData, badUsage, checkFormulas, numbersOf, quote } from "conformal-table/internal";
import type { Curves, Frame } from "./frame.js";
import { readTimeFlag } from "./given.js";
import type { Layout } from "./layout.js";
import type { Variable } from "./variables.js";

/** Curves that each have their own times. */
export interface Visits {
  /** The times at which a case has any response, in rising order. */
  timesOf(index: number): number[];
  /** Each reads its values at those times, with NaN for a gap. A case with no visit has none. */
  responses: Variable[];
}

export function readVisits(frame: Frame, curves: Curves, wanted: string[]): Visits {
  const { table } = frame;
  const names = wanted.map((name) => frame.names.require(name, "--y"));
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
export function usualGrid({ responses }: Layout, visits: readonly number[][]): number[][] {
  const schedules = visits.map((times) => ({ times: Float64Array.from(times), isDated: false }));
  const times = Array.from(usualSchedule(schedules).times);
  return responses.map(() => times);
}

/** The layout whose bands stand at the times of --at, if it is given. */
export function atTimes(layout: Layout, at: string[] | undefined): Layout {
  const { curves, responses } = layout;
  if (at === undefined) return layout;
  if (!curves?.irregular) {
    throw badUsage("--at is for curves that were fitted with --irregular. The others have a grid.");
  }
  if (curves.columns) throw badUsage("--at needs times, and the columns are not named for any.");
  const times = [...new Set(at.map((text) => readTimeFlag("--at", text, curves)))];
  times.sort((a, b) => a - b);
  return { ...layout, curves: { ...curves, grid: responses.map(() => times) } };
}

/** A band at any time needs the covariates at any time. */
export function checkConstant({ covariates }: Layout): void {
  const curve = covariates.find(({ varies }) => varies);
  if (!curve) return;
  throw badData(
    `${quote(curve.name)} changes along a curve, but --irregular takes only covariates that are ` +
      "constant. Use its first value, or leave it out of --x.",
  );
}
