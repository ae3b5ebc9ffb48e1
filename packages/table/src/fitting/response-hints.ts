import type { Limits } from "conformal-core";
import { type Notice, notice, option, say, skewnessOf } from "conformal-core/internal";
import { listOf, rangeOf } from "../design/design.js";
import type { Ends } from "../results/results.js";
import { list, quote } from "../wording.js";
import type { Study } from "./study.js";

/** The exponential distribution has 2, and a Poisson count with mean 1 has 1. */
const STRONG_SKEW = 1.5;

/** Enough to judge a skew or to meet a negative bound, and cheap on a million rows. */
const MOST_ROWS = 20_000;

/** Names the options that would keep the bounds of a response that is never negative above zero. */
export function responseHints(
  levels: readonly { entry(index: number): Ends }[],
  count: number,
  study: Study | undefined,
): Notice[] {
  if (!study) return [];
  const { schema, known, steps } = study;
  const [{ options }] = steps;
  const { responses } = schema;
  const hasNegativeBound = responses.map(() => false);
  for (const level of levels) {
    for (let index = 0; index < Math.min(count, MOST_ROWS); index++) {
      for (const [at, ends] of level.entry(index).lower.entries()) {
        hasNegativeBound[at] ||= listOf(ends).some((end) => end < 0 && end > -Infinity);
      }
    }
  }
  const isLimited = (options.limits as Limits | undefined)?.lower !== undefined;
  if (!hasNegativeBound.includes(true) || isLimited) return [];

  const { y, predicted = [], lower = [] } = known.variables;
  const least = y.map((variable) => rangeOf(variable, known).least);
  const affected = [...responses.keys()].filter((at) => hasNegativeBound[at] && least[at] >= 0);
  if (affected.length === 0) return [];
  const each = <T extends string | number | null>(value: (at: number) => T) => {
    const values = responses.map((_, at) => value(at));
    return new Set(values).size === 1 ? (values[0] ?? undefined) : values;
  };
  const subject = (ats: number[]) =>
    `${list(ats.map((at) => quote(responses[at])))} ${ats.length > 1 ? "are" : "is"}`;
  const zeros = option(
    "limits.lower",
    each((at) => (least[at] >= 0 ? 0 : null)),
  );
  const hints = [
    notice(
      "never-negative",
      say`${subject(affected)} never negative, yet a lower bound is. If no outcome can be, add ${zeros}.`,
    ),
  ];

  // A trained model's output is transformed too, so it must lie in the domain as well.
  const floor = least.map((value, at) => {
    const given = predicted[at] ?? lower[at];
    return given ? Math.min(value, rangeOf(given, known).least) : value;
  });
  const sample = known.positions.subarray(0, MOST_ROWS);
  const skewed = affected.filter(
    (at) =>
      floor[at] > -1 &&
      skewnessOf(new Float64Array(Array.from(sample, y[at].read).flat().filter(Number.isFinite))) >
        STRONG_SKEW,
  );
  if (skewed.length === 0 || options.transform) return hints;
  const transform = each((at) => (!skewed.includes(at) ? "none" : floor[at] > 0 ? "log" : "log1p"));
  const text = say`${subject(skewed)} strongly skewed, so ${option("transform", transform)} may give smaller regions.`;
  return [...hints, notice("skewed", text)];
}
