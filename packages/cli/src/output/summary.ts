import { factsAt } from "conformal-core/internal";
import {
  count,
  dashed,
  grouped,
  inWords,
  list,
  percent,
  provenPercent,
  showTime,
} from "conformal-table/internal";
import type { Forecast } from "../analysis/forecast.js";
import { levelsOf } from "../analysis/levels.js";
import { isSequential } from "../analysis/methods.js";
import { isTracker, type Predictor, type Tracker } from "../analysis/twin.js";
import type { Cases } from "../cases/cases.js";
import { flushNotes } from "../cases/file-flags.js";
import type { Layout } from "../cases/layout.js";
import { log } from "../terminal/log.js";
import { choiceFacts } from "./choice-facts.js";
import { dataSetFacts, responseFacts } from "./response-facts.js";

/** Labelled lines that say what was done, for standard error and for the report. */
export type Facts = Record<string, string>;

/** What a guarantee means with --groups. */
export const overGroups =
  "an average over groups, so the rows of large groups may be covered less often";

export function sayFacts(facts: Facts): void {
  flushNotes();
  for (const [label, text] of Object.entries(facts)) log(`${`${label}:`.padEnd(12)}${text}`);
}

export function sayWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) log(`Warning: ${warning}`);
}

export function visitFacts({ times }: Cases): Facts {
  if (!times) return {};
  const counts = Int32Array.from(times, ({ length }) => length).sort();
  const each = [...new Set([counts[0], counts[counts.length - 1]])].join(" to ");
  return {
    Visits: `${grouped(counts.reduce((sum, visits) => sum + visits))}, ${each} for each curve`,
  };
}

export function layoutFacts(layout: Layout): Facts {
  const { responses, covariates, curves, predicted, scale, lower, upper, strata, weights, groups } =
    layout;
  const own = covariates.filter(({ point }) => !point);
  const described = own.map(({ name, kind, levels, varies }) => {
    const notes = [
      levels && count(levels.length, "category", "categories"),
      kind === "date" && "in days",
      kind === "clock" && "in hours",
      varies && "a curve",
    ].filter(Boolean);
    return notes.length > 0 ? `${name} (${notes.join(", ")})` : name;
  });
  const times = [...new Set(curves?.grid.flat())].sort((a, b) => a - b);
  const facts = {
    Responses: list(responses, 50),
    Points:
      curves &&
      `${times.length}, from ${showTime(times[0], curves.kind)} to ${showTime(times[times.length - 1], curves.kind)}`,
    Given:
      curves?.given === undefined
        ? undefined
        : `${count(covariates.length - own.length, "point")}, up to ${showTime(curves.given, curves.kind)}`,
    Covariates: predicted || lower ? undefined : list(described, 50) || "none",
    Predicted: predicted && list(predicted),
    Scale: scale && list(scale),
    Quantiles: lower && upper && `${list(lower)} to ${list(upper)}`,
    Strata: strata,
    Weights: weights,
    Groups: groups,
  };
  return Object.fromEntries(
    Object.entries(facts).filter(([, text]) => text !== undefined),
  ) as Facts;
}

/** What a bound on the miss rate adds to a sentence. One that excludes no rate adds nothing. */
export function provenGap(bound: number, alpha: number): string {
  if (!(bound < Math.max(alpha, 1 - alpha))) return "";
  return `; proven to be within ${Math.ceil(1000 * bound) / 10} points of ${percent(alpha)}`;
}

export function predictorFacts(
  predictor: Predictor | Tracker,
  layout: Layout,
  alphas = [predictor.alpha],
): Facts {
  const { curves, strata, groups, weights, predicted, lower, partial } = layout;
  const { method, alpha, seed } = predictor;
  const proven = alphas.map((level) => factsAt(predictor, level).guarantee ?? 0);
  const Method = `${dashed(method)}, alpha ${inWords(alphas.map(String))}${seed === undefined ? "" : `, seed ${seed}`}`;
  if (isTracker(predictor)) {
    const { missRate, steps, missRateBound } = predictor;
    return {
      Method: predictor.delay > 1 ? `${Method}, ${count(predictor.delay, "step")} ahead` : Method,
      ...responseFacts(predictor),
      Guarantee: "none for any one step",
      Missed: `${percent(missRate)} of ${count(steps, "step")}${provenGap(missRateBound, alpha)}`,
    };
  }
  const chosen = choiceFacts(predictor.choices, layout);
  if (proven.every((share) => share <= 0))
    return { Method, ...chosen, ...responseFacts(predictor), Guarantee: "none" };
  const subject = curves?.irregular
    ? "all the visits of a new curve lie in its band"
    : curves
      ? "a new curve lies wholly in its band"
      : "a new row lies in its region";
  const conditions = [
    curves?.irregular && "it is seen at times like the others'",
    partial && "responses are missing for reasons unrelated to the data",
    groups && "its group is new",
    weights && "the weights are the true density ratio of new to fitted covariates",
    (predicted || lower) && `the model was trained on other ${curves ? "curves" : "rows"}`,
  ].filter(Boolean);
  const scope = `${strata ? ", within each stratum" : ""}${conditions.length > 0 ? `, if ${conditions.join(" and ")}` : ""}`;
  return {
    Method,
    ...chosen,
    ...responseFacts(predictor),
    Guarantee: `${subject} with probability at least ${inWords(proven.map(provenPercent))}${scope}${groups ? `. This is ${overGroups}` : ""}`,
    ...dataSetFacts(predictor, alphas, Boolean(strata)),
  };
}

export function forecastFacts(forecast: Forecast, description: string): Facts {
  const { cases, entries, layout, predictor, areFitted, isRound } = forecast;
  const label = layout.curves ? "Bands" : "Regions";
  const tallies = levelsOf(forecast).map((level) => {
    let [tried, covered] = [0, 0];
    for (const entry of level.entries) {
      tried += Number(entry.covered !== null);
      covered += Number(entry.covered);
    }
    return { tried, covered: `${covered}` };
  });
  const [{ tried }] = tallies;
  const showsCoverage = tried > 0 && !areFitted && !isSequential(predictor.method);
  return {
    [label]: `${grouped(entries.length)}, for ${description}`,
    ...(isRound && { Shape: "ellipsoids; lower and upper give the box around each" }),
    ...(showsCoverage && {
      Covered: `${inWords(tallies.map(({ covered }) => covered))} of ${count(tried, cases.origin.noun)} with known responses`,
    }),
  };
}
