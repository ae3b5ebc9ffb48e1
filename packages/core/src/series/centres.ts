// The predictions of one series, from each origin that its bands need. This is the costly part of a
// forecast. It takes and gives plain data, so that it can run on an executor.
import { createTable, rowOf, type Table } from "../data/table.js";
import type { Learner } from "../models/learner.js";
import type { Notes } from "../warning.js";
import { blend } from "./blend.js";
import { modelForecaster, rollForward } from "./forecaster.js";
import { filledResponses } from "./gaps.js";
import { type Pace, partOf } from "./pace.js";
import { ridgeForecaster } from "./ridge.js";
import { Smoothers } from "./smoothing/smoothers.js";
import { firstOrigin, termsFor } from "./terms.js";

/** What all the series of a call share. */
export interface Recipe {
  readonly responses: number;
  readonly horizon: number;
  readonly lags?: number[];
  /** For each level, the fewest origins that could make a tracked band. */
  readonly trackedOrigins: number[];
  /** How many separate paths a backtest has that is not tracked. */
  readonly pastPaths: number;
}

export interface History {
  /** A row for each response, on the scale of its transform. Wild values are gaps. */
  readonly responses: Table;
  readonly known: Table;
  readonly past: Table;
  readonly periods: readonly number[] | undefined;
  /** The first origin that has enough values for a backtest. */
  readonly first: number;
  /** Whether the user's model takes the place of the built-in ones. */
  readonly usesModel: boolean;
}

/** A prediction with the smoothers' view of its errors. */
export interface Outlook {
  readonly centre: Float64Array;
  /** The standard error of each value of `centre`. */
  readonly spread: Float64Array;
  /** For each response: the share of an error that later steps inherit, and the season's length. */
  readonly carry: number[];
  readonly periods: number[];
  /** The fewest values that a response was fitted to. */
  readonly count: number;
}

/** Predictions from every origin since `first`, by fits that are renewed now and then. */
export interface Rolled {
  readonly first: number;
  readonly centres: Table;
  /** For each origin and response: the share of an error that later steps inherit. */
  readonly carries: Table;
  /** For the latest origins and each response: the regression's weight, and its effect on the errors. */
  readonly weights?: Table;
  readonly errorRatios?: Table;
}

export interface Centres {
  readonly rolled?: Rolled;
  /** By origin: the end of the series and, unless it is long enough to track, its `pastOrigins`. */
  readonly outlooks: Map<number, Outlook>;
  readonly notes: Notes;
}

/** Responses inform each other in groups of this size, so that time grows linearly with their number. */
export const RESPONSES_A_RIDGE = 5;

/** The first origin of the rolling fits. */
function rollingStart({ first, usesModel }: History, { horizon, lags }: Recipe): number {
  return Math.max(first, firstOrigin(usesModel ? lags : undefined, horizon));
}

/** Unless something calls for it, the ridge waits until it has the windows to rival the smoothers. */
export function regressionStart(history: History, recipe: Recipe): number {
  const { horizon, lags } = recipe;
  const isCalledFor = history.usesModel || lags || history.known.columns + history.past.columns > 0;
  const wait = isCalledFor
    ? firstOrigin(lags, horizon)
    : Math.max(50, Math.min(20 + 6 * horizon, 100 + 3 * horizon));
  return Math.max(rollingStart(history, recipe), wait);
}

export async function centresOf(
  history: History,
  recipe: Recipe,
  model: Learner | undefined,
  pace: Pace,
): Promise<Centres> {
  const { horizon } = recipe;
  const { rows: size, columns: steps } = history.responses;
  const start = regressionStart(history, recipe);
  const first = rollingStart(history, recipe);
  let rolled: Rolled | undefined;
  let notes: Notes = {};
  const canTrack = recipe.trackedOrigins.map((needed) => steps + 1 - first >= needed);
  if (steps >= start || canTrack.includes(true)) {
    rolled = await rollSmoothers(history, first, horizon, partOf(pace, 0, 2));
  }
  if (rolled && steps >= start) {
    const learner = history.usesModel ? model : undefined;
    const regression = createTable(steps + 1 - start, size * horizon);
    const group = learner ? size : RESPONSES_A_RIDGE;
    const termsAt = termsFor(recipe.lags, horizon, history);
    for (let from = 0; from < size; from += group) {
      const to = Math.min(size, from + group);
      const { values, isSeen } = filledResponses(history.responses, from, to, rolled);
      const series = { values, horizon };
      const forecaster = learner ? modelForecaster(series, learner) : ridgeForecaster(series);
      const part = partOf(partOf(pace, 1, 2), from / group, Math.ceil(size / group));
      const fit = await rollForward(series, forecaster, { first: start, termsAt, isSeen }, part);
      notes = fit.notes;
      for (let i = 0; i < regression.rows; i++) {
        rowOf(regression, i).set(rowOf(fit.predictions, i), from * horizon);
      }
    }
    Object.assign(rolled, blend(history, rolled.centres, regression));
  }
  const origins = [...(canTrack.includes(false) ? pastOrigins(history, recipe) : []), steps];
  const outlooks = new Map(origins.map((t) => [t, outlookAt(history, rolled, t, horizon)]));
  return { rolled, outlooks, notes };
}

export const firstOutlook = (history: History, recipe: Recipe) =>
  history.usesModel ? regressionStart(history, recipe) : history.first;

/** The origins of the latest paths that do not overlap, from the earliest. */
export function pastOrigins(history: History, recipe: Recipe): number[] {
  const { horizon, pastPaths } = recipe;
  const back = (_: unknown, k: number) => history.responses.columns - (pastPaths - k) * horizon;
  return Array.from({ length: pastPaths }, back).filter((t) => t >= firstOutlook(history, recipe));
}

/** The smoothers are fitted at this very origin. Where the regression has a say, the blend stands. */
export function outlookAt(
  { responses, periods }: History,
  rolled: Rolled | undefined,
  origin: number,
  horizon: number,
): Outlook {
  const [centre, spread] = [0, 0].map(() => new Float64Array(responses.rows * horizon));
  const fits = Array.from({ length: responses.rows }, (_, c) => {
    const smoothers = new Smoothers(rowOf(responses, c), origin, periods);
    const errors = smoothers.errors(horizon);
    const latest = (table?: Table) =>
      table?.data[(table.rows - 1 - responses.columns + origin) * responses.rows + c];
    if (rolled && latest(rolled.weights)) {
      const blended = rowOf(rolled.centres, origin - rolled.first);
      centre.set(blended.subarray(c * horizon, (c + 1) * horizon), c * horizon);
    } else smoothers.predict(centre, c * horizon, horizon);
    const ratio = latest(rolled?.errorRatios) ?? 1;
    for (let h = 0; h < horizon; h++) spread[c * horizon + h] = ratio * errors.spread[h];
    return { carry: errors.carry, period: smoothers.period, count: smoothers.count };
  });
  return {
    centre,
    spread,
    carry: fits.map(({ carry }) => carry),
    periods: fits.map(({ period }) => period),
    count: Math.min(...fits.map(({ count }) => count)),
  };
}

/** A fit serves until its values have grown by this share. */
const GROWTH = 0.15;

async function rollSmoothers(history: History, first: number, horizon: number, pace: Pace) {
  const { responses, periods } = history;
  const centres = createTable(responses.columns + 1 - first, responses.rows * horizon);
  const carries = createTable(centres.rows, responses.rows);
  for (let c = 0; c < responses.rows; c++) {
    for (let t = first; t <= responses.columns; ) {
      const smoothers = new Smoothers(rowOf(responses, c), t, periods);
      // On a long series, the search for a period would otherwise take most of the time.
      const wait = Math.max(GROWTH * smoothers.count, Math.min(t / 20, 1000));
      const end = Math.min(responses.columns + 1, t + wait);
      const { carry } = smoothers.errors(horizon);
      do {
        smoothers.predict(centres.data, (t - first) * centres.columns + c * horizon, horizon);
        carries.data[(t - first) * responses.rows + c] = carry;
      } while (++t < end && smoothers.advance(t));
      await pace.reach((c + (t - first) / centres.rows) / responses.rows);
    }
  }
  return { first, centres, carries };
}
