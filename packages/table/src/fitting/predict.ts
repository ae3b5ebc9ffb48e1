import type { Progress } from "conformal-core";
import { call, factsAt, type Notice, notice, say } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { lackingWarnings } from "../cases/read-cases.js";
import { listOf } from "../design/design.js";
import { EntryStore } from "../results/entries.js";
import type { Level, Results } from "../results/results.js";
import { RegionWarnings } from "../results/warnings.js";
import type { Schema } from "../schema.js";
import { quote } from "../wording.js";
import type { Asked } from "./answers.js";
import { asShown, outcomeAt } from "./band-times.js";
import type { Fit } from "./fit.js";
import { warningsOf } from "./in-columns.js";
import type { Predictor, Region } from "./numeric.js";
import { predictCases, type Recorder } from "./regions.js";
import { responseHints } from "./response-hints.js";
import { alphaWarnings, type Study } from "./study.js";
import type { Targets } from "./targets.js";
/** The results for some rows or curves, with what a summary or a picture needs. */
export interface Predictions extends Results {
  readonly targets: Targets;
  /** For each level, the regions in full if they were kept. They take far more memory. */
  readonly regions: Region[][];
  /** The kind of the regions, unless they are all boxes. */
  readonly shape?: Region["kind"];
}

export interface PredictOptions {
  /** The levels, all from the one fit. */
  alphas?: number[];
  keepsRegions?: boolean;
  asked?: Asked;
  onProgress?: (progress: Progress) => void;
  /** The table that was fitted, unless the fit was loaded. */
  study?: Study;
}

/** All the results for some targets, in a form that suits a million rows. */
export async function predictAll(
  fit: Fit,
  targets: Targets,
  options: PredictOptions,
): Promise<Predictions> {
  const { schema, predictor } = fit;
  const { alphas = [predictor.alpha], keepsRegions, onProgress, study, asked } = options;
  const { cases, kinds } = targets;
  const general = [...(study?.warnings ?? []), ...alphaWarnings(alphas), ...targets.warnings];
  const id = (index: number) => cases.id(index);
  const regions = alphas.map((): Region[] => []);
  const levels: Level[] = [];
  const pointwise = Boolean(asked?.options?.pointwise ?? (predictor as Predictor).pointwise);
  let shape: Predictions["shape"];
  for (const [level, alpha] of alphas.entries()) {
    const entries = new EntryStore(schema, cases.count);
    const particular = new RegionWarnings();
    const record: Recorder = (region, covered) => {
      for (const warning of ownWarnings(region, schema, cases, entries.length))
        particular.add(warning, entries.length);
      entries.add(asShown(region, schema), covered);
      if (region.kind !== "box") shape ??= region.kind;
      if (keepsRegions) regions[level].push(region);
    };
    await predictCases(fit, cases, { ...asked, alpha }, record, onProgress);
    const facts = factsAt(predictor, alpha);
    const own = warningsOf(facts, schema);
    const warnings = [
      ...general,
      ...own,
      ...particular.lines([cases.noun, `${cases.noun}s`], id, own),
    ];
    levels.push({
      alpha,
      guarantee: facts.guarantee,
      fields: pointwise ? { pointwise } : undefined,
      warnings,
      entry: (index) => entries.at(index),
    });
  }
  const isObserved = cases.observed().count > 0;
  return {
    ...{ schema, method: predictor.method, count: cases.count, levels, id, kinds },
    observed: isObserved ? (index) => outcomeAt(schema, cases, index) : undefined,
    hints: responseHints(levels, cases.count, study),
    ...{ pointwise, questions: asked?.questions, targets, regions, shape },
  };
}

/** What to know of one case's region in particular. */
export function ownWarnings(region: Region, schema: Schema, cases: Cases, index: number): Notice[] {
  const { source, positions } = cases;
  const { frame } = source;
  const lacking =
    frame.table.lacking.size > 0 ? lackingWarnings(source, frame.rows(positions[index])) : [];
  return [...lacking, ...laterWarnings(schema, cases, index), ...warningsOf(region, schema)];
}

/**
 * A case from after all the fitted ones is not exchangeable with them. A model of the date follows a
 * drift within its range, so the calibration errors give no sign of what comes after.
 */
function laterWarnings({ covariates }: Schema, { variables, positions }: Cases, index: number) {
  const later = covariates.find(
    ({ latest }, column) =>
      latest !== undefined &&
      listOf(variables.x[column].read(positions[index])).some((time) => time > latest),
  );
  if (!later) return [];
  const text = say`${quote(later.name)} is later than in all the fitted data. If the data drift, the
    guarantee does not hold there, and far less may be covered. For a series, use ${call("forecast")}.`;
  return [notice("later-date", text, { column: later.name })];
}
