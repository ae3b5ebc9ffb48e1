import { type Options, readOptions } from "../data/check-options.js";
import type { RowTraits } from "../data/labels.js";
import type { Ensemble } from "../fitting/ensemble.js";
import type { Predictions } from "../fitting/member.js";
import { type Context, type ModelContext, readInputs } from "../fitting/problem.js";
import { readLevel } from "../fitting/settings.js";
import { Work } from "../fitting/work.js";
import type { Inputs } from "../models/covariates.js";
import { showFit } from "../models/registry.js";
import type { Metric } from "../scores/metric.js";
import { type Calibration, calibrationsOf, pValueOf, regionsOf } from "./calibration.js";
import { Answers } from "./distribution/answers.js";
import { ANSWER_OPTIONS, type AnswerState } from "./distribution/held-out.js";
import { oneRow, type State } from "./predictor.js";
import { oneRowOptions, readNewTraits, type Weighting } from "./weighting.js";

export interface OneFitState extends State {
  readonly ensemble: Ensemble;
  /** The calibration scores, where they are not those of the rows held out from the fit. */
  readonly scores?: Float64Array;
}

/** What a predictor offers that has one fit and the regions {score ≤ radius} around it. */
export function oneFitMethods<R>(context: ModelContext<R>, state: OneFitState) {
  const { shape, control, model, scaleModel, like } = context;
  const { fit, scaleFit } = state.ensemble.members?.[0] ?? {};
  return {
    fit: fit && showFit(fit, model, like.model, shape),
    scaleFit: scaleFit && scaleModel && showFit(scaleFit, scaleModel, like.scale, shape),
    ...radiusMethods(context, state, {
      read: (value, name) => readInputs(context, value, name, true),
      async predict(x) {
        const [{ center, local, measures }] = await state.ensemble.predict(x, new Work(control, 1));
        const [first] = state.ensemble.measures;
        const isRefit =
          measures !== first && measures.scores.some((score, i) => score !== first.scores[i]);
        return {
          center,
          local,
          metric: measures.metric,
          scores: state.scores ?? measures.scores,
          isRefit,
        };
      },
    }),
  };
}

/** How a method reads new rows, and what it predicts for them, with the calibration scores to match. */
interface Source<X> {
  read(value: unknown, name: string): X;
  predict(x: X): Promise<Predictions & { metric: Metric; scores: Float64Array; isRefit?: boolean }>;
}

/** For the regions that one `predict` gave, their distributions, with no second run of the models. */
export const distributionsBehind = new WeakMap<object, () => unknown[]>();

/** `predict` and `pValue` for the regions {score ≤ radius}, and the answers for one number at a time. */
export function radiusMethods<R, X extends Inputs>(
  context: Context<R>,
  state: AnswerState & { readonly observed?: X; readonly weighting?: Weighting },
  source: Source<X>,
) {
  const { shape, settings } = context;
  const { observed, weighting = { tau: 1 } } = state;
  const calibrations = new WeakMap<Float64Array, (alpha: number) => Calibration>();

  const calibrated = async (x: X, traits: RowTraits, alpha: number) => {
    const { scores, ...predictions } = await source.predict(x);
    const at = calibrations.get(scores) ?? calibrationsOf(scores, weighting);
    calibrations.set(scores, at);
    return { ...predictions, calibration: at(alpha), traits };
  };
  const readNew = (value: unknown, name: string, options: Options) => {
    const x = source.read(value, name);
    return [x, readNewTraits(weighting, options, x.rows), readLevel(options, settings)] as const;
  };

  const answers = new Answers(context, state, weighting);

  /** The rows that a call is for, unless there are none. Without new ones they are the observed. */
  const readCall = async (name: string, xNew: unknown, given: unknown, names: string[]) => {
    const isObserved = xNew === undefined && observed;
    const options = isObserved
      ? readOptions(given, `${name} without new rows`, names)
      : readOptions(given, name, [...names, ...(state.weighting ? ["strata", "weights"] : [])]);
    const [x, traits, alpha] = isObserved
      ? ([observed, { ...weighting, groups: undefined }, readLevel(options, settings)] as const)
      : readNew(xNew, "xNew", options);
    return { options, rows: x.rows === 0 ? undefined : await calibrated(x, traits, alpha) };
  };

  return {
    ...answers.facts(),
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      const names = ["alpha", ...(state.weighting ? ANSWER_OPTIONS : [])];
      const { options, rows } = await readCall("predict", xNew, given, names);
      if (!rows) return [];
      const regions = await answers.regions(rows, options, () => regionsOf(context, rows));
      distributionsBehind.set(regions, () => answers.distributions(rows, options));
      return regions;
    },
    async distribution(xNew?: unknown, given?: unknown) {
      const { options, rows } = await readCall("distribution", xNew, given, ["derive"]);
      return rows ? answers.distributions(rows, options) : [];
    },
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      const options = oneRowOptions(readOptions(given, "pValue", ["stratum", "weight"]));
      const y = shape.readCandidate(yRow);
      return pValueOf(await calibrated(...readNew(oneRow(context, xRow), "x", options)), y);
    },
  };
}
