import { createTable, type Table } from "../../data/table.js";
import { addScaled } from "../../linear/vectors.js";
import { momentsOf } from "../../statistics/moments.js";
import { nonnegative } from "./nonnegative.js";

/** How hard the common weights are drawn toward equal ones, and each part's toward the common. */
const TOWARD_EQUAL = 5;
const TOWARD_COMMON = 20;

/** Predicts mean + Σ weight × (a model's prediction - mean). */
export interface Stack {
  readonly mean: Float64Array;
  /** For each model, its weight in each response or component. */
  readonly weights: readonly Float64Array[];
}

/** Non-negative least squares on the models' out-of-sample predictions (Breiman 1996). */
export function fitStack(predictions: readonly Table[], y: Table, parts: readonly number[]): Stack {
  const count = predictions.length;
  const { mean } = momentsOf(y);
  let start = 0;
  const systems = parts.map((length) => {
    start += length;
    return equationsOf(predictions, y, mean, start - length, start);
  });
  const gram = createTable(count, count);
  const products = new Float64Array(count);
  for (const own of systems) {
    addScaled(gram.data, 0, 1 / parts.length, own.gram.data, 0, count * count);
    addScaled(products, 0, 1 / parts.length, own.products, 0, count);
  }
  const common = nonnegative(gram, products, new Float64Array(count).fill(1 / count), TOWARD_EQUAL);
  const byPart = systems.map((own) => nonnegative(own.gram, own.products, common, TOWARD_COMMON));
  return { mean, weights: predictions.map((_, k) => Float64Array.from(byPart, (own) => own[k])) };
}

/** The normal equations of some columns, in units of the best model's squared error on one row. */
function equationsOf(
  predictions: readonly Table[],
  y: Table,
  mean: Float64Array,
  start: number,
  end: number,
) {
  const count = predictions.length;
  const gram = createTable(count, count);
  const products = new Float64Array(count);
  const centred = new Float64Array(count);
  let total = 0;
  for (let i = 0; i < y.rows; i++) {
    for (let j = start, at = i * y.columns + start; j < end; j++, at++) {
      const outcome = y.data[at] - mean[j];
      for (let k = 0; k < count; k++) centred[k] = predictions[k].data[at] - mean[j];
      for (let k = 0; k < count; k++)
        addScaled(gram.data, k * count, centred[k], centred, 0, count);
      addScaled(products, 0, outcome, centred, 0, count);
      total += outcome * outcome;
    }
  }
  const errors = products.map((value, k) => total - 2 * value + gram.data[k * count + k]);
  // Below that share of the total, an error is lost in the rounding of these sums.
  const unit = Math.max(Math.min(total, ...errors), 1e-9 * total) / y.rows || Infinity;
  return {
    gram: { ...gram, data: gram.data.map((value) => value / unit) },
    products: products.map((value) => value / unit),
  };
}

export function predictStack(
  { mean, weights }: Stack,
  predictions: readonly Table[],
  parts: readonly number[],
): Table {
  const { rows, columns } = predictions[0];
  const stacked = createTable(rows, columns);
  const partOf = parts.flatMap((length, part) => new Array<number>(length).fill(part));
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) {
        sum += weights[k][partOf[j]] * (predictions[k].data[at] - mean[j]);
      }
      stacked.data[at] = mean[j] + sum;
    }
  }
  return stacked;
}
