import { readOptions, refuse } from "../data/check-options.js";
import { rowOf, type Table, toList } from "../data/table.js";
import { plural } from "../data/wording.js";
import { type Context, DATA_OPTIONS, readContext } from "../fitting/problem.js";
import { readLevel } from "../fitting/settings.js";
import { addTables } from "../linear/vectors.js";
import { option, say } from "../message.js";
import { Box } from "../regions/box.js";
import { SCORES, scorerOf } from "../scores/metric.js";
import type { Twin } from "../twin.js";
import { addWarnings, notice } from "../warning.js";
import { calibrationOf } from "./calibration.js";
import { driftWarnings } from "./drift-warning.js";
import { type Behind, createPredictor, type Method } from "./predictor.js";
import { readAlongside, setAside } from "./set-aside.js";
import { readNewTraits, SPLIT_OPTIONS, type Weighting } from "./weighting.js";

export const calibrateQuantilesMethod: Method = {
  name: "calibrateQuantiles",
  options: [...DATA_OPTIONS, "lower", "upper", ...SPLIT_OPTIONS],
  restore: quantilesPredictor,
};

interface QuantilesState {
  readonly scale: Float64Array;
  /** What the `quantile` modulation adds to both ends. */
  readonly shift?: Float64Array;
  readonly scores: Float64Array;
  readonly weighting: Weighting;
}

const CROSSED = notice(
  "empty-crossed",
  "The region is empty: after calibration, a lower end lies above its upper end.",
);

/** Conformalised quantile regression. The score is max_j max(lower_j - y_j, y_j - upper_j) / s_j. */
export async function calibrateQuantiles<R>(twin: Twin<R>, given: unknown) {
  const { options, context, y } = readContext(twin, calibrateQuantilesMethod, given);
  if (!SCORES[context.settings.score].isBox)
    refuse(options, "score", 'must be "max": quantiles give a box.');
  const lower = readAlongside(context.shape, options.lower, "lower", "y", y.rows);
  const upper = readAlongside(context.shape, options.upper, "upper", "y", y.rows);
  const residuals = addTables(y, midpoints(lower, upper), -1);

  const aside = setAside(calibrateQuantilesMethod, context, options, y, residuals);
  const { facts, metric, held, weighting } = aside;
  const { scale, shift, sides } = metric;
  const scores = Float64Array.from(held, (row) =>
    scale.reduce((score, spread, j) => {
      const at = row * y.columns + j;
      const outcome = y.data[at] - (shift?.[j] ?? 0);
      const [below, above] = [lower.data[at] - outcome, outcome - upper.data[at]];
      const beyond = !sides?.[j] ? Math.max(below, above) : sides[j] > 0 ? above : below;
      return Math.max(score, beyond / spread);
    }, -Infinity),
  );

  const crossed = held.filter((row) =>
    rowOf(lower, row).some((low, j) => low > upper.data[row * y.columns + j]),
  );
  if (crossed.length > 0) {
    const text = say`${option("lower")} lies above ${option("upper")} in
      ${plural(crossed.length, "calibration row")}. Coverage holds, but sorting each pair, here and
      in new rows, would give smaller regions.`;
    addWarnings(facts, notice("crossed-quantiles", text, { count: crossed.length }));
  }
  addWarnings(facts, ...driftWarnings(scores, weighting));
  return quantilesPredictor({ context, facts, state: { scale, shift, scores, weighting } });
}

function quantilesPredictor<R>(behind: Behind<Context<R>, QuantilesState>) {
  const { shape, settings } = behind.context;
  const { scale, shift, scores, weighting } = behind.state;
  const calibrationAt = calibrationOf(scores, weighting);
  const scorer = scorerOf({ score: settings.score, scale, shift, sides: shape.sides });

  const predict = async (quantiles: unknown, given?: unknown): Promise<R[]> => {
    const ends = readOptions(quantiles, "predict", ["lower", "upper"]);
    const options = readOptions(given, "predict", ["alpha", "strata", "weights"]);
    const alpha = readLevel(options, settings);
    const lower = shape.readPredictions(ends.lower, "lower");
    const upper = readAlongside(shape, ends.upper, "upper", "lower", lower.rows);
    const thresholdAt = calibrationAt(alpha, readNewTraits(weighting, options, lower.rows));
    const middle = midpoints(lower, upper);
    return Array.from({ length: lower.rows }, (_, i) => {
      const { radius, warnings } = thresholdAt(i);
      const endsOf = (table: Table, side: 1 | -1) =>
        toList(rowOf(table, i)).map((end, j) => moved(end, scorer.reach(radius, j, side), side));
      const bounds = { lower: endsOf(lower, -1), upper: endsOf(upper, 1) };
      const region = new Box(toList(rowOf(middle, i)), bounds, warnings);
      if (region.isEmpty && region.warnings.length === 0) addWarnings(region, CROSSED);
      return shape.wrap(region);
    });
  };
  return createPredictor(behind, { predict });
}

/** A negative radius can cancel most of an end, whose rounding the box's own margin would then miss. */
function moved(end: number, reach: number, side: number): number {
  const margin = Number.isFinite(reach) ? 4 * Number.EPSILON * Math.abs(reach) : 0;
  return end + side * reach + side * margin;
}

function midpoints(lower: Table, upper: Table): Table {
  return { ...lower, data: lower.data.map((low, at) => (low + upper.data[at]) / 2) };
}
