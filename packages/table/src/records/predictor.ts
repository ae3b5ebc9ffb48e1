import type { PredictorFacts, Progress } from "conformal-core";
import {
  call,
  type Notice,
  notice,
  type Options,
  readFraction,
  readOptions,
  refusal,
  save as saveNumeric,
  say,
} from "conformal-core/internal";
import { atTimes } from "../cases/visits.js";
import { tableOf } from "../cells/records.js";
import { treatmentOf } from "../design/describe.js";
import { designColumns } from "../design/design.js";
import { hintsForNew, type NewData, readNew } from "../design/read-new.js";
import { ASKED, accuracyOf, checkAnswers, readAsked } from "../fitting/answers.js";
import { readColumnOptions } from "../fitting/column-options.js";
import { type Fit, fitCases } from "../fitting/fit.js";
import { importanceOf } from "../fitting/importance.js";
import { warningsOf } from "../fitting/in-columns.js";
import { isSequential, type Region, takes } from "../fitting/numeric.js";
import { ownWarnings } from "../fitting/predict.js";
import { predictCases, type Recorder } from "../fitting/regions.js";
import { responseHints } from "../fitting/response-hints.js";
import { savedText } from "../fitting/saved.js";
import { alphaWarnings, type Study } from "../fitting/study.js";
import { newTargets, ownTargets, type Targets } from "../fitting/targets.js";
import { unbounded } from "../fitting/unseen.js";
import { badUsage } from "../refusal.js";
import type { Schema } from "../schema.js";
import { namedDistributions } from "./distributions.js";
import { Named, toWarning } from "./named.js";

const fits = new WeakMap<object, Fit>();

/** These are about single records, each of which gets its own. */
const isAboutSome = ({ code }: Notice) =>
  ["dropped-rows", "not-predicted", "partly-filled"].includes(code);

/** The predictor that users get. `study` is its table, unless it was loaded. */
export function predictorOf(fit: Fit, study?: Study) {
  const onProgress = fit.progress.listener;
  const { schema, predictor: numeric } = fit;
  const { method, alpha, guarantee } = numeric;
  const notes =
    study?.cases.source.frame.table.options.notes.map((text) => notice("note", text)) ?? [];
  const accuracy = accuracyOf(fit);
  const ofNewRecords = ["id", ...(schema.curves ? ["at"] : [])];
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
    ...("pointwise" in numeric && { pointwise: numeric.pointwise }),
    ...(accuracy && { accuracy }),
    warnings: [
      ...notes,
      ...(study?.warnings ?? []),
      ...alphaWarnings([alpha]),
      ...warningsOf(numeric, schema),
    ].map(toWarning),
    async predict(data?: unknown, given?: unknown) {
      const options = readOptions(given, "predict", ["alpha", ...ofNewRecords, ...ASKED]);
      return predictRecords(fit, study, data, options, onProgress);
    },
    async distribution(data?: unknown, given?: unknown) {
      const options = readOptions(given, "distribution", ["id", "derive"]);
      checkAnswers(method);
      const own = { ...options, keepsDistributions: true };
      return (await predictRecords(fit, study, data, own, onProgress)).map((each) =>
        namedDistributions(each, schema),
      );
    },
    importance: async (data?: unknown) =>
      importanceOf(
        fit,
        data === undefined
          ? undefined
          : readNew(newTable(data, schema), schema, { setsAside: true }).cases,
      ),
  };
  if (!accuracy) {
    const text = takes(method, "pointwise")
      ? "The saved file has no accuracy, since an earlier release wrote it. Fit the predictor again."
      : say`${call(method)} keeps no rows back to measure accuracy on. ${call("auto")}, ${call("split")} and ${call("calibrate")} do.`;
    Object.defineProperty(predictor, "accuracy", {
      get() {
        throw refusal("unsupported", text);
      },
    });
  }
  fits.set(predictor, fit);
  // It stays out of sight when the predictor is printed.
  return Object.defineProperty(predictor, "numeric", { value: numeric });
}

/**
 * A predictor as JSON, which every later release can `load`, or `loadFit` if `fit` made it. With your
 * own model, only `split` and `jackknife` can be saved. Full conformal and jackknife+ may write their
 * training data into the text. For curves it also holds the covariates that `predict()` defaults to.
 */
export function save(predictor: Omit<PredictorFacts, "warnings">): string {
  const fit = fits.get(predictor);
  return fit ? savedText(fit) : saveNumeric(predictor);
}

const newTable = (data: unknown, schema: Schema, options = {}) =>
  tableOf(data, "the new data", hintsForNew(schema, options));

async function predictRecords(
  fitted: Fit,
  study: Study | undefined,
  data: unknown,
  given: Options,
  onProgress?: (progress: Progress) => void,
): Promise<Named[]> {
  const { method } = fitted.predictor;
  const asked = {
    ...readAsked(given, method, fitted.schema),
    keepsDistributions: given.keepsDistributions === true,
  };
  const alpha = readFraction(given.alpha ?? fitted.predictor.alpha, "alpha");
  const options = { ...readColumnOptions(given, ["id", "at"]), keepOrder: true, setsAside: true };
  let fit = { ...fitted, schema: atTimes(fitted.schema, options.at) };
  let targets: Targets | undefined;
  let fresh: NewData | undefined;
  if (data === undefined && study) {
    targets = ownTargets(study);
    if (isSequential(method)) fit = await fitCases(study, study.steps[0], study.known.slice(0, 0));
  } else if (data !== undefined || designColumns(fit.schema.covariates).length === 0) {
    const table = newTable(data ?? [{}], fit.schema, options);
    if (table.rowCount === 0) return [];
    fresh = readNew(table, fit.schema, options);
    fit.schema = fresh.schema;
    targets = newTargets(fresh, study);
  }
  if (!targets)
    throw badUsage("There is nothing to predict. Give the new records, as in predict([{ … }]).");

  const { schema } = fit;
  const { cases, kinds } = targets;
  const regions: Region[] = [];
  const covered: (boolean | null)[] = [];
  const record: Recorder = (region, isHeld) => {
    regions.push(region);
    covered.push(isHeld);
  };
  await predictCases(fit, cases, { ...asked, alpha }, record, onProgress);
  const hints = responseHints([{ entry: (index) => regions[index] }], cases.count, study);
  const shared = [...targets.warnings.filter((each) => !isAboutSome(each)), ...hints];
  const general = shared.map(toWarning);
  const results = regions.map((region, index) => {
    const warnings = [...general, ...ownWarnings(region, schema, cases, index).map(toWarning)];
    const behind = { schema, method, region, cases, index, kinds };
    return new Named(cases.id(index), covered[index], warnings, behind);
  });
  const { frame } = cases.source;
  if (!fresh || cases.count === frame.count) return results;

  // Every record gets a result, so that the two lists stay side by side.
  const { reasonAt } = fresh;
  let next = 0;
  return Array.from({ length: frame.count }, (_, position) => {
    if (cases.positions[next] === position) return results[next++];
    const reason = reasonAt(position);
    const region = unbounded(regions[0], [reason], false);
    return new Named(frame.id(position), null, [toWarning(reason)], { schema, method, region });
  });
}
