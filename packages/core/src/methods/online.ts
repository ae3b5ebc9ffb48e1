import { orDefault, readInteger, readNumber } from "../data/check-options.js";
import { createTable, rowOf, singleRow, type Table, toList } from "../data/table.js";
import { type Context, readMethodOptions } from "../fitting/problem.js";
import { type ResponseShape, responseShape } from "../fitting/response-shape.js";
import { readSettings } from "../fitting/settings.js";
import type { PredictorFacts } from "../results.js";
import {
  fixedMetric,
  isEstimated,
  metricOf,
  type Region,
  regionMaker,
  scoresOf,
} from "../scores/metric.js";
import { trainingResiduals } from "../scores/residuals.js";
import { conformalRank, tooFew, UNBOUNDED } from "../statistics/rank.js";
import { selectKth } from "../statistics/select.js";
import type { Twin } from "../twin.js";
import { createPredictor, factsOf, type Method } from "./predictor.js";

export const onlineMethod: Method = {
  name: "online",
  options: ["gamma", "window"],
  isSequential: true,
  restore: onlinePredictor,
};

const LARGEST_WINDOW = 1_000_000;
/** A spread from fewer residuals than this can be a hundred times too small. */
const FEWEST_FOR_SPREAD = 5;

interface OnlineState {
  readonly gamma: number;
  readonly window: number;
  /** The twin's own options, kept until the first prediction shows the shape. */
  readonly context: Record<string, unknown>;
  /** The working level α_t. */
  level: number;
  steps: number;
  misses: number;
  /** Step t is at row t mod `window`. They grow as needed, up to `window` rows. */
  outcomes: Table;
  residuals: Table;
  /** Each under the metric of its own time: scores from the rows that set a metric would be too small. */
  scores: Table;
  /**
   * The first so many steps met a metric that had no spread to go by, and their scores are in raw
   * units or worse. They are scored again under each later metric.
   */
  provisional?: number;
}

/** The shape is not known until the first prediction. */
type OnlineContext<R> = Omit<Context<R>, "shape"> & { shape?: ResponseShape<R> };

/** Adaptive conformal inference: after each outcome, α_t ← α_t + γ(α - missed). */
export function online<R>(twin: Twin<R>, given: unknown) {
  const options = readMethodOptions(twin, onlineMethod, given);
  const context: OnlineContext<R> = { twin, control: {}, settings: readSettings(options) };
  const inRange = (value: number) => value > 0 && value <= 1;
  const facts = factsOf(onlineMethod, context, { guarantee: null, warnings: [] });
  return onlinePredictor(context, facts, {
    gamma: readNumber(orDefault(options.gamma, 0.01), "gamma", "above 0 and at most 1", inRange),
    window: readInteger(orDefault(options.window, 500), "window", 1, LARGEST_WINDOW),
    context: { grid: options.grid },
    level: context.settings.alpha,
    steps: 0,
    misses: 0,
    outcomes: createTable(0, 0),
    residuals: createTable(0, 0),
    scores: createTable(0, 0),
  });
}

function onlinePredictor<R>(context: OnlineContext<R>, facts: PredictorFacts, state: OnlineState) {
  const { twin } = context;
  const { alpha } = context.settings;
  const { gamma, window } = state;
  const shapeFor = (prediction: unknown) =>
    context.shape ??
    responseShape(twin.shapeOf([prediction], "prediction", state.context), context.settings);
  let current: ReturnType<typeof threshold> | undefined;
  const thresholdFor = () => {
    current ??= threshold(context as Context, state);
    return current;
  };
  const regionAt = (center: Float64Array): Region => {
    const { metric, radius, warnings } = thresholdFor();
    return regionMaker(metric)(toList(center), radius, [...warnings]);
  };

  return createPredictor(
    { context, facts, state },
    {
      get steps() {
        return state.steps;
      },
      get missRate() {
        return state.misses / Math.max(1, state.steps);
      },
      get missRateBound() {
        return (Math.max(alpha, 1 - alpha) + gamma) / (gamma * state.steps);
      },
      predict(prediction: unknown): R {
        const shape = shapeFor(prediction);
        const center = shape.readPrediction(prediction, "prediction");
        context.shape = shape;
        return shape.wrap(regionAt(center));
      },
      update(prediction: unknown, outcome: unknown): boolean {
        const shape = shapeFor(prediction);
        const center = shape.readPrediction(prediction, "prediction");
        const y = shape.readOutcome(outcome, "y");
        context.shape = shape;
        const covered = regionAt(center).contains(y);
        const residual = y.map((value, j) => value - center[j]);
        const { metric } = thresholdFor();
        const score = scoresOf(metric, singleRow(residual));
        const at = state.steps++ % window;
        if (metric.penalty === 0 && state.steps > FEWEST_FOR_SPREAD)
          state.provisional = state.steps;
        state.outcomes = withRow(state.outcomes, at, y, window);
        state.residuals = withRow(state.residuals, at, residual, window);
        state.scores = withRow(state.scores, at, score, window);
        state.misses += covered ? 0 : 1;
        state.level += gamma * (alpha - (covered ? 0 : 1));
        current = undefined;
        return covered;
      },
    },
  );
}

/** The bound on the miss rate holds for any threshold, so the window may set the metric too. */
function threshold(context: Context, state: OnlineState) {
  const { size } = context.shape;
  const { level } = state;
  const { alpha } = context.settings;
  const rows = Math.min(state.steps, state.window);
  const filled = (table: Table) => ({
    rows,
    columns: size,
    data: table.data.subarray(0, rows * size),
  });
  const residuals = filled(state.residuals);
  const rank = level <= 0 ? rows + 1 : level >= 1 ? 0 : conformalRank(rows, level);
  const metric =
    rows === 0 || !isEstimated(context)
      ? fixedMetric(context)
      : metricOf(context, trainingResiduals(residuals, filled(state.outcomes)), rank);
  const scores = state.scores.data.slice(0, rows);
  const provisional = Math.min(state.steps, state.provisional ?? FEWEST_FOR_SPREAD);
  for (let step = state.steps - rows; step < provisional; step++) {
    const at = step % state.window;
    [scores[at]] = scoresOf(metric, singleRow(rowOf(residuals, at)));
  }
  const radius = selectKth(scores, rank);

  const warnings: string[] = [];
  if (radius === -Infinity) {
    warnings.push(
      "The region is empty: a long run without a miss has raised the working level to 1.",
    );
  } else if (conformalRank(rows, alpha) > rows && radius === Infinity) {
    warnings.push(`${UNBOUNDED} ${tooFew(rows, "recent outcome", alpha)}`);
  } else if (radius === Infinity) {
    warnings.push(
      `${UNBOUNDED} recent misses have lowered the working level too far for the window.`,
    );
  }
  return { metric, radius, warnings };
}

function withRow(table: Table, at: number, values: Float64Array, most: number): Table {
  let target = table;
  if (at === table.rows) {
    target = createTable(Math.min(most, 2 * at + 1), values.length);
    target.data.set(table.data);
  }
  target.data.set(values, at * values.length);
  return target;
}
