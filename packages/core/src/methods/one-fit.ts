import { cached } from "../data/cached.js";
import { type Options, readOptions } from "../data/check-options.js";
import { singleRow } from "../data/table.js";
import type { Ensemble } from "../fitting/ensemble.js";
import { normScores, type Predictions } from "../fitting/member.js";
import { type Context, type ModelContext, readInputs } from "../fitting/problem.js";
import { readLevel } from "../fitting/settings.js";
import { Work } from "../fitting/work.js";
import { showFit } from "../models/registry.js";
import { type Metric, regionMaker } from "../scores/metric.js";
import { type Calibrated, calibrationOf } from "./calibration.js";
import { answersOf } from "./distribution/answers.js";
import { ANSWER_OPTIONS, type AnswerState } from "./distribution/held-out.js";
import { type Behind, oneRow, type State } from "./predictor.js";
import { oneRowOptions, readNewTraits, type Weighting } from "./weighting.js";

export interface OneFitState extends State {
  readonly ensemble: Ensemble;
  /** The calibration scores, where they are not those of the rows held out from the fit. */
  readonly scores?: Float64Array;
}

/** What a predictor offers that has one fit and the regions {score ≤ radius} around it. */
export function oneFitMethods<R>({ context, state }: Behind<ModelContext<R>, OneFitState>) {
  const { shape, control, model, scaleModel, like } = context;
  const { fit, scaleFit } = state.ensemble.members?.[0] ?? {};
  return {
    fit: fit && showFit(fit, model, like.model, shape),
    scaleFit: scaleFit && scaleModel && showFit(scaleFit, scaleModel, like.scale, shape),
    ...radiusMethods(context, state, {
      read: (value, name) => readInputs(context, value, name, true),
      async predict(x) {
        const [predictions] = await state.ensemble.predict(x, new Work(control, 1));
        const { metric, scores } = predictions.measures;
        const [first] = state.ensemble.measures;
        const isRefit =
          scores !== first.scores && scores.some((score, i) => score !== first.scores[i]);
        return { ...predictions, metric, scores: state.scores ?? scores, isRefit };
      },
    }),
  };
}

/** How a method reads new rows, and what it predicts for them, with the calibration scores to match. */
interface Source<X> {
  /** The options that `read` takes. */
  readonly options?: string[];
  read(value: unknown, name: string, options: Options): X;
  predict(x: X): Promise<Predictions & { metric: Metric; scores: Float64Array; isRefit?: boolean }>;
  /** Set where a score is more than the metric's norm. */
  readonly regionsOf?: typeof normRegions;
  readonly scoresAt?: typeof normScores;
}

async function normRegions<R>({ shape }: Context<R>, rows: Calibrated): Promise<R[]> {
  const regionAt = regionMaker(rows.metric, rows);
  const results: R[] = [];
  for (let i = 0; i < rows.center.rows; i++) {
    const { radius, warnings } = rows.thresholdAt(i);
    results.push(shape.wrap(regionAt(i, radius, warnings)));
  }
  return results;
}

/** `predict` and `pValue` for the regions {score ≤ radius}, and the answers for one number at a time. */
export function radiusMethods<R, X extends { readonly rows: number }>(
  context: Context<R>,
  state: AnswerState & { readonly observed?: X; readonly weighting?: Weighting },
  source: Source<X>,
) {
  const { observed, weighting = { tau: 1 } } = state;
  const { options: own = [], regionsOf = normRegions, scoresAt = normScores } = source;
  const calibrations = new WeakMap<Float64Array, ReturnType<typeof calibrationOf>>();
  const answers = answersOf(context, state, weighting);

  /** The rows that a call is for, unless there are none. The observed ones have the calibration's traits. */
  const calibrated = async (x: X, options: Options): Promise<Calibrated | undefined> => {
    const traits = x === observed ? weighting : readNewTraits(weighting, options, x.rows);
    const alpha = readLevel(options, context.settings);
    if (x.rows === 0) return undefined;
    const { scores, ...predictions } = await source.predict(x);
    const at = cached(calibrations, scores, () => calibrationOf(scores, weighting));
    return { ...predictions, traits, alpha, thresholdAt: at(alpha, traits) };
  };

  /** Without new rows, a call is for the observed. */
  const readCall = async (name: string, xNew: unknown, given: unknown, names: string[]) => {
    const isObserved = xNew === undefined && observed;
    const options = isObserved
      ? readOptions(given, `${name} without new rows`, names)
      : readOptions(given, name, [...names, ...own, "strata", "weights"]);
    const x = isObserved ? observed : source.read(xNew, "xNew", options);
    return { options, rows: await calibrated(x, options) };
  };

  return {
    ...answers.facts,
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      const { options, rows } = await readCall("predict", xNew, given, [
        "alpha",
        ...ANSWER_OPTIONS,
      ]);
      return rows ? answers.regions(rows, options, () => regionsOf(context, rows)) : [];
    },
    async distribution(xNew?: unknown, given?: unknown) {
      const { options, rows } = await readCall("distribution", xNew, given, ["derive"]);
      return rows ? answers.distributions(rows, options) : [];
    },
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      const options = oneRowOptions(readOptions(given, "pValue", [...own, "stratum", "weight"]));
      const y = context.shape.readCandidate(yRow);
      const row = await calibrated(source.read(oneRow(context, xRow), "x", options), options);
      // An impossible outcome lies in no region.
      return y && row ? row.thresholdAt(0).pValue(scoresAt(row.metric, row, singleRow(y))[0]) : 0;
    },
  };
}
