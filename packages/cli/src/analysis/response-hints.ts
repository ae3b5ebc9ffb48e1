import { list, quote } from "conformal-table/internal";
import type { Cases } from "../cases/cases.js";
import { rowsBehind } from "../cases/lazy-list.js";
import type { Flags } from "../flags.js";
import type { Forecast } from "./forecast.js";
import { levelsOf } from "./levels.js";

/** The exponential distribution has 2, and a Poisson count with mean 1 has 1. */
const STRONG_SKEW = 1.5;

/** Enough to judge a skew or to meet a negative bound, and cheap on a million rows. */
const MOST_ROWS = 20_000;

/** Names the flags that would keep the bounds of a response that is never negative above zero. */
export function responseHints(forecast: Forecast, known: Cases, flags: Flags): string[] {
  const { responses } = forecast.layout;
  const entries = levelsOf(forecast).flatMap((level) => level.entries.slice(0, MOST_ROWS));
  const isNegative = (value: number) => value < 0 && value > -Infinity;
  const hasNegativeBound = responses.map((_, at) =>
    entries.some(({ lower }) => [lower[at]].flat().some(isNegative)),
  );
  if (!hasNegativeBound.includes(true) || flags.min) return [];

  const least = leastOf(known.y, responses.length);
  const affected = [...responses.keys()].filter((at) => hasNegativeBound[at] && least[at] >= 0);
  if (affected.length === 0) return [];
  const each = (value: (at: number) => string) => {
    const values = responses.map((_, at) => value(at));
    return new Set(values).size === 1 ? values[0] : values.join(",");
  };
  const subject = (ats: number[]) =>
    `${list(ats.map((at) => quote(responses[at])))} ${ats.length > 1 ? "are" : "is"}`;
  const hints = [
    `${subject(affected)} never negative, yet a lower bound is. If no outcome can be, add ` +
      `--min ${each((at) => (least[at] >= 0 ? "0" : "none"))}.`,
  ];

  // A trained model's output is transformed too, so it must lie in the domain as well.
  const given = [known.predicted, known.lower].flatMap((part) =>
    part ? [leastOf(part, responses.length)] : [],
  );
  const floor = least.map((value, at) => Math.min(value, ...given.map((each) => each[at])));
  const sample = known.y.slice(0, MOST_ROWS);
  const skewed = affected.filter(
    (at) =>
      floor[at] > -1 &&
      skewnessOf(sample.flatMap((y) => y?.[at] ?? []).filter(Number.isFinite)) > STRONG_SKEW,
  );
  if (skewed.length === 0 || flags.transform) return hints;
  const transform = each((at) => (!skewed.includes(at) ? "none" : floor[at] > 0 ? "log" : "log1p"));
  return [
    ...hints,
    `${subject(skewed)} strongly skewed, so --transform ${transform} may give smaller regions.`,
  ];
}

/** The least value of each response. */
function leastOf(outcomes: Cases["y"], responses: number): number[] {
  const rows = rowsBehind(outcomes);
  if (rows) return rows.least();
  const least = new Array<number>(responses).fill(Infinity);
  for (const outcome of outcomes) {
    for (let at = 0; outcome && at < responses; at++) {
      const values = outcome[at];
      // A gap is NaN, and is never less.
      for (const value of typeof values === "number" ? [values] : (values ?? [])) {
        if (value < least[at]) least[at] = value;
      }
    }
  }
  return least;
}

function skewnessOf(values: number[]): number {
  const meanOf = (term: (value: number) => number) =>
    values.reduce((sum, value) => sum + term(value), 0) / values.length;
  const mean = meanOf((value) => value);
  return meanOf((value) => (value - mean) ** 3) / meanOf((value) => (value - mean) ** 2) ** 1.5;
}
