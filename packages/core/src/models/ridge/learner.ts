import { readNumber } from "../../data/check-options.js";
import type { Design } from "../../data/design.js";
import { finish } from "../../data/steps.js";
import { pickRows, rowOf, rowRange, type Table } from "../../data/table.js";
import { formOf } from "../../vectors.js";
import { type Scaling, scalingOf, standardize } from "../features/components.js";
import { featureLearner } from "../features/learner.js";
import type { BuiltInFit, FitHints, ModelKind } from "../learner.js";
import { constantOf, fitRidge, predictRidge, type RidgeState } from "./ridge.js";

/** The linear candidate of `auto`. Each response of a vector has its own penalty. */
export const featureRidgeKind: ModelKind = {
  name: "featureRidge",
  learner: (shape) =>
    featureLearner(shape, {
      fit: (sample) =>
        fitRidge(sample, { blocks: 1, sharesPenalty: shape.size > shape.parts.length }),
      predict: predictRidge,
    }),
};

export function readRidgePenalty(value: unknown = 0): number | "auto" {
  if (value === "auto") return value;
  const wanted = 'a number from 0 to 1e100, or "auto"';
  return readNumber(value, "penalty", wanted, (v) => v >= 0 && v <= 1e100);
}

interface ConcurrentState {
  readonly covariates: Scaling;
  readonly ridge: RidgeState;
}

/** It offers no closed forms: its scaling and its penalty change when a row is left out. */
export const concurrentRidgeKind: ModelKind<{ penalty: number | "auto" }> = {
  name: "concurrentRidge",
  learner(shape, options) {
    const { readPointwise, showCoefficients } = formOf(shape);
    const restore = (state: ConcurrentState): BuiltInFit<ConcurrentState> => ({
      state,
      notes: {},
      predict: (x, rows) =>
        predictRidge(state.ridge, standardize(rows ? pickRows(x, rows) : x, state.covariates)),
      summary() {
        const coefficients = Array.from(state.ridge.penalties, (_, j) => coefficientsOf(state, j));
        const active = coefficients.map((terms) => [...terms.slice(1).keys()]);
        return { ...showCoefficients(coefficients, active), penalty: state.ridge.penalties[0] };
      },
    });

    function* fitInSteps(x: Design, y: Table, rows = rowRange(0, y.rows), hints: FitHints = {}) {
      const { blocks } = x;
      const given = pickRows(x, rows);
      const covariates = scalingOf(given, new Array<number>(x.columns / blocks).fill(blocks));
      const { groups, seed = 1 } = hints;
      const scaled = standardize(given, covariates);
      const sample = { x: scaled, y: pickRows(y, rows), parts: shape.parts, groups, seed };
      const penalty = options.penalty === "auto" ? undefined : options.penalty;
      const settings = { blocks, penalty, sharesPenalty: true };
      const { state, outOfSample } = yield* fitRidge(sample, settings);
      return {
        ...restore({ covariates, ridge: state }),
        outOfSample: () => ({ ...outOfSample, data: outOfSample.data.slice() }),
      };
    }

    return {
      read: readPointwise,
      restore,
      fitInSteps,
      fit: (x, y, rows) => finish(fitInSteps(x, y, rows)),
    };
  },
};

/** The intercept and the slopes of flat response j, in the units of the data. */
function coefficientsOf({ covariates, ridge }: ConcurrentState, j: number): number[] {
  const blocks = ridge.coefficients.length;
  const scaled = Array.from(rowOf(ridge.coefficients[j % blocks], Math.floor(j / blocks)));
  const unit = ridge.response.scale[j];
  let intercept = ridge.response.mean[j] + unit * constantOf(ridge) * (scaled.pop() as number);
  const slopes = scaled.map((value, a) => {
    const column = a * blocks + (j % blocks);
    const slope = (unit * value) / covariates.scale[column];
    intercept -= slope * covariates.mean[column];
    return slope;
  });
  return [intercept, ...slopes];
}
