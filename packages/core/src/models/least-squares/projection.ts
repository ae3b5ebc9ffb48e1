import type { Design } from "../../data/design.js";
import { rowRange, type Table, toResiduals, transpose } from "../../data/table.js";
import type { NewRow, Projection } from "../../statistics/projection.js";
import { dependenceLimit } from "./block.js";
import { predictLeastSquares } from "./predict.js";
import { droppedNotes, solveLeastSquares } from "./solve.js";

/** One block's factor R, as `Triangle` lays it out, and U = XR⁻¹ for its centred training rows. */
interface Factor {
  readonly rank: number;
  readonly triangle: Float64Array;
  readonly kept: Uint8Array;
  readonly norms: Float64Array;
  readonly basis: Float64Array;
}

/**
 * Fits all rows once and keeps what the closed forms need. With u = R⁻ᵀz for a centred row z,
 * zᵢᵀ(ZᵀZ)⁻¹z of the design with its intercept is 1/n + uᵢ·u.
 */
export function projectionOf(x: Design, y: Table): Projection {
  const { rows: n, blocks } = x;
  const factors: Factor[] = [];
  const solution = solveLeastSquares(x, y, undefined, ({ covariates }, { data, stride, ...of }) => {
    const rank = of.kept.reduce((sum, flag) => sum + flag, 0);
    const triangle = new Float64Array(covariates * rank);
    for (let a = 0; a < covariates; a++) {
      for (let k = 0; k < rank; k++) triangle[a * rank + k] = data[a * stride + k];
    }
    const basis = new Float64Array(n * rank);
    factors.push({ rank, triangle, kept: of.kept.slice(), norms: of.norms.slice(), basis });
  });
  const { covariates: p, origin, center } = solution;
  const gaps = new Float64Array(p);

  /** Writes u to `target` and gives 1/n + u·u. What the kept covariates miss of the others goes to `gaps`. */
  const project = (from: Design, row: number, b: number, target: Float64Array, at: number) => {
    const { rank, triangle, kept } = factors[b];
    let leverage = 1 / n;
    for (let a = 0, k = 0; a < p; a++) {
      const raw = from.data[row * from.columns + a * blocks + b];
      let value = raw - origin[b * p + a] - center[b * p + a];
      for (let earlier = 0; earlier < k; earlier++) {
        value -= triangle[a * rank + earlier] * target[at + earlier];
      }
      if (kept[a]) {
        value /= triangle[a * rank + k];
        target[at + k++] = value;
        leverage += value * value;
      } else {
        gaps[a] = value;
      }
    }
    return leverage;
  };

  const leverage = new Float64Array(blocks * n);
  for (let b = 0; b < blocks; b++) {
    const { rank, basis } = factors[b];
    for (let i = 0; i < n; i++) leverage[b * n + i] = project(x, i, b, basis, i * rank);
  }
  const residuals = toResiduals(predictLeastSquares(solution, x), y, rowRange(0, n));

  const u = new Float64Array(p);
  const crossLeverage = new Float64Array(blocks * n);
  const at = (from: Design, row: number): NewRow => {
    const inflation = new Float64Array(blocks);
    const outside = new Uint8Array(blocks);
    for (let b = 0; b < blocks; b++) {
      const { rank, basis, kept, norms } = factors[b];
      inflation[b] = 1 + project(from, row, b, u, 0);
      multiply(basis, n, rank, u, crossLeverage, b * n);
      // A refit with this row would be left with gap / √c of a dropped covariate, and might keep it.
      for (let a = 0; a < p; a++) {
        if (kept[a]) continue;
        const offset = from.data[row * from.columns + a * blocks + b] - origin[b * p + a];
        const norm = Math.hypot(norms[a], offset - center[b * p + a]);
        const limit = dependenceLimit(norm, origin[b * p + a], n + 1);
        if (Math.abs(gaps[a]) > limit * Math.sqrt(inflation[b])) outside[b] = 1;
      }
    }
    const prediction = predictLeastSquares(solution, from, Int32Array.of(row)).data;
    return { prediction, crossLeverage, inflation, outside };
  };
  const notes = droppedNotes(solution);
  return { notes, blocks, residuals, byResponse: transpose(residuals).data, leverage, at };
}

/** target[at + i] = 1/n + uᵢ·u, two rows at a time. */
function multiply(
  basis: Float64Array,
  n: number,
  rank: number,
  u: Float64Array,
  target: Float64Array,
  at: number,
): void {
  const share = 1 / n;
  for (let i = 0; i < n; i += 2) {
    const next = i + 1 < n ? i + 1 : i;
    let first = share;
    let second = share;
    for (let k = 0, a = i * rank, b = next * rank; k < rank; k++) {
      first += basis[a + k] * u[k];
      second += basis[b + k] * u[k];
    }
    target[at + i] = first;
    target[at + next] = second;
  }
}
