import type { Distribution, MethodName } from "conformal-core";
import { call, isList, type Options, option, type Questions, say } from "conformal-core/internal";
import { mapOutcome, type Outcome } from "../cases/variable.js";
import { byName } from "../cells/by-response.js";
import { badUsage } from "../refusal.js";
import { type Answers, mapValues, QUESTIONS, readQuestions } from "../results/questions.js";
import type { Schema } from "../schema.js";
import { type OutcomeDistributions, type Predictor, type Region, takes } from "./numeric.js";

export const ASKED = ["pointwise", "derive", ...QUESTIONS];

/** What one call asks beside the usual regions. */
export interface Asked {
  /** For the predictor's own `predict`. */
  readonly options?: Options;
  readonly questions?: Questions;
  readonly keepsDistributions?: boolean;
}

/** `subject` is an option's name, or undefined for a distribution. */
export function checkAnswers(method: MethodName, subject?: string): void {
  if (takes(method, "pointwise")) return;
  throw badUsage(
    say`${subject ? option(subject) : "A distribution"} needs one set of calibration rows on one grid, which
      ${call(method)} does not have. It is for ${option("method", "auto")}, ${call("split")} or ${call("calibrate")}.`,
  );
}

export function readAsked(given: Options, method: MethodName, { responses }: Schema): Asked {
  const { pointwise, derive } = given;
  const name = ASKED.find((each) => given[each] !== undefined && given[each] !== false);
  if (name) checkAnswers(method, name);
  return { options: { pointwise, derive }, questions: readQuestions(given, responses) };
}

/** Gives a region, and each of its derived numbers, the answers from their distributions. */
export function answer(region: Region, all: OutcomeDistributions, asked: Asked): void {
  const { questions, keepsDistributions } = asked;
  if (keepsDistributions) region.distributions = all;
  if (!questions) return;
  Object.assign(region, answersOf(all, questions));
  for (const [name, own] of Object.entries(all.derived ?? {})) {
    // Thresholds that differ by response say nothing of a number that sums the responses up.
    const [above, below] = [questions.above, questions.below].map((thresholds) =>
      own.length < all.length && new Set(thresholds).size > 1 ? undefined : thresholds,
    );
    Object.assign(region.derived?.[name] ?? {}, answersOf(own, { ...questions, above, below }));
  }
}

function answersOf(all: (Distribution | Distribution[])[], questions: Questions): Answers<Outcome> {
  const { quantiles, above, below } = questions;
  const byLevel = quantiles?.map((p) => [p, mapOutcome(all, (own) => own.quantile(p))]);
  return {
    ...(byLevel && { quantiles: Object.fromEntries(byLevel) }),
    ...(above && { above: mapOutcome(all, (own, at) => own.above(above[at])) }),
    ...(below && { below: mapOutcome(all, (own, at) => own.below(below[at])) }),
  };
}

/** By the names of the responses; undefined for a method, or a saved file, that has none. */
export function accuracyOf({ schema, predictor }: { schema: Schema; predictor: object }) {
  const { accuracy } = predictor as Predictor;
  return accuracy && byName(schema.responses, accuracy);
}

/** The user's own functions of a row get its responses by name, as well as by position. */
export function byNames(derive: unknown, { responses, curves }: Schema): unknown {
  if (curves || typeof derive !== "object" || derive === null || isList(derive)) return derive;
  const named = (values: number[]) => {
    const entries = responses.map((name, at) => [name, values[at]] as const);
    return Object.assign(values, Object.fromEntries(entries.filter(([name]) => !(name in values))));
  };
  return mapValues(derive as Options, (own) =>
    typeof own === "function" ? (values: number[]) => own(named([...values])) : own,
  );
}
