import {
  byColumn,
  createTable,
  mapTable,
  pickRows,
  type Span,
  spansOf,
  type Table,
  transpose,
} from "../../data/table.js";
import { addScaled, addTables, dot, sum } from "../../linear/vectors.js";
import { momentsOf } from "../../statistics/moments.js";
import { nonnegative } from "./nonnegative.js";

/** How hard the common weights are drawn toward equal ones, and each part's toward the common. */
const TOWARD_EQUAL = 15;
const TOWARD_COMMON = 20;
/** A model is idle if in every part it has less than this weight, and gains less than this share of the error. */
const LEAST_WEIGHT = 0.1;
const LEAST_GAIN = 0.004;
/** A row whose error is this share of the mean has half the weight of one with none. */
const USUAL_ERROR = 0.7;
const REWEIGHTINGS = 2;

/** Predicts mean + Σ weight × (a model's prediction - mean). */
export interface Stack {
  readonly mean: Float64Array;
  /** For each model, its weight in each response or component. */
  readonly weights: readonly Float64Array[];
}

/** Non-negative least squares on the models' out-of-sample predictions (Breiman 1996). */
export function fitStack(predictions: readonly Table[], y: Table, parts: readonly number[]): Stack {
  const { mean } = momentsOf(y);
  return stackFrom(systemsOf({ predictions, y, mean }, parts), mean);
}

/** The numbers of the models that are worth asking and saving. There is at least one. */
export function usefulModels(predictions: readonly Table[], y: Table, parts: readonly number[]) {
  const systems = systemsOf({ predictions, y, mean: momentsOf(y).mean }, parts);
  const stackOf = (models: number[]) => {
    const rows = Int32Array.from(models);
    const some = systems.map(({ gram, products }) => ({
      gram: pickRows(transpose(pickRows(gram, rows)), rows),
      products: Float64Array.from(models, (k) => products[k]),
    }));
    const weights = weightsOf(some);
    // The sum of squared errors is that of the outcomes, less this.
    const gains = some.map(({ gram, products }, part) =>
      weights[part].reduce(
        (sum, weight, k, all) =>
          sum + weight * (2 * products[k] - dot(gram.data, k * all.length, all, 0, all.length)),
        0,
      ),
    );
    return { models, weights, gains };
  };
  let best = stackOf([...predictions.keys()]);
  for (let k = predictions.length - 1; k >= 0 && best.models.length > 1; k--) {
    if (best.weights.some((own) => own[k] >= LEAST_WEIGHT)) continue;
    const without = stackOf(best.models.toSpliced(k, 1));
    const losses = without.gains.map((gain, part) => best.gains[part] - gain);
    if (losses.every((loss) => loss < LEAST_GAIN * y.rows)) best = without;
  }
  return best.models;
}

/** The models' predictions of the outcomes `y`, whose `mean` is the origin of both. */
type Data = { predictions: readonly Table[]; y: Table; mean: Float64Array };

interface System {
  readonly gram: Table;
  readonly products: Float64Array;
}

/**
 * The equations of each part, reweighted a few times by the errors of the stack that they give. A
 * region is sized for the common rows, and plain squares would hand the choice of model to a few that
 * will be missed anyway.
 */
function systemsOf(data: Data, parts: readonly number[]): System[] {
  const { predictions, y, mean } = data;
  let residuals = createTable(y.rows, y.columns);
  for (let pass = 0; ; pass++) {
    const systems = spansOf(parts).map((span) =>
      equationsOf(data, rowShares(residuals, span), span),
    );
    if (pass === REWEIGHTINGS) return systems;
    residuals = addTables(y, predictStack(stackFrom(systems, mean), predictions, parts), -1);
  }
}

function stackFrom(systems: readonly System[], mean: Float64Array): Stack {
  const byPart = weightsOf(systems);
  return {
    mean,
    weights: Array.from(byPart[0], (_, k) => Float64Array.from(byPart, (own) => own[k])),
  };
}

/** For each part, the weight of each model. */
function weightsOf(systems: readonly System[]): Float64Array[] {
  const count = systems[0].products.length;
  const gram = createTable(count, count);
  const products = new Float64Array(count);
  for (const own of systems) {
    addScaled(gram.data, 0, 1 / systems.length, own.gram.data, 0, count * count);
    addScaled(products, 0, 1 / systems.length, own.products, 0, count);
  }
  // A model that predicts the mean has no effect at any weight, and should not be shown with one.
  const equal = products.map((_, k) => (gram.data[k * count + k] > 1e-6 ? 1 / count : 0));
  const common = nonnegative(gram, products, equal, TOWARD_EQUAL);
  return systems.map((own) => nonnegative(own.gram, own.products, common, TOWARD_COMMON));
}

/** The normal equations of some columns, in units of the best model's squared error on one row. */
function equationsOf({ predictions, y, mean }: Data, shares: Float64Array, { start, end }: Span) {
  const count = predictions.length;
  const gram = createTable(count, count);
  const products = new Float64Array(count);
  const values = [y, ...predictions].map(({ data }) => data);
  const total = addProducts(gram.data, products, values, mean, shares, start, end);
  const errors = products.map((value, k) => total - 2 * value + gram.data[k * count + k]);
  // Below that share of the total, an error is lost in the rounding of these sums.
  const unit = Math.max(Math.min(total, ...errors), 1e-9 * total) / y.rows || Infinity;
  return {
    gram: mapTable(gram, (value) => value / unit),
    products: products.map((value) => value / unit),
  };
}

/** `values` holds the outcomes, and then each model's predictions. Gives the outcomes' sum of squares. */
function addProducts(
  gram: Float64Array,
  products: Float64Array,
  values: readonly Float64Array[],
  mean: Float64Array,
  shares: Float64Array,
  start: number,
  end: number,
): number {
  const count = products.length;
  const centred = new Float64Array(count);
  let total = 0;
  for (let i = 0; i < shares.length; i++) {
    for (let j = start, at = i * mean.length + start; j < end; j++, at++) {
      const outcome = shares[i] * (values[0][at] - mean[j]);
      for (let k = 0; k < count; k++) centred[k] = shares[i] * (values[k + 1][at] - mean[j]);
      for (let k = 0; k < count; k++) {
        for (let l = 0; l < count; l++) gram[k * count + l] += centred[k] * centred[l];
        products[k] += outcome * centred[k];
      }
      total += outcome * outcome;
    }
  }
  return total;
}

/** The square root of each row's weight, which falls as 1 / error for large errors, as in Huber's loss. */
function rowShares({ rows, columns, data }: Table, { start, length }: Span): Float64Array {
  const errors = new Float64Array(rows);
  for (let i = 0, at = start; i < rows; i++, at += columns)
    errors[i] = Math.sqrt(dot(data, at, data, at, length));
  const usual = (USUAL_ERROR * sum(errors)) / rows || 1;
  for (let i = 0; i < rows; i++) errors[i] = 1 / Math.sqrt(1 + errors[i] / usual);
  return errors;
}

export function predictStack(
  { mean, weights }: Stack,
  predictions: readonly Table[],
  parts: readonly number[],
): Table {
  const { rows, columns } = predictions[0];
  const stacked = createTable(rows, columns);
  const partOf = byColumn(parts, (part) => part);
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
