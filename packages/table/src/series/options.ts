import {
  describe,
  invalidOption,
  LONGEST_DELAY,
  type Options,
  option,
  PANEL_OPTIONS,
  picked,
  readChoice,
  readFlag,
  readInteger,
  readOptions,
  say,
  type WallClock,
  wallClock,
} from "conformal-core/internal";
import type { Hints } from "../cells/table.js";
import { hintsFor } from "../design/read-data.js";
import { readColumnOptions } from "../fitting/column-options.js";
import { badUsage } from "../refusal.js";
import { QUESTIONS } from "../results/questions.js";
import type { ColumnOptions } from "../schema.js";
import { type Bins, readBins } from "./bins.js";

const COLUMNS = ["y", "x", "id", "time", "categorical", "wide", "na", "decimal", "dateOrder"];
const CALENDAR = ["every", "aggregate", "absent", "timeZone"];

/** The options of `forecast` on records. */
export const SERIES_OPTIONS = [...COLUMNS, ...CALENDAR, "future", ...QUESTIONS, ...PANEL_OPTIONS];

/** Those options, checked. */
export interface SeriesPlan {
  columns: ColumnOptions;
  horizon: number;
  bins?: Bins;
  aggregate?: "sum" | "mean" | "last";
  /** Whether a step that has no row was 0. */
  fillsZeros: boolean;
  zone?: WallClock;
  total: boolean;
  /** The options of `QUESTIONS`, which are checked once the responses are known. */
  asked: Options;
  /** What goes to the forecast on numbers. */
  numeric: Options;
}

export function seriesPlanOf(given: unknown): SeriesPlan {
  const options = readOptions(given, "forecast", SERIES_OPTIONS);
  const { time, timeZone } = options;
  const isParts = Array.isArray(time) && time.every((name) => typeof name === "string");
  const columns = readColumnOptions({ ...options, time: isParts ? undefined : time }, COLUMNS);
  if (isParts) columns.time = time;
  const choice = <T extends string>(name: string, choices: T[]) =>
    options[name] === undefined ? undefined : readChoice(options[name], name, choices);
  const aggregate = choice("aggregate", ["sum", "mean", "last"]);
  const absent = choice("absent", ["gap", "zero"]) ?? (aggregate === "sum" ? "zero" : "gap");
  if (timeZone !== undefined && typeof timeZone !== "string") {
    throw invalidOption("timeZone", `is ${describe(timeZone)}. Use a name such as "Europe/Rome".`);
  }
  const total = readFlag(options.total, "total");

  const { wide, id, x } = columns;
  const firstOf = (names: string[]) => names.find((name) => options[name] !== undefined);
  const [long, timed] = [firstOf(["time", "x", "future"]), firstOf(CALENDAR)];
  if (wide && long) {
    throw badUsage(
      say`${option(long)} is for a table with a row for each step, and ${option("wide", true)} for one with a row for each series. Give one of them.`,
    );
  }
  if (timed && !wide && time === undefined) {
    throw badUsage(say`${option(timed)} needs the time of each row. Add ${option("time")}.`);
  }
  if (total && !wide && id === undefined) {
    throw badUsage(say`${option("total")} sums several series. Add ${option("id")}.`);
  }
  if (options.future !== undefined && x === undefined) {
    throw badUsage(say`${option("future")} holds covariates. Name them in ${option("x")}.`);
  }
  return {
    ...{ columns, aggregate, total, fillsZeros: absent === "zero" },
    horizon: readInteger(options.horizon, "horizon", 1, LONGEST_DELAY),
    bins: options.every === undefined ? undefined : readBins(options.every),
    zone: timeZone === undefined ? undefined : wallClock(timeZone),
    asked: picked(options, QUESTIONS),
    numeric: picked(options, PANEL_OPTIONS),
  };
}

/** Without `time` all the columns are read, since one of them may be the time that was not named. */
export function seriesHints({ columns }: SeriesPlan): Hints {
  return { ...hintsFor("fd", columns), skipsOthers: columns.time !== undefined };
}
