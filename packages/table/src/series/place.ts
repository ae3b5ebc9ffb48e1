import { option, say } from "conformal-core/internal";
import { badData } from "../refusal.js";
import { dayMilliseconds as day, hourMilliseconds as hour, showTime } from "../times/time-text.js";
import { count, listed, quote } from "../wording.js";
import { type Calendar, LEEWAY, type Moments, offStep, timesOn } from "./calendar.js";
import type { Readings } from "./readings.js";

export const binAdvice = () =>
  say`To bin the rows, add ${option("every", "day")} or the like, and ${option("aggregate")}.`;

/** The readings of one series, and their times. */
export interface Timed {
  id: string;
  source: Readings;
  readings: number[];
  moments: Moments;
  /** How a message names the series. */
  subject: string;
  /** For each reading that was left out with a partial bin, the start of that bin. */
  partial: number[];
}

/** The readings of a series by their steps. */
export class Placed {
  /** The position of each reading that is used, in the order of time. */
  readonly positions: number[] = [];
  readonly readings: number[] = [];
  /** Readings that were on no step, and ones that were moved to the nearest. */
  readonly strays: number[] = [];
  moved = 0;
  /** The second readings of an hour that a clock showed twice. */
  readonly doubled: number[] = [];
  /** The times that stand for their step but are not its usual one, such as the last weekday of a month. */
  readonly written = new Map<number, number>();

  constructor(
    readonly timed: Timed,
    readonly calendar: Calendar,
    /** Whether its times are of no known zone, and so close that a change of the clocks shows. */
    readonly isNaive: boolean,
  ) {}
}

/** Whether clocks may change at this local time: in a Saturday's or a Sunday's night, in spring or autumn. */
export function mayChangeClocks(time: number, months: "spring" | "autumn"): boolean {
  const date = new Date(time + hour);
  // The south changes in the same months, the other way round.
  const isSeason = { spring: [2, 3, 8, 9], autumn: [2, 3, 9, 10] }[months].includes(
    date.getUTCMonth(),
  );
  return isSeason && date.getUTCDay() === 0 && date.getUTCHours() <= 4;
}

export const timeText = ({ clock }: Readings, reading: number) => {
  const time = clock?.read(reading) ?? 0;
  return clock?.numbers?.toNumber?.(time) ?? showTime(time, clock?.kind ?? "number");
};

/** Finds the step of each reading. Several may share one only under `aggregate`. */
export function place(timed: Timed, calendar: Calendar): Placed {
  const { source, readings, moments, subject } = timed;
  const { plan } = source;
  const { step } = calendar;
  const times = timesOn(calendar, moments);
  const exact = times.map((time) => step.positionOf(time));
  const read = source.clock?.read ?? ((reading: number) => reading);
  const miss = (at: number) => offStep(exact[at]);
  const isNaive = !moments.instants && source.clock?.kind === "date" && step.gap <= hour;
  const placed = new Placed(timed, calendar, isNaive);
  const order = [...readings.keys()].filter((at) => {
    if (!(miss(at) <= LEEWAY)) placed.strays.push(readings[at]);
    return miss(at) <= LEEWAY;
  });
  order.sort(
    (a, b) =>
      Math.round(exact[a]) - Math.round(exact[b]) ||
      (plan.aggregate ? 0 : miss(a) - miss(b)) ||
      read(readings[a]) - read(readings[b]),
  );
  for (const at of order) {
    const [position, reading] = [Math.round(exact[at]), readings[at]];
    if (!plan.aggregate && position === placed.positions.at(-1)) {
      const earlier = placed.readings[placed.readings.length - 1];
      const isAutumn = isNaive && mayChangeClocks(moments.local[at], "autumn");
      const isThird = placed.doubled.some((other) => read(other) === read(reading));
      if (miss(at) > 0 && read(reading) !== read(earlier)) placed.strays.push(reading);
      else if (isAutumn && !isThird && !plan.bins) placed.doubled.push(reading);
      else throw repeated(source, earlier, reading, calendar);
      continue;
    }
    placed.positions.push(position);
    placed.readings.push(reading);
    const isKept =
      miss(at) === 0 && !plan.aggregate && (step.gap >= day || step.cycles.length === 0);
    if (isKept && times[at] !== step.timeAt(position)) placed.written.set(position, times[at]);
    placed.moved += Number(miss(at) > 0);
  }
  if (placed.strays.length > Math.max(1, readings.length / 20)) {
    const [stray] = placed.strays;
    throw badData(
      `${subject} keeps to no step: ${count(placed.strays.length, "time")}, such as ${timeText(source, stray)} on `,
      say`${source.table.place(source.rowOf(stray))}, are off that of ${step.name}. ${binAdvice()}`,
    );
  }
  return placed;
}

function repeated(source: Readings, first: number, second: number, { step }: Calendar) {
  const { table, rowOf, clock } = source;
  const { columns, bins } = source.plan;
  const [early, late] = [timeText(source, first), timeText(source, second)];
  const lacksId = columns.id === undefined && !columns.wide;
  const mayLackHour = lacksId && !bins && clock?.kind === "date" && step.gap === day;
  const fixes = [
    ...(bins ? [] : ["Keep one of them"]),
    say`${bins ? "Add" : "add"} them up with ${option("aggregate", "sum")} (or mean, or last)`,
    ...(lacksId ? [say`name the column that tells the series apart with ${option("id")}`] : []),
    ...(mayLackHour ? [say`add the time of day, as in ${option("time", ["date", "hour"])}`] : []),
  ];
  return badData(
    `${quote(clock?.name ?? "")} is ${early === late ? `${early} twice` : `${early} and ${late} in one step of ${step.name}`}, `,
    `on ${table.lineWord} ${table.line(rowOf(first))} and ${table.place(rowOf(second))}. `,
    say`${listed(fixes, ", or ")}.`,
  );
}
