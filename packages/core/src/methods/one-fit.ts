import { type Options, readOptions } from "../data/check-options.js";
import type { RowTraits } from "../data/labels.js";
import type { Ensemble } from "../fitting/ensemble.js";
import { type ModelContext, readInputs } from "../fitting/problem.js";
import { readLevel } from "../fitting/settings.js";
import { Work } from "../fitting/work.js";
import type { Inputs } from "../models/covariates.js";
import { showFit } from "../models/registry.js";
import {
  type Calibrated,
  type Calibration,
  calibrationsOf,
  pValueOf,
  regionsOf,
} from "./calibration.js";
import { oneRow, type State } from "./predictor.js";
import { oneRowOptions, readNewTraits } from "./weighting.js";

export interface OneFitState extends State {
  readonly ensemble: Ensemble;
  /** The calibration scores, where they are not those of the rows held out from the fit. */
  readonly scores?: Float64Array;
}

/** What a predictor offers that has one fit and the regions {score ≤ radius} around it. */
export function oneFitMethods<R>(context: ModelContext<R>, state: OneFitState) {
  const { shape, settings, control, model, scaleModel, like } = context;
  const { ensemble, observed, weighting = { tau: 1 } } = state;
  const { fit, scaleFit } = ensemble.members?.[0] ?? {};
  const calibrations = new WeakMap<Float64Array, (alpha: number) => Calibration>();

  const calibrated = async (x: Inputs, traits: RowTraits, alpha: number): Promise<Calibrated> => {
    const [{ center, local, measures }] = await ensemble.predict(x, new Work(control, 1));
    const scores = state.scores ?? measures.scores;
    const at = calibrations.get(scores) ?? calibrationsOf(scores, weighting);
    calibrations.set(scores, at);
    return { center, local, metric: measures.metric, calibration: at(alpha), traits };
  };
  const readNew = (value: unknown, name: string, options: Options) => {
    const x = readInputs(context, value, name, true);
    return [x, readNewTraits(weighting, options, x.rows), readLevel(options, settings)] as const;
  };

  return {
    fit: fit && showFit(fit, model, like.model, shape),
    scaleFit: scaleFit && scaleModel && showFit(scaleFit, scaleModel, like.scale, shape),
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
