import type { Table } from "../../data/table.js";
import { meanOf } from "../../linear/vectors.js";
import { momentsOf } from "../../statistics/moments.js";
import { type Basis, basisOf, roughnessOf, Terms } from "./basis.js";
import { foldsOf, type Penalty, tune, weightedEquations } from "./tune.js";

/** Plain data, and part of the saved format. */
export interface Spline {
  readonly basis: Basis;
  /** The mean of the response, about which the coefficients are fitted. */
  readonly level: number;
  readonly coefficients: Float64Array;
}

/** No visit counts as less noisy than this share of the usual noise. */
const LEAST_NOISE = 0.05;
/** An offset explains much by itself, so the search starts at heavy penalties. */
const NEAR_OFFSET: Penalty = { roughness: 1, size: 0 };

/**
 * Fits twice. Noise often grows with time, as in growth curves, and a fit that weighs all visits
 * alike is far off where they are precise. So the second weighs each by the noise at its time.
 */
export function fitSpline(x: Table, y: Float64Array, level: number, start?: Penalty) {
  const basis = basisOf(x);
  const [terms, roughness, folds] = [new Terms(basis), roughnessOf(basis), foldsOf(x)];
  const centred = y.map((value) => value - level);
  const fit = (weights: Float64Array, axes: (keyof Penalty)[]) => {
    const equations = folds.map((fold) => weightedEquations(terms, x, centred, weights, fold));
    const { coefficients, without } = tune(equations, roughness, x.rows, axes, start);
    const outOfSample = new Float64Array(x.rows);
    for (const [k, fold] of folds.entries()) {
      for (const row of fold) {
        terms.moveTo(x, row);
        outOfSample[row] = level + terms.times(without[k] ?? coefficients);
      }
    }
    return { spline: { basis, level, coefficients }, outOfSample };
  };
  const { outOfSample } = fit(new Float64Array(x.rows).fill(1), []);
  const sizes = y.map((value, row) => Math.abs(value - outOfSample[row]));
  return fit(
    precisions(terms, basis.order, x, sizes),
    x.columns > 1 ? ["roughness", "size"] : ["roughness"],
  );
}

/** The same, but the penalty draws the coefficient of column `offset` toward 1, and not toward 0. */
export function fitWithOffset(x: Table, y: Float64Array, level: number, offset: number) {
  const { mean, sd } = momentsOf(x);
  const centred = (row: number) => x.data[row * x.columns + offset] - mean[offset];
  const rest = y.map((value, row) => value - centred(row));
  const { spline, outOfSample } = fitSpline(x, rest, level, NEAR_OFFSET);
  // The B-splines add up to 1, and the covariates are standardised.
  const count = spline.coefficients.length / x.columns;
  for (let k = 0; k < count; k++) spline.coefficients[offset * count + k] += sd[offset];
  return { spline, outOfSample: outOfSample.map((value, row) => value + centred(row)) };
}

/** 1 / s(t)², with a mean of 1. Each coefficient of s is the mean of `sizes` under its B-spline. */
function precisions(terms: Terms, order: number, x: Table, sizes: Float64Array): Float64Array {
  const [sums, masses] = [new Float64Array(terms.count), new Float64Array(terms.count)];
  for (let row = 0; row < x.rows; row++) {
    terms.moveTo(x, row);
    for (let r = 0; r < order; r++) {
      sums[terms.indices[r]] += terms.values[r] * sizes[row];
      masses[terms.indices[r]] += terms.values[r];
    }
  }
  const usual = meanOf(sizes);
  const noise = sums.map((sum, k) => sum / masses[k] / usual || 0);
  const weights = sizes.map((_, row) => {
    terms.moveTo(x, row);
    return Math.max(LEAST_NOISE, terms.times(noise)) ** -2;
  });
  const mean = meanOf(weights);
  return weights.map((weight) => weight / mean);
}
