import type { PredictorFacts } from "conformal-core";
import { coverageGivenData, internalsOf } from "conformal-core/internal";
import { inWords, percent } from "conformal-table/internal";

/** The limits, transforms and sides in force, which a saved predictor brings with it. */
export function responseFacts(predictor: PredictorFacts): Record<string, string> {
  const { limits, transform, side } = internalsOf(predictor)?.context.settings ?? {};
  const ends = (word: string, values: number[] = []) =>
    values.some(Number.isFinite)
      ? [`${word} ${values.map((value) => (Number.isFinite(value) ? value : "none")).join(", ")}`]
      : [];
  return {
    ...(limits && {
      Limits: [...ends("at least", limits.lower), ...ends("at most", limits.upper)].join("; "),
    }),
    ...(transform && {
      Transform: `${transform.join(", ")}; results are in the responses' own units`,
    }),
    ...(side && { Side: side.join(", ") }),
  };
}

/** What is known of the coverage that this one data set gives, as against the average over all. */
export function dataSetFacts(
  predictor: PredictorFacts,
  alphas: number[],
  hasStrata: boolean,
): Record<string, string> {
  const known = alphas.map((alpha) => coverageGivenData(predictor, alpha));
  const [{ delta }] = known;
  if (delta) {
    const levels = inWords(alphas.map((alpha) => percent(1 - alpha)));
    const scope = hasStrata ? ", for each stratum on its own" : "";
    return {
      "Your data": `coverage is at least ${levels} for all but ${percent(delta)} of data sets${scope}`,
    };
  }
  const ranges = known.flatMap(({ range }) =>
    range ? [`${Math.floor(1000 * range[0]) / 10}% to ${Math.ceil(1000 * range[1]) / 10}%`] : [],
  );
  if (ranges.length < alphas.length) return {};
  const scope = hasStrata ? " in the smallest stratum" : "";
  return {
    "Your data": `coverage${scope} is ${inWords(ranges)} for nine data sets in ten; --delta bounds it`,
  };
}
