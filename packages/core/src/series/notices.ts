import { rowOf } from "../data/table.js";
import { brief, describe, percent, plural, provenPoints } from "../data/wording.js";
import { option, place, say } from "../message.js";
import { type Notice, notice } from "../warning.js";
import { regressionStart } from "./centres.js";
import type { Basis, LevelForecast } from "./panel.js";
import type { Subject } from "./subject.js";
import type { Bands } from "./target.js";

const MOST_NAMED = 5;

const responseOf = ({ responses }: Subject, column: number) =>
  responses > 1 ? place({ argument: "series", column }) : "the series";

/** What is proven of a band, in plain words. `unit` is what counts as one miss. */
export function provenOf(
  { admitted }: Subject,
  { basis, bound }: Bands,
  alpha: number,
  unit: string,
): string {
  if (basis === "model") {
    return "Nothing is proven: the width comes from a model of the errors, which may be wrong.";
  }
  if (basis === "pooled") {
    return (
      `On average over the series, ${percent(1 - alpha)} of ${unit}s stay in their bands, but only if ` +
      "the next errors are like the latest ones. A shock that the series share breaks that."
    );
  }
  const points = provenPoints(bound, alpha);
  const soFar =
    points !== undefined
      ? `So far the share is proven to be within ${points} points of that.`
      : "So far the series is too short for the proof to bound that share.";
  const gaps = admitted.gaps > 0 ? " That counts only the values that were seen." : "";
  const wild = admitted.wild.length > 0 ? " Wild values that recur can keep the share higher." : "";
  return `Nothing is proven of any one band. In the long run, ${percent(alpha)} of ${unit}s leave theirs. ${soFar}${gaps}${wild}`;
}

export const PROVEN_OF_ANSWERS: Record<Basis, string> = {
  tracked:
    "Nothing is proven of the quantiles and chances, which follow the series' own past errors.",
  pooled:
    "Quantiles and chances hold on the same terms, a step at a time, except in the far tails and for rare sales.",
  model: "The same goes for the quantiles and chances.",
};

/** The responses that have had one value throughout. */
export function constantNotices(subject: Subject): Notice[] {
  return [...subject.transforms.keys()]
    .filter((column) => subject.isConstantAt(subject.steps, column))
    .map((column) =>
      notice(
        "constant-history",
        say`Every value of ${responseOf(subject, column)} is the same, so its past cannot tell how far
          it may move. Do not take the narrow band for certainty.`,
        { column },
      ),
    );
}

/** What holds at every level. */
export function seriesNotices(subject: Subject): Notice[] {
  const { admitted, steps, horizon, responses, recipe } = subject;
  const { given, history, wild } = admitted;
  const notices = wild.slice(-MOST_NAMED).map(({ row, column }) => {
    const value = given.values.data[row * responses + column];
    return notice(
      "wild-value",
      say`${place({ argument: "series", row, column })} is ${value}, far from all the other values. No
        fit has used it. If it is right, the band does not allow for another like it.`,
      { row, step: (given.start ?? 0) + row, column, value },
    );
  });
  if (wild.length > MOST_NAMED) {
    const count = wild.length - MOST_NAMED;
    const text = `No fit has used ${plural(count, "earlier wild value")} either.`;
    notices.push(notice("more-wild-values", text, { count }));
  }
  notices.push(...constantNotices(subject));
  for (let column = 0; column < responses; column++) {
    const y = rowOf(admitted.outcomes, column);
    let count = 0;
    while (Number.isNaN(y[steps - 1 - count])) count++;
    if (count < horizon) continue;
    const text = say`The last ${plural(count, "step")} of ${responseOf(subject, column)}
      ${count === 1 ? "has" : "have"} no value, so the forecast rests on older ones, and the band may be too narrow.`;
    notices.push(notice("stale-history", text, { column, count }));
  }
  const needed = regressionStart(history, recipe) + horizon;

  const hasTerms = recipe.lags || history.known.columns + history.past.columns > 0;
  const unknown = history.known.data.subarray(steps * history.known.columns).filter(Number.isNaN);
  if (hasTerms && !history.usesModel && steps < needed) {
    const text = say`The forecast makes no use of ${option(recipe.lags ? "lags" : "x")}: a regression
      needs ${plural(needed, "step")} to be fitted and tested, and there are ${steps}.`;
    notices.push(notice("unused-terms", text, { needed }));
  } else if (unknown.length > 0) {
    const text = say`${option("x")} lacks ${plural(unknown.length, "value")} for the steps to come. Recent
      means stand in, so the band may be too narrow.`;
    notices.push(notice("unknown-covariates", text, { count: unknown.length }));
  }
  return [...notices, ...Object.values(subject.centres.notes)];
}

/** What the basis and the backtest of one level give cause to doubt. */
export function levelNotices(
  subject: Subject,
  level: Omit<LevelForecast, "proven" | "region" | "notices">,
  unit: string,
): Notice[] {
  const { alpha, basis, backtest, derived = {} } = level;
  const notices: Notice[] = [];
  const { missRate, byResponse } = backtest;
  if (basis === "model") {
    const { count } = subject.outlookAt(subject.steps);
    const text = say`The band is rough: ${plural(count, "value")} are too few to test it at
      ${option("alpha")} ${alpha}, so it rests on a model, and nothing is proven. Add data, or lower
      ${option("horizon")}.`;
    notices.push(notice("unproven-band", text, { alpha, count }));
  } else if (basis === "tracked" && missRate > 1.5 * alpha) {
    // Neighbouring paths miss together, so only those that do not overlap count as trials.
    const paths = Math.ceil(backtest.origins.length / subject.horizon);
    const isChance = missRate < alpha + 2 * Math.sqrt((alpha * (1 - alpha)) / paths);
    const doubt = isChance
      ? `, though over only ${plural(paths, "separate path")} that may be chance`
      : "";
    const text = say`The backtest missed ${(100 * missRate).toFixed(1)}% of its ${unit}s, well over
      ${option("alpha")} ${alpha}${doubt}. The band may be too narrow. If the errors grow with the series,
      try ${option("transform", "log")}.`;
    notices.push(notice("backtest-missed", text, { alpha, missRate }));
  }
  for (const [name, own] of Object.entries(derived)) {
    if (own.basis !== "model" || basis === "model") continue;
    const text = say`The interval for ${describe(name)} is rough: too few past paths are whole to test
      it at ${option("alpha")} ${alpha}. Unlike the band, it rests on a model, and nothing is proven.`;
    notices.push(notice("unproven-band", text, { alpha, derived: name }));
  }
  byResponse.forEach(({ mae, baselineMae }, column) => {
    // A difference that the message could not show is none.
    if (!(brief(mae) > brief(baselineMae)) || subject.isConstantAt(subject.steps, column)) return;
    const text = say`In the backtest of ${responseOf(subject, column)}, the forecast erred by
      ${brief(mae)} on average, and repeating the latest values by only ${brief(baselineMae)}.`;
    notices.push(notice("worse-than-naive", text, { alpha, column, mae, baselineMae }));
  });
  return notices;
}
