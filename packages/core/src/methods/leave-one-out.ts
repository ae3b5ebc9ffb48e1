import { createTable, type Rows, rowRange, singleRow, type Table } from "../data/table.js";
import type { Problem } from "../fitting/problem.js";
import type { Plan } from "../fitting/train.js";
import type { Work } from "../fitting/work.js";
import type { Influence, Notes } from "../models/learner.js";
import { metricOf, reachOf, scoresOf } from "../scores/metric.js";
import { metricNotes } from "../scores/notes.js";
import { type Leftovers, noiseOf } from "../scores/spread.js";
import { covarianceOf, type Moments, momentsOf } from "../statistics/moments.js";
import { conformalRank } from "../statistics/rank.js";

/** Dividing by 1 - h, or subtracting from a sum of squares, is trusted while this much is left. */
const SMALLEST_REMAINDER = 1e-4;

/** The n fits that each leave one row out, from a single fit. */
export interface LeftOut {
  readonly influence: Influence;
  /** The rows that the closed form cannot serve. Their entries below are 0. */
  readonly refitRows: Rows;
  /** eᵢ / (1 - hᵢ), response after response. */
  readonly residuals: Float64Array;
  /** How far row i's score reaches under its own fit's metric, response after response. */
  readonly reach: Float64Array;
  readonly scores: Float64Array;
  readonly notes: Notes;
}

/** The model's closed forms, unless a scale model has to be refitted with it anyway. */
export function influenceOf({ setting, x, y }: Problem): Influence | undefined {
  return setting.scaleModel ? undefined : setting.model.influence?.(x.model, y);
}

export function leaveOneOutPlans(rows: Rows, alpha: number, keepSizes = false): Plan[] {
  return Array.from(rows, (row) => ({
    held: Int32Array.of(row),
    label: `in the fold that leaves out row ${row}`,
    alpha,
    tau: 1,
    keepSizes,
  }));
}

export function allRowsPlan(alpha: number): Plan {
  return { held: new Int32Array(), label: "on all the rows", alpha, tau: 1 };
}

/**
 * The rows to refit: those that alone determine a coefficient (hᵢ is 1), or that hold nearly all
 * of a sum of squares, so that taking them out of it would leave only rounding.
 */
export function rowsToRefit(influence: Influence, y: Table): Rows {
  const { blocks, leverage, residuals } = influence;
  const { rows: n, columns: d } = y;
  const response = momentsOf(y);
  const { sd } = momentsOf(residuals);
  const most = (spread: number) => (1 - SMALLEST_REMAINDER) * (n - 1) * spread ** 2;
  const mostResidual = sd.map((spread, j) =>
    spread > noiseOf(response, j) ? most(spread) : Infinity,
  );
  const mostResponse = response.sd.map((spread) => (most(spread) * (n - 1)) / n);
  return rowRange(0, n).filter((i) => {
    for (let j = 0; j < d; j++) {
      const free = 1 - leverage[(j % blocks) * n + i];
      if (free < SMALLEST_REMAINDER) return true;
      if (residuals.data[i * d + j] ** 2 > mostResidual[j] * free) return true;
      if ((y.data[i * d + j] - response.mean[j]) ** 2 > mostResponse[j]) return true;
    }
    return false;
  });
}

/** Takes one unit of `work` for each row that is not among `refitRows`. */
export async function leaveOneOut(
  problem: Problem,
  influence: Influence,
  refitRows: Rows,
  work: Work,
  sizesOnly = false,
): Promise<LeftOut> {
  const { setting, y } = problem;
  const { rows: n, columns: d } = y;
  const keep = conformalRank(n - 1, setting.alpha);
  const residuals = new Float64Array(n * d);
  const reach = new Float64Array(n * d);
  const scores = new Float64Array(n);
  const notes = { ...influence.notes };
  const skipped = new Set(refitRows);
  const own = singleRow(new Float64Array(d));
  const without = downdater(problem, influence, own.data);

  for (let i = 0; i < n; i++) {
    if (skipped.has(i)) continue;
    const metric = metricOf(setting, without(i), keep);
    scores[i] = scoresOf(metric, own)[0];
    for (let j = 0; j < d; j++) {
      residuals[j * n + i] = own.data[j];
      reach[j * n + i] = sizesOnly ? Math.abs(own.data[j]) : reachOf(metric, scores[i], j);
    }
    if (metric.shrunk) Object.assign(notes, metricNotes(metric));
    if (work.step()) await work.pause();
  }
  return { influence, refitRows, residuals, reach, scores, notes };
}

/**
 * Gives the leftovers of the fit without row i, valid until the next call, and writes the row's own
 * residual to `own`. The residuals' cross-products lose eᵢeᵢᵀ / (1 - hᵢ), and row k's residual
 * gains zₖᵀ(ZᵀZ)⁻¹zᵢ eᵢ / (1 - hᵢ).
 */
function downdater({ x, y }: Problem, influence: Influence, own: Float64Array) {
  const { blocks, leverage } = influence;
  const { rows: n, columns: d } = y;
  const e = influence.residuals.data;
  const allResponses = momentsOf(y);
  const allResiduals = momentsOf(influence.residuals);
  const blank = (): Moments => ({
    count: n - 1,
    mean: new Float64Array(d),
    sd: new Float64Array(d),
  });
  const [response, residual] = [blank(), blank()];
  const sdWithout = (sd: number, lost: number) =>
    Math.sqrt(Math.max(0, (n - 1) * sd * sd - lost) / Math.max(1, n - 2));
  let row = 0;
  let allCovariance: Float64Array | undefined;
  let others: Table | undefined;

  const leftovers: Leftovers = {
    response,
    residual,
    covariance() {
      allCovariance ??= covarianceOf(influence.residuals, allResiduals.mean);
      return allCovariance.map(
        (value, at) => ((n - 1) * value - e[row * d + Math.floor(at / d)] * own[at % d]) / (n - 2),
      );
    },
    residuals() {
      others ??= createTable(n - 1, d);
      const { pull } = influence.at(x.model, row);
      for (let k = 0, at = 0; k < n; k++) {
        if (k === row) continue;
        for (let j = 0; j < d; j++)
          others.data[at++] = e[k * d + j] + pull[(j % blocks) * n + k] * own[j];
      }
      return others;
    },
  };
  return (i: number): Leftovers => {
    row = i;
    for (let j = 0; j < d; j++) {
      own[j] = e[i * d + j] / (1 - leverage[(j % blocks) * n + i]);
      residual.sd[j] = sdWithout(allResiduals.sd[j], e[i * d + j] * own[j]);
      const deviation = y.data[i * d + j] - allResponses.mean[j];
      response.mean[j] = allResponses.mean[j] - deviation / (n - 1);
      response.sd[j] = sdWithout(allResponses.sd[j], (deviation * deviation * n) / (n - 1));
    }
    return leftovers;
  };
}
