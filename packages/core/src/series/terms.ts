import { invalidOption, readInteger } from "../data/check-options.js";
import { isList } from "../data/read.js";
import { filledCovariates } from "./gaps.js";
import type { Terms } from "./windows.js";

const LONGEST_RUN = 100;
const LONGEST_LAG = 100_000;
/** A year of days lies too far back: its lags would cost a year of training windows. */
const isYear = (cycle: number) => !Number.isInteger(Math.round(cycle * 1e6) / 1e6) && cycle > 60;

/** The lags that the user chose, in rising order. */
export function readLags(value: unknown): number[] | undefined {
  if (value === undefined) return undefined;
  if (!isList(value)) return upTo(readInteger(value, "lags", 1, LONGEST_LAG));
  if (value.length === 0) throw invalidOption("lags", "is empty. List some, or leave it out.");
  return rising(Array.from(value, (lag, i) => readInteger(lag, `lags[${i}]`, 1, LONGEST_LAG)));
}

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i + 1);
const rising = (lags: number[]) => [...new Set(lags)].sort((a, b) => a - b);

/**
 * The latest values, and those one cycle before each step of the horizon. Without a calendar, seven
 * horizons stand in for a cycle, which is a week wherever the horizon is a day.
 */
function usualLags(horizon: number, cycles: readonly number[]): number[] {
  const known = cycles.filter((cycle) => !isYear(cycle)).map(Math.round);
  const seasons = known.length > 0 ? known : [7 * horizon];
  const run = (count: number) => upTo(Math.min(count, LONGEST_RUN));
  const before = (season: number) => run(horizon + 1).map((step) => season + 2 - step);
  const latest = run(Math.max(28, 2 * horizon, seasons[0] + 1));
  return rising([...latest, ...seasons.flatMap(before)]).filter((lag) => lag >= 1);
}

type Covariates = Pick<Terms, "known" | "past"> & { periods?: readonly number[] };

/**
 * The terms of a fit at origin t. They depend on t and not on the length of the series, so that
 * later values change no earlier band. A lag or a cycle joins once the past is long enough to fit it.
 */
export function termsFor(chosen: number[] | undefined, horizon: number, history: Covariates) {
  const { periods: cycles = [], known, past } = history;
  const usual = chosen ?? usualLags(horizon, cycles);
  return (t: number): Terms => ({
    lags: chosen ?? usual.filter((lag) => lag <= (t - horizon) / 2),
    waves: cycles
      .filter((cycle) => t >= 2 * cycle)
      .flatMap((cycle) =>
        upTo(Math.min(Math.floor(cycle / 2), isYear(cycle) ? 3 : 6)).map((k) => cycle / k),
      ),
    known: filledCovariates(known, t + horizon),
    past: filledCovariates(past, t),
  });
}

/** The first origin with a few complete windows to fit on. */
export function firstOrigin(chosen: number[] | undefined, horizon: number): number {
  return (chosen?.at(-1) ?? 5) + horizon + 5;
}
