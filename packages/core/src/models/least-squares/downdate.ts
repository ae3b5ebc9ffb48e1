import type { Design } from "../../data/design.js";
import { createTable, type Rows, rowRange, type Table } from "../../data/table.js";
import {
  type FitMoments,
  noiseOf,
  type TrainingResiduals,
  trainingResiduals,
} from "../../scores/residuals.js";
import type { Moments } from "../../statistics/moments.js";
import type { Projection } from "../../statistics/projection.js";
import type { LeaveOneOut } from "../learner.js";

/** Dividing by 1 - h, or subtracting from a sum of squares, is trusted while this much is left. */
const SMALLEST_REMAINDER = 1e-4;

/**
 * Without row i, its residual is dᵢ = eᵢ / (1 - hᵢ), a prediction loses gᵢdᵢ, and the residuals'
 * cross-products lose eᵢdᵢᵀ. The last holds only for a projection.
 */
export function downdate(projection: Projection, x: Design, y: Table): LeaveOneOut {
  const { blocks, leverage, notes, byResponse } = projection;
  const { rows: n, columns: d } = y;
  const e = projection.residuals.data;
  const all = trainingResiduals(projection.residuals, y);
  const deleted = new Float64Array(n * d);
  for (let j = 0; j < d; j++) {
    for (let i = 0, h = (j % blocks) * n; i < n; i++) {
      deleted[j * n + i] = byResponse[j * n + i] / (1 - leverage[h + i]);
    }
  }

  const own = new Float64Array(d);
  const blank = (): Moments => ({ count: n - 1, mean: own.slice(), sd: own.slice() });
  const [response, residual] = [blank(), blank()];
  const sdWithout = (sd: number, lost: number) =>
    Math.sqrt(Math.max(0, (n - 1) * sd * sd - lost) / Math.max(1, n - 2));
  let row = 0;
  let allCovariance: Float64Array | undefined;
  let others: Table | undefined;
  const training: TrainingResiduals = {
    response,
    residual,
    covariance() {
      allCovariance ??= all.covariance();
      return allCovariance.map(
        (value, at) => ((n - 1) * value - e[row * d + Math.floor(at / d)] * own[at % d]) / (n - 2),
      );
    },
    residuals() {
      others ??= createTable(n - 1, d);
      const g = projection.at(x, row).crossLeverage;
      for (let k = 0, at = 0; k < n; k++) {
        if (k === row) continue;
        for (let j = 0; j < d; j++)
          others.data[at++] = e[k * d + j] + g[(j % blocks) * n + k] * own[j];
      }
      return others;
    },
  };

  return {
    notes,
    refitRows: rowsToRefit(projection, y, all),
    without(i) {
      row = i;
      for (let j = 0; j < d; j++) {
        own[j] = deleted[j * n + i];
        residual.sd[j] = sdWithout(all.residual.sd[j], e[i * d + j] * own[j]);
        const deviation = y.data[i * d + j] - all.response.mean[j];
        response.mean[j] = all.response.mean[j] - deviation / (n - 1);
        response.sd[j] = sdWithout(all.response.sd[j], (deviation * deviation * n) / (n - 1));
      }
      return { residual: own, training };
    },
    at(xNew, newRow) {
      const { prediction, crossLeverage } = projection.at(xNew, newRow);
      return { prediction, crossLeverage, deleted };
    },
  };
}

/**
 * The rows that alone determine a coefficient (hᵢ is 1), or that hold nearly all of a sum of
 * squares, so that taking them out of it would leave only rounding.
 */
function rowsToRefit(projection: Projection, y: Table, { response, residual }: FitMoments): Rows {
  const { blocks, leverage, residuals } = projection;
  const { rows: n, columns: d } = y;
  const most = (spread: number) => (1 - SMALLEST_REMAINDER) * (n - 1) * spread ** 2;
  const mostResidual = residual.sd.map((sd, j) =>
    sd > noiseOf(response, j) ? most(sd) : Infinity,
  );
  const mostResponse = response.sd.map((sd) => (most(sd) * (n - 1)) / n);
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
