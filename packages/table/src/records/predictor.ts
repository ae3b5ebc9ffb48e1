import type { Progress } from "conformal-core";
import { type Notice, notice, readFraction, readOptions, save } from "conformal-core/internal";
import type { Outcome } from "../cases/variable.js";
import { atTimes } from "../cases/visits.js";
import { tableOf } from "../cells/records.js";
import { treatmentOf } from "../design/describe.js";
import { designColumns } from "../design/design.js";
import { hintsForNew, type NewData, readNew } from "../design/read-new.js";
import { readColumnOptions } from "../fitting/column-options.js";
import { type Fit, fitCases } from "../fitting/fit.js";
import { warningsOf } from "../fitting/in-columns.js";
import { isSequential, type Region, takes } from "../fitting/numeric.js";
import { ownWarnings } from "../fitting/predict.js";
import { predictCases } from "../fitting/regions.js";
import { responseHints } from "../fitting/response-hints.js";
import { savedText } from "../fitting/saved.js";
import { alphaWarnings, type Study } from "../fitting/study.js";
import { newTargets, ownTargets, type Targets } from "../fitting/targets.js";
import { unbounded } from "../fitting/unseen.js";
import { badUsage } from "../refusal.js";
import { Named, toWarning } from "./named.js";

const fits = new WeakMap<object, Fit>();

/** These are about single records, each of which gets its own. */
const isAboutSome = ({ code }: Notice) =>
  ["dropped-rows", "not-predicted", "partly-filled"].includes(code);

/** The predictor that users get. `study` is its table, unless it was loaded. */
export function predictorOf(fit: Fit, study?: Study, onProgress?: (progress: Progress) => void) {
  const { schema, predictor: numeric } = fit;
  const { method, alpha, guarantee } = numeric;
  const notes =
    study?.cases.source.frame.table.options.notes.map((text) => notice("note", text)) ?? [];
  const predictor = {
    ...{ method, alpha, guarantee },
    seed: study && takes(method, "seed") ? study.chosen.value : numeric.seed,
    responses: [...schema.responses],
    covariates: schema.covariates.map((each) => ({
      name: each.name,
      kind: each.kind,
      treatment: treatmentOf(each),
    })),
    ...("choices" in numeric && { choices: numeric.choices }),
    warnings: [
      ...notes,
      ...(study?.warnings ?? []),
      ...alphaWarnings([alpha]),
      ...warningsOf(numeric, schema),
    ].map(toWarning),
    predict: (data?: unknown, options?: unknown) =>
      predictRecords(fit, study, data, options, onProgress),
  };
  fits.set(predictor, fit);
  // It stays out of sight when the predictor is printed.
  return Object.defineProperty(predictor, "numeric", { value: numeric });
}

/** The text of a predictor of either kind. */
export function saveAny(predictor: unknown): string {
  const fit = fits.get(predictor as object);
  return fit ? savedText(fit) : save(predictor);
}

async function predictRecords(
  fitted: Fit,
  study: Study | undefined,
  data: unknown,
  given: unknown,
  onProgress?: (progress: Progress) => void,
): Promise<Named[]> {
  const { method } = fitted.predictor;
  const { alpha: level, ...rest } = readOptions(given, "predict", [
    "alpha",
    "id",
    ...(fitted.schema.curves ? ["at"] : []),
  ]);
  const alpha = readFraction(level ?? fitted.predictor.alpha, "alpha");
  const options = { ...readColumnOptions(rest, ["id", "at"]), keepOrder: true, setsAside: true };
  let fit = { ...fitted, schema: atTimes(fitted.schema, options.at) };
  let targets: Targets | undefined;
  let fresh: NewData | undefined;
  if (data === undefined && study) {
    targets = ownTargets(study);
    if (isSequential(method)) fit = await fitCases(study, study.steps[0], study.known.slice(0, 0));
  } else if (data !== undefined || designColumns(fit.schema.covariates).length === 0) {
    const table = tableOf(data ?? [{}], "the new data", {
      ...hintsForNew(fit.schema, options),
      notes: [],
    });
    if (table.rowCount === 0) return [];
    fresh = readNew(table, fit.schema, options);
    fit.schema = fresh.schema;
    targets = newTargets(fresh, study);
  }
  if (!targets)
    throw badUsage("There is nothing to predict. Give the new records, as in predict([{ … }]).");

  const { schema } = fit;
  const { cases, kinds } = targets;
  const found: { region: Region; covered: boolean | null }[] = [];
  await predictCases(
    fit,
    cases,
    alpha,
    (region, covered) => found.push({ region, covered }),
    onProgress,
  );
  const levels = [{ entry: (index: number) => found[index].region }];
  const hints = study
    ? responseHints({ schema, count: cases.count, levels }, study.known, study.steps[0].options)
    : [];
  const shared = [...targets.warnings.filter((each) => !isAboutSome(each)), ...hints].map(
    toWarning,
  );
  const results = found.map(({ region, covered }, index) => {
    const warnings = [...shared, ...ownWarnings(region, schema, cases, index).map(toWarning)];
    return new Named(cases.id(index), covered, warnings, {
      schema,
      method,
      region,
      cases,
      index,
      kinds,
    });
  });
  const { frame } = cases.source;
  if (!fresh || cases.count === frame.count) return results;

  // Every record gets a result, so that the two lists stay side by side.
  const { prediction, grid, limits } = found[0].region;
  const blank = prediction.map((value) =>
    typeof value === "number" ? Number.NaN : value.map(() => Number.NaN),
  ) as Outcome;
  const { reasonAt } = fresh;
  let next = 0;
  return Array.from({ length: frame.count }, (_, position) => {
    if (cases.positions[next] === position) return results[next++];
    const reason = reasonAt(position);
    const region = unbounded({ prediction: blank, grid, limits }, reason);
    return new Named(frame.id(position), null, [toWarning(reason)], { schema, method, region });
  });
}
