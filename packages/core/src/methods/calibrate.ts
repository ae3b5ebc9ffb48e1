import { checkRowCount, invalidData } from "../data/read.js";
import { pickRows, type Table } from "../data/table.js";
import type { Predictions } from "../fitting/member.js";
import {
  type Context,
  DATA_OPTIONS,
  readContext,
  refuseModulationWith,
} from "../fitting/problem.js";
import { addTables } from "../linear/vectors.js";
import { divideBy } from "../scores/local-scale.js";
import { type Metric, scoresOf } from "../scores/metric.js";
import { constantResponseNotes } from "../scores/pinning.js";
import type { Shape, Twin } from "../twin.js";
import { addWarnings } from "../warning.js";
import {
  ANSWER_OPTIONS,
  type AnswerState,
  answerState,
  readAnswerOptions,
} from "./distribution/held-out.js";
import { driftWarnings } from "./drift-warning.js";
import { radiusMethods } from "./one-fit.js";
import { wholeOrPartial } from "./partial/partial.js";
import { flatTwin, type PartialState, partialPredictor } from "./partial/predictor.js";
import { byResponse } from "./partial/responses.js";
import { type Behind, createPredictor, type Method } from "./predictor.js";
import { readAlongside, setAside } from "./set-aside.js";
import { checkAsCalibrated, SPLIT_OPTIONS, type Weighting } from "./weighting.js";

export const calibrateMethod: Method = {
  name: "calibrate",
  options: [...DATA_OPTIONS, "predicted", "scale", ...SPLIT_OPTIONS, ...ANSWER_OPTIONS, "partial"],
  restore: calibratePredictor,
  parts: { twin: flatTwin, restore: joinParts },
};

interface CalibrateState extends AnswerState {
  readonly metric: Metric;
  readonly scores: Float64Array;
  readonly weighting: Weighting;
  /** Whether each row comes with a scale of its own. */
  readonly scaled: boolean;
}

/** Split conformal for a model that was trained elsewhere, from its predictions alone. */
export async function calibrate<R>(twin: Twin<R>, given: unknown) {
  return wholeOrPartial(twin, calibrateMethod, given, calibrateWhole, byResponse, joinParts);
}

async function calibrateWhole<R>(twin: Twin<R>, given: unknown) {
  const { options, context, y } = readContext(twin, calibrateMethod, given);
  const predicted = readAlongside(context.shape, options.predicted, "predicted", "y", y.rows);
  const scaled = options.scale !== undefined;
  if (scaled) refuseModulationWith("scale", options);
  const local = scaled ? readScale(context.shape, options.scale, "y", y.rows) : undefined;
  const asked = readAnswerOptions(options);
  const unscaled = addTables(y, predicted, -1, predicted);
  const residuals = divideBy(unscaled, local);

  const { settings } = context;
  // Scaled residuals have no units, so what counts as zero is judged by them and not by y.
  const unmodulated: Context = { ...context, settings: { ...settings, modulation: "identity" } };
  const { facts, metric, held, weighting } = scaled
    ? setAside(calibrateMethod, unmodulated, options, residuals, residuals)
    : setAside(calibrateMethod, context, options, y, residuals);
  const own = (table: Table) => pickRows(table, held);
  const errors = { held, residuals: own(unscaled), local: local && own(local) };
  const scores = scoresOf(metric, divideBy(errors.residuals, errors.local));
  addWarnings(
    facts,
    ...Object.values(constantResponseNotes(metric, scores, settings.alpha, twin.sharesUnits)),
    ...driftWarnings(scores, weighting),
  );
  const answers = answerState(context, metric, { y, given: options.y }, errors, asked);
  const state = { metric, scores, weighting, scaled, ...answers };
  return calibratePredictor({ context, facts, state });
}

function calibratePredictor<R>(behind: Behind<Context<R>, CalibrateState>) {
  const { context, state } = behind;
  const { shape } = context;
  const { metric, scores, scaled } = state;
  const methods = radiusMethods<R, Predictions & { rows: number }>(context, state, {
    options: ["scale"],
    read(predicted, _, options) {
      const center = shape.readPredictions(predicted, "predicted");
      checkAsCalibrated(options, "scale", scaled, { option: "scale", words: "scale" });
      const local = scaled ? readScale(shape, options.scale, "predicted", center.rows) : undefined;
      return { rows: center.rows, center, local };
    },
    predict: async (predictions) => ({ ...predictions, metric, scores }),
  });
  return createPredictor(behind, methods);
}

function joinParts<R>(behind: Behind<Context<R>, PartialState>) {
  const cut = (predicted: unknown) => byResponse(behind.context.shape, predicted, "predicted");
  return partialPredictor(behind, cut, ["scale"]);
}

function readScale(shape: Shape, value: unknown, owner: string, rows: number): Table {
  const scale = shape.readRows(value, "scale");
  checkRowCount("scale", scale.rows, owner, rows);
  const bad = scale.data.findIndex((entry) => entry < 1e-100);
  if (bad < 0) return scale;
  throw invalidData(
    `scale[${Math.floor(bad / scale.columns)}]`,
    `holds ${scale.data[bad]}, but a scale must be ` +
      "above 0. Floor it at a small positive number, the same for calibration and new rows.",
  );
}
