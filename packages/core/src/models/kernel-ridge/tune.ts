import type { Steps } from "../../data/steps.js";
import { createTable, pickRows, rowOf, rowRange, type Table, transpose } from "../../data/table.js";
import { Cholesky } from "../../linear/cholesky.js";
import { multiplyTile, paddedWidth, productsOf, tile } from "../../linear/cross-products.js";
import { dot, meanOf } from "../../linear/vectors.js";
import { kernelOf, weigh } from "./kernel.js";

/** The prior precision of a feature's log weight about the mean of all. */
const PRECISION = 3;
const LEAST_PENALTY = 1e-6;

export interface Tuning {
  readonly iterations: number;
  /** How many of them see only half the rows. */
  readonly roughSteps?: number;
  /** The size of the first step in each log weight. */
  readonly firstStep?: number;
}

export interface Hyperparameters {
  readonly weights: Float64Array;
  readonly penalty: number;
}

/**
 * A weight for each feature, and the penalty, that raise the marginal likelihood of a Gaussian
 * process (Rasmussen and Williams 2006, section 5.4.1). The steps are Rprop's, on their logarithms:
 * each grows while its slope keeps its sign, and halves when that turns. The first `roughSteps`, which
 * need only find the direction, see half of each batch, at a sixth of the cost.
 */
export function* tune(
  batches: readonly { x: Table; targets: Table }[],
  { iterations, roughSteps = 0, firstStep = 0.4 }: Tuning,
): Steps<Hyperparameters> {
  const count = batches[0].x.columns;
  const logs = new Float64Array(count + 1).fill(Math.log(0.7 / Math.sqrt(count || 1)));
  logs[count] = Math.log(0.05);
  const steps = new Float64Array(count + 1).fill(firstStep);
  steps[count] = 0.8;
  const signs = new Float64Array(count + 1);
  const current = () => ({
    weights: logs.subarray(0, count).map(Math.exp),
    penalty: LEAST_PENALTY + Math.exp(logs[count]),
  });
  for (let iteration = 0; iteration < iterations; iteration++) {
    const all: Float64Array[] = [];
    for (const { x, targets } of batches) {
      const rows = rowRange(0, iteration < roughSteps ? x.rows >> 1 : x.rows);
      all.push(slopesOf(pickRows(x, rows), pickRows(targets, rows), current()));
      yield (iteration + all.length / batches.length) / iterations;
    }
    const mean = meanOf(logs.subarray(0, count));
    for (let a = 0; a <= count; a++) {
      const prior = a < count ? PRECISION * (mean - logs[a]) : 0;
      const sign = Math.sign(all.reduce((sum, slopes) => sum + slopes[a], prior)) || 0;
      if (sign * signs[a] !== 0) steps[a] *= sign === signs[a] ? 1.1 : 0.5;
      logs[a] += sign * steps[a];
      signs[a] = sign;
    }
  }
  return current();
}

/**
 * The slope of the log likelihood along θ is ½ Σ M ∘ ∂K/∂θ, where M sums n aaᵀ / yᵀa - A over the
 * targets y, with A the inverse of the penalised kernel and a = Ay. Each target has its own
 * variance, and counts by its size beside the largest.
 */
function slopesOf(x: Table, targets: Table, { weights, penalty }: Hyperparameters): Float64Array {
  const n = x.rows;
  const points = weigh(x, weights);
  const { kernel, decay } = kernelOf(points);
  const factor = new Cholesky(kernel, penalty);
  const y = transpose(targets);
  const solved = factor.solve(transpose(targets));
  const sizes = Array.from({ length: y.rows }, (_, k) => dot(y.data, k * n, y.data, k * n, n));
  const largest = Math.max(...sizes, Number.MIN_VALUE);
  let shares = 0;
  sizes.forEach((size, k) => {
    const a = rowOf(solved, k);
    const stretch = Math.sqrt(((size / largest) * n) / dot(a, 0, y.data, k * n, n)) || 0;
    for (let i = 0; i < n; i++) a[i] *= stretch;
    shares += size / largest;
  });
  const turned = transpose(solved).data;
  const outer = (i: number, k: number) => dot(turned, i * y.rows, turned, k * y.rows, y.rows);
  const inverse = upperGram(factor.inverseRoot());

  // ∂K/∂log w = -e⁻ᵈ Δ² for the weighted difference Δ, and Σ M e⁻ᵈ Δ² / 2 is a Laplacian's form.
  const slopes = new Float64Array(x.columns + 1);
  const laplacian = createTable(n, n);
  const { data } = laplacian;
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < i; k++) {
      const entry = (outer(i, k) - shares * inverse[i * n + k]) * decay.data[i * n + k];
      data[i * n + k] = entry;
      data[k * n + i] = entry;
      data[i * n + i] -= entry;
      data[k * n + k] -= entry;
    }
    slopes[x.columns] += (penalty * (outer(i, i) - shares * inverse[i * n + i])) / 2;
  }
  const columns = transpose(points);
  const product = productsOf(columns, laplacian);
  for (let a = 0; a < x.columns; a++) slopes[a] = dot(product.data, a * n, columns.data, a * n, n);
  return slopes;
}

/** The inner products of the rows of an upper triangular table, on and below the diagonal. */
function upperGram({ rows: n, data }: Table): Float64Array {
  const padded = new Float64Array(paddedWidth(n) * n);
  padded.set(data);
  const gram = new Float64Array(padded.length);
  for (let i = 0; i < n; i += 4) {
    for (let k = 0; k < Math.min(n, i + 4); k += 2) {
      multiplyTile(padded, k * n + i, padded, i * n + i, n, n - i);
      for (let r = 0; r < 4; r++) {
        gram[(i + r) * n + k] = tile[r];
        if (k + 1 < n) gram[(i + r) * n + k + 1] = tile[r + 4];
      }
    }
  }
  return gram;
}
