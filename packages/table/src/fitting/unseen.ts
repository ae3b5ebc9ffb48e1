import { addWarnings, cached, type Notice, notice, worded } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { mapOutcome, type Outcome } from "../cases/variable.js";
import { unseenFinder } from "../design/design.js";
import { type Figures, mapFigures, mapValues } from "../results/questions.js";
import type { Covariate } from "../schema.js";
import { firstFew, quote, suggestion } from "../wording.js";
import type { Region } from "./numeric.js";

/** Ends and quantiles at the limits, and chances that are not known. */
function noClaims<T extends Outcome>(
  like: Figures<T> & Pick<Region, "limits">,
  isPredicted: boolean,
) {
  const { limits, quantiles } = like;
  const filled = (none: number, ends: number[] = []) =>
    mapOutcome(like.prediction, (_, at) => ends[at] ?? none) as T;
  const [lower, upper] = [filled(-Infinity, limits?.lower), filled(Infinity, limits?.upper)];
  return {
    ...mapFigures(like, () => filled(Number.NaN)),
    ...(isPredicted && { prediction: like.prediction }),
    ...{ lower, upper },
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
    const warnings = unseen.map(({ covariate, text }) =>
      cached(known, `${covariate.name}\n${text}`, () =>
        unseenWarning(covariate, isHeldOut ? undefined : text),
      ),
    );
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
        `${suggestion(value, levels)} It had ${firstFew(levels, quote, 8)}.`;
  const text = coding
    ? `Column ${finding} It is pooled with the rare ones, and may be covered less often than most.`
    : `The region is unbounded: column ${finding}`;
  return notice("unseen-category", text, { column: name, ...(value !== undefined && { value }) });
}
