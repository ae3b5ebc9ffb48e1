import type { AutoChoices } from "conformal-core";
import { count, dashed, grouped, list, type Schema } from "conformal-table/internal";

/** Below this, the size that one split gives swings with the seed. */
const FEW_ROWS = 300;

/** What the summary and the report say of the choices of auto. */
export function choiceFacts(
  choices: AutoChoices | undefined,
  { responses, covariates, curves, strata, weights }: Schema,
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
  const { folds } = choices;
  const isFew = !folds && !strata && !weights && trainingRows + calibrationRows < FEW_ROWS;
  const noun = curves ? "curve" : "row";
  return {
    Models: used.length > 0 && covariates.length > 0 ? used.join(", ") + corrected : "the mean",
    Scale: scale === "local" ? "follows the covariates" : "constant",
    ...(cuts.length > 0 && { Range: `${list(cuts)}, as in the training ${noun}s` }),
    Split: folds
      ? `${count(trainingRows, noun)} in ${folds} folds, each scored by a fit on the others`
      : `${count(trainingRows, noun)} to train, ${grouped(calibrationRows)} to calibrate`,
    ...(isFew && {
      Try: `--cv-folds 10 is steadier on so few ${noun}s. It takes ten times as long, and proves less than it usually covers`,
    }),
  };
}
