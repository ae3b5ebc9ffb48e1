import { invalidOption, type Options, readOptions } from "../data/check-options.js";
import { checkRowCount, invalidData } from "../data/read.js";
import { pickRows, rowRange, type Table } from "../data/table.js";
import { type Basis, readBasis, refuseModulationWith } from "../fitting/problem.js";
import { toResiduals } from "../fitting/train.js";
import type { PredictorFacts } from "../results.js";
import { divideBy } from "../scores/local-scale.js";
import { type Metric, scoresOf } from "../scores/metric.js";
import { pinchNotes } from "../scores/notes.js";
import type { Shape, Twin } from "../twin.js";
import { Calibration } from "./calibration.js";
import { type Calibrated, pValueOf, regionsOf } from "./one-radius.js";
import { createPredictor } from "./predictor.js";
import { setAside } from "./set-aside.js";
import {
  asOneRow,
  readNewTraits,
  SPLIT_OPTIONS,
  traitsTaken,
  type Weighting,
} from "./weighting.js";

export interface CalibrateState {
  readonly metric: Metric;
  readonly scores: Float64Array;
  readonly weighting: Weighting;
  /** Whether each row comes with a scale of its own. */
  readonly scaled: boolean;
}

/** Split conformal for a model that was trained elsewhere, from its predictions alone. */
export async function calibrate<R>(twin: Twin<R>, given: unknown) {
  const own = ["predicted", "scale", ...SPLIT_OPTIONS];
  const { options, basis, y } = readBasis(twin, "calibrate", given, own);
  const predicted = readAlongside(basis.shape, options.predicted, "predicted", "y", y.rows);
  const scaled = options.scale !== undefined;
  if (scaled) refuseModulationWith("scale", options);
  const local = scaled ? readScale(basis.shape, options.scale, "y", y.rows) : undefined;
  const residuals = divideBy(toResiduals(predicted, y, rowRange(0, y.rows)), local);

  const scoring = {
    ...basis,
    modulation: scaled ? "identity" : basis.modulation,
  } as const;
  // Scaled residuals have no units, so what counts as zero is judged by them and not by y.
  const judge = scaled ? residuals : y;
  const { facts, metric, held, weighting } = setAside(
    "calibrate",
    basis,
    scoring,
    options,
    judge,
    residuals,
  );
  const scores = scoresOf(metric, pickRows(residuals, held));
  facts.warnings.push(...Object.values(pinchNotes(basis, metric, scores, basis.alpha)));
  return calibratePredictor(basis, facts, { metric, scores, weighting, scaled });
}

export function calibratePredictor<R>(
  basis: Basis<R>,
  facts: PredictorFacts,
  state: CalibrateState,
) {
  const { shape, alpha } = basis;
  const { metric, scores, weighting, scaled } = state;
  const calibration = new Calibration(scores, weighting, alpha);

  const calibrated = (predicted: unknown, options: Options): Calibrated => {
    const center = shape.readRows(predicted, "predicted");
    if (scaled !== (options.scale !== undefined)) {
      throw invalidOption(
        scaled
          ? "The predictor was calibrated with scale, so it needs that of the new rows: { scale }."
          : "The predictor was calibrated without scale, so it cannot use that of the new rows.",
      );
    }
    const local = scaled ? readScale(shape, options.scale, "predicted", center.rows) : undefined;
    return {
      center,
      local,
      metric,
      calibration,
      traits: readNewTraits(weighting, options, center.rows),
    };
  };

  const inside = { basis, facts, state: () => state, takes: traitsTaken(weighting) };
  return createPredictor(inside, {
    async predict(predicted: unknown, given?: unknown): Promise<R[]> {
      const options = readOptions(given, "predict", ["scale", "strata", "weights"]);
      return regionsOf(shape, calibrated(predicted, options));
    },
    async pValue(predicted: unknown, y: unknown, given?: unknown): Promise<number> {
      const options = asOneRow(readOptions(given, "pValue", ["scale", "stratum", "weight"]));
      return pValueOf(calibrated([predicted], options), shape.readOne(y, "y"));
    },
  });
}

/** Values shaped like the responses, one for each of the `rows` rows of `owner`. */
export function readAlongside(
  shape: Shape,
  value: unknown,
  name: string,
  owner: string,
  rows: number,
) {
  const table = shape.readRows(value, name);
  checkRowCount(name, table.rows, owner, rows);
  return table;
}

function readScale(shape: Shape, value: unknown, owner: string, rows: number): Table {
  const scale = readAlongside(shape, value, "scale", owner, rows);
  const bad = scale.data.findIndex((entry) => entry < 1e-100);
  if (bad < 0) return scale;
  throw invalidData(
    `scale[${Math.floor(bad / scale.columns)}] holds ${scale.data[bad]}, but a scale must be ` +
      "above 0. Floor it at a small positive number, the same for calibration and new rows.",
  );
}
