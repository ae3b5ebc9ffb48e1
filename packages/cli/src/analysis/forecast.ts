import type { PredictorFacts } from "conformal-core";
import { factsAt } from "conformal-core/internal";
import { type Cases, select } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";
import { type Progress, progressBar } from "../terminal/progress.js";
import { type Entry, EntryStore } from "./entries.js";
import { predictCases } from "./fit.js";
import { follower } from "./follow.js";
import { explaining, translate } from "./translate.js";
import { isTracker, type Predictor, type Region, type Tracker } from "./twin.js";
import { unlessUnseen } from "./unseen.js";
import { asShown, holds } from "./visits.js";
import { RegionWarnings } from "./warnings.js";

/** The regions of some rows or curves. */
export interface Forecast {
  layout: Layout;
  predictor: PredictorFacts;
  cases: Cases;
  entries: readonly Entry[];
  /** The regions in full, which take far more memory. They are kept only for a picture. */
  regions: Region[];
  warnings: string[];
  /** Advice for people, which the JSON leaves out, so that a saved predictor gives the same. */
  hints?: string[];
  /** Whether the method has seen these cases, so that covering them proves nothing. */
  areFitted?: boolean;
  /** Where each case stands for any new one of its kind: the columns that tell the kinds apart. */
  kinds?: string[];
  /** Of irregular curves: the times of those that were fitted. */
  pastTimes?: readonly number[][];
  /** Whether the regions are ellipsoids, whole or cut. */
  isRound?: boolean;
  /** The same cases at each further --alpha. */
  otherLevels?: Forecast[];
}

/** Passes the library's progress to whichever bar is current. A predictor keeps its first listener. */
export class ProgressRelay {
  target: ((progress: Progress) => void) | undefined;
  readonly onProgress = (progress: Progress) => this.target?.(progress);
}

export async function forecast(
  predictor: Predictor | Tracker,
  layout: Layout,
  cases: Cases,
  {
    keepsRegions,
    relay,
    alpha = predictor.alpha,
  }: { keepsRegions: boolean; relay?: ProgressRelay; alpha?: number },
): Promise<Forecast> {
  const total = cases.ids.length;
  const entries = new EntryStore(layout, total);
  const regions: Region[] = [];
  const particular = new RegionWarnings();
  let isRound = false;
  function record(region: Region, covered: boolean | null): void {
    for (const warning of region.warnings) particular.add(warning, entries.length);
    entries.add(asShown(region, layout), covered);
    isRound ||= region.kind === "ellipsoid";
    if (keepsRegions) regions.push(region);
  }

  const follow = isTracker(predictor) ? follower(predictor, record) : undefined;
  const bar = progressBar("Predicting");
  // Small batches die young, which keeps the heap small. A grid region holds thousands of p-values.
  const batchSize = predictor.method === "full" ? 100 : 1_000;
  for (let start = 0; start < total; start += batchSize) {
    const size = Math.min(batchSize, total - start);
    const batch = select(
      cases,
      Array.from({ length: size }, (_, index) => start + index),
    );
    if (relay)
      relay.target = (part) => bar?.({ done: start + (size * part.done) / part.total, total });
    await explaining(layout, batch, async () => {
      if (isTracker(predictor)) return follow?.(batch);
      const made = await predictCases(predictor, layout, batch, alpha);
      for (const [index, found] of made.entries()) {
        const region = unlessUnseen(found, layout.covariates, batch.unseen?.[index]);
        record(region, holds(region, layout, batch, index));
      }
    });
    bar?.({ done: start + size, total });
  }

  const facts = factsAt(predictor, alpha);
  const own = facts.warnings;
  const reword = (warning: string) => translate(warning, layout);
  const warnings = [...own.map(reword), ...particular.lines(cases, own, reword)];
  return { layout, predictor: facts, cases, entries: entries.list(), regions, warnings, isRound };
}
