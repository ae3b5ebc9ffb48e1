import type { AutoChoices } from "conformal-core";
import { count, dashed, grouped, list, type Schema } from "conformal-table/internal";

/** What the summary and the report say of the choices of auto. */
export function choiceFacts(
  choices: AutoChoices | undefined,
  { responses, covariates, curves }: Schema,
) {
  if (!choices) return {};
  const { models, correction, scale, floor, ceiling, trainingRows, calibrationRows } = choices;
  const used = models
    .filter(({ weight }) => weight >= 0.005)
    .sort((a, b) => b.weight - a.weight)
    .map(({ name, weight }) => `${dashed(name)} ${weight.toFixed(2)}`);
  const corrected = correction >= 0.05 ? ", then a forest on what they leave" : "";
  const cuts = responses.flatMap((name, at) => {
    const ends = [
      floor[at] !== null && `from ${floor[at]}`,
      ceiling[at] !== null && `up to ${ceiling[at]}`,
    ];
    return ends.some(Boolean) ? [`${name} ${ends.filter(Boolean).join(" ")}`] : [];
  });
  const noun = curves ? "curve" : "row";
  return {
    Models: used.length > 0 && covariates.length > 0 ? used.join(", ") + corrected : "the mean",
    Scale: scale === "local" ? "follows the covariates" : "constant",
    ...(cuts.length > 0 && { Range: `${list(cuts)}, as in the training ${noun}s` }),
    Split: `${count(trainingRows, noun)} to train, ${grouped(calibrationRows)} to calibrate`,
  };
}
