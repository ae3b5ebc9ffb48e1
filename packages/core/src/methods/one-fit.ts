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
import {
  type Calibrated,
  type Calibration,
  calibrationsOf,
  pValueOf,
  regionsOf,
} from "./calibration.js";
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
        return { center, local, metric: measures.metric, scores: state.scores ?? measures.scores };
      },
    }),
  };
}

/** How a method reads new rows, and what it predicts for them, with the calibration scores to match. */
interface Source<X> {
  read(value: unknown, name: string): X;
  predict(x: X): Promise<Predictions & { metric: Metric; scores: Float64Array }>;
}

/** `predict` and `pValue` for the regions {score ≤ radius}. */
export function radiusMethods<R, X extends Inputs>(
  context: Context<R>,
  state: { readonly observed?: X; readonly weighting?: Weighting },
  source: Source<X>,
) {
  const { shape, settings } = context;
  const { observed, weighting = { tau: 1 } } = state;
  const calibrations = new WeakMap<Float64Array, (alpha: number) => Calibration>();

  const calibrated = async (x: X, traits: RowTraits, alpha: number): Promise<Calibrated> => {
    const { scores, ...predictions } = await source.predict(x);
    const at = calibrations.get(scores) ?? calibrationsOf(scores, weighting);
    calibrations.set(scores, at);
    return { ...predictions, calibration: at(alpha), traits };
  };
  const readNew = (value: unknown, name: string, options: Options) => {
    const x = source.read(value, name);
    return [x, readNewTraits(weighting, options, x.rows), readLevel(options, settings)] as const;
  };

  return {
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      if (xNew === undefined && observed) {
        const alpha = readLevel(
          readOptions(given, "predict without new rows", ["alpha"]),
          settings,
        );
        const { strata, weights } = weighting;
        return regionsOf(shape, await calibrated(observed, { strata, weights }, alpha));
      }
      const options = readOptions(given, "predict", [
        "alpha",
        ...(state.weighting ? ["strata", "weights"] : []),
      ]);
      const [x, traits, alpha] = readNew(xNew, "xNew", options);
      return x.rows === 0 ? [] : regionsOf(shape, await calibrated(x, traits, alpha));
    },
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      const options = oneRowOptions(readOptions(given, "pValue", ["stratum", "weight"]));
      const y = shape.readCandidate(yRow);
      return pValueOf(await calibrated(...readNew(oneRow(context, xRow), "x", options)), y);
    },
  };
}
