import { addWarnings, type Notice, notice, worded } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { mapOutcome, type Outcome } from "../cases/variable.js";
import { unseenFinder } from "../design/design.js";
import { type Answers, mapAnswers, mapValues } from "../results/questions.js";
import type { Covariate } from "../schema.js";
import { list, quote, suggestion } from "../wording.js";
import type { Region } from "./numeric.js";

/** Ends and quantiles at the limits, and chances that are not known. */
function noClaims<T extends Outcome>(
  like: { prediction: T; limits?: Region["limits"] } & Answers<T>,
  isPredicted: boolean,
) {
  const { limits, quantiles } = like;
  const filled = (none: number, ends: number[] = []) =>
    mapOutcome(like.prediction, (_, at) => ends[at] ?? none) as T;
  const [lower, upper] = [filled(-Infinity, limits?.lower), filled(Infinity, limits?.upper)];
  return {
    prediction: isPredicted ? like.prediction : filled(Number.NaN),
    ...{ lower, upper, ...mapAnswers(like, () => filled(Number.NaN)) },
    ...(quantiles && { quantiles: mapValues(quantiles, (_, p) => (+p < 0.5 ? lower : upper)) }),
  };
}

/** A region that claims nothing, in the form of `like`. It keeps the prediction if that is its case's own. */
export function unbounded(like: Region, reasons: Notice[], isPredicted: boolean): Region {
  const { grid, limits, derived } = like;
  return {
    ...noClaims(like, isPredicted),
    ...{ limits, isEmpty: false, ...(grid ? { grid } : { kind: "box" }) },
    ...(derived && { derived: mapValues(derived, (each) => noClaims(each, isPredicted)) }),
    warnings: worded(reasons),
    contains: () => true,
    volume: () => Infinity,
    meanWidth: () => Infinity,
  };
}

/**
 * Treats the regions of cases with a category outside the `levels` of these covariates. The guarantee
 * counts such cases, so refusing them, or leaving them out, would lower the coverage of the rest. Where
 * rare levels are pooled the calibration had its like. Elsewhere the region has to be unbounded.
 */
export function withUnseen(
  regions: Region[],
  covariates: readonly Covariate[],
  cases: Cases,
  isHeldOut: boolean,
): Region[] {
  const unseenAt = unseenFinder(covariates, cases);
  const known = new Map<string, Notice>();
  return regions.map((region, index) => {
    const unseen = unseenAt(index);
    if (unseen.length === 0) return region;
    const warnings = unseen.map(({ covariate, text }) => {
      const key = `${covariate.name}\n${text}`;
      const warning = known.get(key) ?? unseenWarning(covariate, isHeldOut ? undefined : text);
      known.set(key, warning);
      return warning;
    });
    if (unseen.some(({ covariate }) => !covariate.coding)) return unbounded(region, warnings, true);
    addWarnings(region, ...warnings);
    return region;
  });
}

function unseenWarning(
  { name, levels = [], coding }: Covariate,
  value: string | undefined,
): Notice {
  const finding =
    value === undefined
      ? `${quote(name)} has a category that occurs only in the held-out data.`
      : `${quote(name)} has ${quote(value)}, a category that the fitted data never had.` +
        `${suggestion(value, levels)} It had ${list(levels.slice(0, 8).map(quote), 8, levels.length)}.`;
  const text = coding
    ? `Column ${finding} It is pooled with the rare ones, and may be covered less often than most.`
    : `The region is unbounded: column ${finding}`;
  return notice("unseen-category", text, { column: name, ...(value !== undefined && { value }) });
}
