import { type Options, readOptions } from "../data/check-options.js";
import type { RowTraits } from "../data/labels.js";
import type { Ensemble } from "../fitting/ensemble.js";
import { type ModelContext, readInputs } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import type { Inputs } from "../models/covariates.js";
import { showFit } from "../models/registry.js";
import { type Calibrated, Calibration, pValueOf, regionsOf } from "./calibration.js";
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
  const calibrations = new WeakMap<Float64Array, Calibration>();

  const calibrated = async (x: Inputs, traits: RowTraits): Promise<Calibrated> => {
    const [{ center, local, measures }] = await ensemble.predict(x, new Work(control, 1));
    const scores = state.scores ?? measures.scores;
    const calibration =
      calibrations.get(scores) ?? new Calibration(scores, weighting, settings.alpha);
    calibrations.set(scores, calibration);
    return { center, local, metric: measures.metric, calibration, traits };
  };
  const readNew = (value: unknown, name: string, options: Options) => {
    const x = readInputs(context, value, name, true);
    return [x, readNewTraits(weighting, options, x.rows)] as const;
  };

  return {
    fit: fit && showFit(fit, model, like.model, shape),
    scaleFit: scaleFit && scaleModel && showFit(scaleFit, scaleModel, like.scale, shape),
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      if (xNew === undefined && observed) {
        readOptions(given, "predict without new rows", []);
        const { strata, weights } = weighting;
        return regionsOf(shape, await calibrated(observed, { strata, weights }));
      }
      const options = readOptions(given, "predict", state.weighting ? ["strata", "weights"] : []);
      const [x, traits] = readNew(xNew, "xNew", options);
      return x.rows === 0 ? [] : regionsOf(shape, await calibrated(x, traits));
    },
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      const options = oneRowOptions(readOptions(given, "pValue", ["stratum", "weight"]));
      const y = shape.readOne(yRow, "y");
      return pValueOf(await calibrated(...readNew(oneRow(context, xRow), "x", options)), y);
    },
  };
}
