import { cached } from "../../data/cached.js";
import { pick } from "../../data/labels.js";
import { type Steps, stretch } from "../../data/steps.js";
import { pickRows, type Rows, type Table } from "../../data/table.js";
import { joinColumns, pickColumns } from "../features/columns.js";
import type { Regression, Sample } from "../features/sample.js";
import { weigh } from "./kernel.js";
import {
  fitKernelRidge,
  type KernelRidgeState,
  type KernelSettings,
  predictKernelRidge,
} from "./kernel-ridge.js";

/** With fewer rows for each feature, one response alone tunes the length scales to its noise. */
const ROWS_PER_FEATURE = 5;
/** The prior holds a length scale back, so it counts for only this much of a free parameter. */
const FREEDOM = 0.35;
const MOST_LEAN = 0.15;

/** Kernel ridge regressions side by side. They share their rows, which are most of a saved fit. */
export interface ResponseKernelsState {
  readonly x: Table;
  readonly kernels: readonly Kernel[];
}

interface Kernel extends Omit<KernelRidgeState, "cells"> {
  readonly cells: readonly { readonly rows: Rows; readonly coefficients: Table }[];
}

/**
 * A kernel of its own for each response, since each depends on other features. Curves share one, as
 * do responses too many to afford one each, or with too few rows.
 */
export function* fitResponseKernels(
  sample: Sample,
  iterations: number,
): Steps<Regression<ResponseKernelsState>> {
  const { x, y, parts, rival } = sample;
  const isSeparate =
    parts.length === y.columns &&
    y.columns <= (x.rows <= 400 ? 8 : 4) &&
    x.rows >= ROWS_PER_FEATURE * (x.columns + 1);
  const samples = !isSeparate
    ? [sample]
    : parts.map((_, j) => ({
        ...sample,
        y: pickColumns(y, j, 1),
        rival: rival && pickColumns(rival, j, 1),
        parts: [1],
      }));
  const settings: KernelSettings = {
    // A few dozen rows would soon be tuned to their noise. With many, each step is dear.
    ...(x.rows <= 140
      ? { iterations: Math.min(iterations, Math.ceil(x.rows / 4)) }
      : { iterations: Math.min(iterations, 8), roughSteps: 4, firstStep: 0.7 }),
    // The cost is cubic in both. These keep the time of several kernels near that of one.
    tuningRows: x.rows <= 1000 ? 200 : 150,
    cellRows: x.rows <= 1000 ? 500 : Math.round(400 / Math.sqrt(samples.length)),
  };
  const kernels: Kernel[] = [];
  const predictions: Table[] = [];
  for (const [k, own] of samples.entries()) {
    const steps = fitKernelRidge(own, settings);
    const fit = yield* stretch(steps, k / samples.length, (k + 1) / samples.length);
    const cells = fit.state.cells.map(({ coefficients }, cell) => ({
      rows: fit.members[cell],
      coefficients,
    }));
    kernels.push({ ...fit.state, cells });
    predictions.push(unflattered(own, fit.outOfSample, fit.tuned));
  }
  return { state: { x, kernels }, outOfSample: joinColumns(y.rows, predictions) };
}

/**
 * A left-out prediction of a row that the length scales were `tuned` on leans toward that row's
 * outcome, by about the number of scales over the number of outcomes, as in Akaike's criterion. The
 * stack would take that for skill, so it is taken back, in place.
 */
function unflattered({ x, y, parts, groups }: Sample, predictions: Table, tuned: Rows): Table {
  const { columns, data } = predictions;
  const units = groups ? new Set(pick(groups, tuned)).size : tuned.length;
  const outcomes = units * Math.sqrt(parts.length);
  const lean = Math.min(MOST_LEAN, (FREEDOM * (x.columns + 1)) / outcomes);
  for (const row of tuned) {
    for (let at = row * columns; at < (row + 1) * columns; at++)
      data[at] -= lean * (y.data[at] - data[at]);
  }
  return predictions;
}

/** Each fit's kernels with their weighted rows, which are worked out on its first prediction. */
const expanded = new WeakMap<ResponseKernelsState, KernelRidgeState[]>();

export function predictResponseKernels(state: ResponseKernelsState, x: Table): Table {
  const kernels = cached(expanded, state, () =>
    state.kernels.map((kernel) => ({
      ...kernel,
      cells: kernel.cells.map(({ rows, coefficients }) => ({
        points: weigh(pickRows(state.x, rows), kernel.weights),
        coefficients,
      })),
    })),
  );
  const predictions = kernels.map((kernel) => predictKernelRidge(kernel, x));
  return joinColumns(x.rows, predictions);
}
