import { call, joined, type Notice, notice, say, sum } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { timeUnits } from "../cases/covariates.js";
import type { Variable } from "../cases/variable.js";
import type { Covariate, Cycles, Schema } from "../schema.js";
import { dayMilliseconds, type TimeKind } from "../times/time-text.js";
import { quote } from "../wording.js";
import { listOf, weekdayAt } from "./design.js";
import { levelEffects } from "./level-effects.js";

const YEAR = 365.2425;
/** Fewer cases than this say too little of each day of the week, or of a second harmonic. */
const FEWEST = { weekdays: 28, secondHarmonic: 100 };

/** The places in the day, the week and the year that the times of some cases can tell apart. */
export function learnCycles(
  { kind }: Covariate,
  { read }: Variable,
  cases: Cases,
): Cycles | undefined {
  const all = Array.from(cases.positions, read).flat();
  const times = Float64Array.from(new Set(all)).filter(Number.isFinite).sort();
  const span = times[times.length - 1] - times[0];
  const day = dayMilliseconds / timeUnits[kind as TimeKind];
  const distinct = (place: (time: number) => number) => [...new Set(times.map(place))].sort();
  const date = (time: number) => new Date(time * dayMilliseconds);
  const harmonics = (period: number, places: number) =>
    places < 3
      ? []
      : places > 4 && cases.count >= FEWEST.secondHarmonic
        ? [period, period / 2]
        : [period];

  const minutes = distinct((time) => Math.round((1440 * (time % day)) / day)).length;
  const periods = kind === "clock" || span > 1 ? harmonics(day, minutes) : [];
  let weekdays: number[] = [];
  if (kind === "date") {
    if (span >= YEAR - 31)
      periods.push(...harmonics(YEAR, distinct((time) => date(time).getUTCMonth()).length));
    // The first days of months, or their last, fall on any weekday, which then means nothing.
    const isMonthly = distinct((time) => date(time).getUTCDate()).length <= 4;
    if (span >= 14 && !isMonthly && cases.count >= FEWEST.weekdays)
      weekdays = distinct(weekdayAt).slice(1);
  }
  return periods.length + weekdays.length > 0 ? { periods, weekdays } : undefined;
}

/** The F of six and many degrees of freedom passes this once in a thousand times. */
const CLEAR_F = 3.8;

/** Warns where a `plain` date hides a weekly cycle of the first response that no category can stand for. */
export function weeklyWarnings({ covariates, responses }: Schema, known: Cases): Notice[] {
  const column = covariates.findIndex(({ kind, varies }) => kind === "date" && !varies);
  if (column < 0 || covariates.some(({ levels }) => levels?.length === 7)) return [];
  const cases = known.slice(0, 20_000);
  const { x, y } = cases.variables;
  const days = Int32Array.from(cases.positions, (at) => weekdayAt(Number(x[column].read(at))));
  const values = cases.map((index) => sum(listOf(cases.values(y, index)[0])));
  const { ratio } = levelEffects(values, days, 7, new Uint8Array(days.length));
  if (!(ratio > CLEAR_F) || cases.count < FEWEST.weekdays) return [];
  const { name } = covariates[column];
  const text = joined(
    `${quote(responses[0])} follows a weekly cycle, but ${quote(name)} counts only as a number of days. `,
    say`Add a column for the day of the week, or use ${call("fit")}, which finds it.`,
  );
  return [notice("weekly-cycle", text, { column: name })];
}
