import { type Options, readOptions } from "../data/check-options.js";
import type { RowTraits } from "../data/labels.js";
import { type Ensemble, holdOut } from "../fitting/ensemble.js";
import { readCalibrationRows } from "../fitting/partition.js";
import { readInputs, readProblem, type Setting } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { type Inputs, pickInputs } from "../models/covariates.js";
import type { PredictorFacts } from "../results.js";
import type { Twin } from "../twin.js";
import { Calibration } from "./calibration.js";
import { type Calibrated, pValueOf, regionsOf } from "./one-radius.js";
import { createPredictor, factsOf, oneRow, type State } from "./predictor.js";
import { shownFits } from "./shown-fits.js";
import {
  appraise,
  asOneRow,
  readNewTraits,
  readSplitTraits,
  SPLIT_OPTIONS,
  traitsTaken,
  type Weighting,
  weightingOf,
} from "./weighting.js";

export interface SplitState extends State {
  readonly ensemble: Ensemble;
  readonly weighting: Weighting;
}

/** Train on some rows; the radius is the rank(l)-th smallest score of the other l. */
export async function split<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, setting } = readProblem(
    twin,
    "split",
    given,
    SPLIT_OPTIONS,
    !twin.optionalCovariates,
  );
  const { alpha, control } = setting;
  const { chance, traits } = readSplitTraits(options, problem.y.rows);
  const held = readCalibrationRows(options, chance, problem.y.rows, traits.groups, 0.5);
  const tau = chance.tau();

  const plan = { held, alpha, tau, label: "on the training rows of the split" };
  const ensemble = await holdOut(problem, [plan], new Work(control, 1));

  const weighting = weightingOf(traits, held, tau);
  const { guarantee, warnings } = appraise(traits, weighting, held.length, alpha);
  warnings.push(...Object.values(ensemble.notes));
  const observed = twin.optionalCovariates ? pickInputs(problem.x, held) : undefined;
  const facts = factsOf("split", setting, guarantee, chance.seed, warnings);
  return splitPredictor(setting, facts, { ensemble, weighting, observed });
}

export function splitPredictor<R>(setting: Setting<R>, facts: PredictorFacts, state: SplitState) {
  const { shape, alpha, control } = setting;
  const { ensemble, weighting, observed } = state;
  const calibrations = new WeakMap<Float64Array, Calibration>();

  const calibrated = async (x: Inputs, traits: RowTraits): Promise<Calibrated> => {
    const [{ center, local, measures }] = await ensemble.forecast(x, new Work(control, 1));
    const { metric, scores } = measures;
    const calibration = calibrations.get(scores) ?? new Calibration(scores, weighting, alpha);
    calibrations.set(scores, calibration);
    return { center, local, metric, calibration, traits };
  };
  const readNew = (value: unknown, name: string, options: Options) => {
    const x = readInputs(setting, value, name, true);
    return [x, readNewTraits(weighting, options, x.rows)] as const;
  };

  const inside = { basis: setting, facts, state: () => state, takes: traitsTaken(weighting) };
  return createPredictor(inside, {
    ...shownFits(setting, ensemble),
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      if (xNew === undefined && observed) {
        readOptions(given, "predict without new rows", []);
        const { strata, weights } = weighting;
        return regionsOf(shape, await calibrated(observed, { strata, weights }));
      }
      const [x, traits] = readNew(
        xNew,
        "xNew",
        readOptions(given, "predict", ["strata", "weights"]),
      );
      return x.rows === 0 ? [] : regionsOf(shape, await calibrated(x, traits));
    },
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      const options = asOneRow(readOptions(given, "pValue", ["stratum", "weight"]));
      const y = shape.readOne(yRow, "y");
      return pValueOf(await calibrated(...readNew([oneRow(setting, xRow)], "x", options)), y);
    },
  });
}
