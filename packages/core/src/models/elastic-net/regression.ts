import { createTable, type Rows, rowOf } from "../../data/table.js";
import { addCrossProducts, paddedWidth } from "../../linear/cross-products.js";
import { dot } from "../../linear/vectors.js";
import { gatherColumns, originOf, type Sample, type Scaling, scalingOf } from "./scaling.js";
import { ColumnLoss, GramLoss, type Loss } from "./solver/loss.js";

/** Some rows, scaled and ready to be solved for any response and any lambda. */
export interface Regression {
  readonly scaling: Scaling;
  lossOf(response: number): Loss;
}

export interface Regressions {
  readonly whole: Regression;
  /** The regression on `kept`, which is all the rows but `held`. */
  without(held: Rows, kept: Rows): Regression;
}

/** Rows gathered at a time: few enough to stay in the cache. */
const CHUNK = 100;

/** A Gram matrix serves while it is at most twice as large as the data. */
export function regressionsOf(sample: Sample, rows: Rows): Regressions {
  if (sample.x.columns + sample.y.columns > 2 * rows.length) {
    return { whole: fromColumns(sample, rows), without: (_, kept) => fromColumns(sample, kept) };
  }
  const total = sumsOf(sample, rows, originOf(sample, rows));
  return {
    whole: fromSums(sample, total),
    without(held, kept) {
      const rest = sumsOf(sample, held, total.origin);
      for (let i = 0; i < rest.data.length; i++) rest.data[i] = total.data[i] - rest.data[i];
      // Where the held rows carry nearly all of a column's spread, the difference is mostly rounding.
      const isLost = total.origin.some((_, c) => scatter(rest, c, c) < 0.01 * scatter(total, c, c));
      return fromSums(sample, isLost ? sumsOf(sample, kept, originOf(sample, kept)) : rest);
    },
  };
}

/** The upper triangle of the cross products of the columns less `origin`, and a last one of ones. */
interface Sums {
  readonly origin: Float64Array;
  readonly width: number;
  readonly data: Float64Array;
}

function sumsOf(sample: Sample, rows: Rows, origin: Float64Array): Sums {
  const ones = origin.length;
  const width = paddedWidth(ones + 1);
  const data = new Float64Array(width * width);
  const chunk = new Float64Array(width * CHUNK).fill(1, ones * CHUNK, (ones + 1) * CHUNK);
  for (let start = 0; start < rows.length; start += CHUNK) {
    const part = rows.subarray(start, start + CHUNK);
    gatherColumns(sample, part, origin, chunk, CHUNK);
    addCrossProducts(chunk, part.length, CHUNK, width, data);
  }
  return { origin, width, data };
}

/** The cross product of columns a ≤ c about their means. */
function scatter({ origin: { length: ones }, width, data }: Sums, a: number, c: number): number {
  const mean = data[a * width + ones] / data[ones * width + ones];
  return data[a * width + c] - mean * data[c * width + ones];
}

function fromSums(sample: Sample, sums: Sums): Regression {
  const { origin, width, data } = sums;
  const p = sample.x.columns;
  const ones = origin.length;
  const n = data[ones * width + ones];
  const center = origin.map((_, c) => data[c * width + ones] / n);
  const variance = origin.map((_, c) => Math.max(0, scatter(sums, c, c) / n));
  const scaling = scalingOf(sample, origin, center, variance);
  const { offset, unit } = scaling;
  const gram = createTable(ones, p);
  for (let a = 0; a < p; a++) {
    for (let c = a; c < ones; c++) {
      const product = (scatter(sums, a, c) / n + offset[a] * offset[c]) / (unit[a] * unit[c]);
      gram.data[c * p + a] = product;
      if (c < p) gram.data[a * p + c] = product;
    }
  }
  return { scaling, lossOf: (response) => new GramLoss(gram, rowOf(gram, p + response)) };
}

function fromColumns(sample: Sample, rows: Rows): Regression {
  const n = rows.length;
  const origin = originOf(sample, rows);
  const columns = createTable(origin.length, n);
  const { data } = columns;
  gatherColumns(sample, rows, origin, data, n);
  const ones = new Float64Array(n).fill(1);
  const center = origin.map((_, c) => dot(data, c * n, ones, 0, n) / n);
  const variance = center.map((mean, c) =>
    Math.max(0, dot(data, c * n, data, c * n, n) / n - mean * mean),
  );
  const scaling = scalingOf(sample, origin, center, variance);
  for (let c = 0; c < origin.length; c++) {
    const shift = scaling.offset[c] - center[c];
    const factor = 1 / (scaling.unit[c] * Math.sqrt(n));
    for (let at = c * n; at < (c + 1) * n; at++) data[at] = (data[at] + shift) * factor;
  }
  const p = sample.x.columns;
  return { scaling, lossOf: (response) => new ColumnLoss(columns, rowOf(columns, p + response)) };
}
