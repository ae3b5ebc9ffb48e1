import { checkVisits, internalsOf } from "conformal-core/internal";
import { badUsage, dashed } from "conformal-table/internal";
import type { Cases } from "../cases/cases.js";
import { select } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";
import { indicesOf } from "../cases/lazy-list.js";
import { type Forecast, forecast, type ProgressRelay } from "./forecast.js";
import { withNulls } from "./gaps.js";
import { explaining } from "./translate.js";
import { isTracker, type Predictor, type Tracker } from "./twin.js";

/** The forecast at the first of `alphas`, with those at the others beside it, all from one fit. */
export async function forecastLevels(
  predictor: Predictor | Tracker,
  layout: Layout,
  cases: Cases,
  {
    alphas = [predictor.alpha],
    ...options
  }: { alphas?: number[]; keepsRegions: boolean; relay?: ProgressRelay },
): Promise<Forecast> {
  if (isTracker(predictor) && alphas.some((alpha) => alpha !== predictor.alpha)) {
    throw badUsage(
      `--method ${dashed(predictor.method)} adapts to its one --alpha, here ${predictor.alpha}. Run it once for each level.`,
    );
  }
  await checkOutcomes(predictor, layout, cases);
  const all: Forecast[] = [];
  for (const alpha of alphas)
    all.push(await forecast(predictor, layout, cases, { ...options, alpha }));
  return { ...all[0], otherLevels: all.slice(1) };
}

/** Every level of a forecast, each with all else that is known of the first. */
export function levelsOf({ otherLevels = [], ...first }: Forecast): Forecast[] {
  return [first, ...otherLevels.map((level) => ({ ...first, ...level }))];
}

/** A new outcome outside the limits shows them to be wrong, and would otherwise pass as a miss. */
async function checkOutcomes(predictor: object, layout: Layout, cases: Cases): Promise<void> {
  const { shape, settings } = internalsOf(predictor)?.context ?? {};
  if (!settings?.limits && !settings?.transform) return;
  const known = select(cases, indicesOf(cases.y, "present"));
  await explaining<unknown>(layout, known, () =>
    known.times
      ? checkVisits(settings, known.times, withNulls(known.y, "y", layout))
      : shape?.readOutcomes(known.y, "y"),
  );
}

/** The warnings of all its levels, each once, and then its hints. */
export function warningsOf(forecast: Forecast): string[] {
  return [
    ...new Set(levelsOf(forecast).flatMap(({ warnings }) => warnings)),
    ...(forecast.hints ?? []),
  ];
}

/** Puts warnings about the data before those of each level. */
export function addWarnings(forecast: Forecast, warnings: string[]): void {
  for (const level of levelsOf(forecast)) level.warnings.unshift(...warnings);
}
