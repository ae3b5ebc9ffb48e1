import type { Design } from "../../data/design.js";
import { type Rows, rowRange, type Span, spansOf } from "../../data/table.js";
import { selectKth } from "../../statistics/select.js";
import { lengthsOf } from "./read.js";

/** What stands in for gaps. Plain data, and part of the saved format. */
export interface Fill {
  /** The median of each column, or 0 where it has no value at all. */
  readonly medians: Float64Array;
  /** The covariates that each get an indicator of their gaps, after all the covariates. */
  readonly indicators: number[];
}

/** Learns from `rows` alone, and ignores their order. */
export function learnFill(x: Design, rows: Rows): Fill {
  const medians = new Float64Array(x.columns);
  const values = new Float64Array(rows.length);
  const patterns = new Set<string>();
  const indicators: number[] = [];
  spansOf(lengthsOf(x)).forEach(({ start, length }, a) => {
    const gaps: number[] = [];
    for (let t = 0, column = start; t < length; t++, column++) {
      let count = 0;
      for (let i = 0; i < rows.length; i++) {
        const value = x.data[rows[i] * x.columns + column];
        if (Number.isNaN(value)) gaps.push(t * rows.length + i);
        else values[count++] = value;
      }
      if (count > 0) medians[column] = medianOf(values.subarray(0, count));
    }
    // An indicator that is constant, or equal to an earlier one, would tell the model nothing.
    const pattern = `${length}:${gaps}`;
    if (gaps.length === 0 || gaps.length === length * rows.length || patterns.has(pattern)) return;
    patterns.add(pattern);
    indicators.push(a);
  });
  return { medians, indicators };
}

function medianOf(values: Float64Array): number {
  const { length } = values;
  return (selectKth(values, (length + 1) >> 1) + selectKth(values, (length >> 1) + 1)) / 2;
}

/** Rows as a model takes them: the covariates with their gaps filled, and then the indicators. */
export function filledRows(
  { medians, indicators }: Fill,
  x: Design,
  rows: Rows = rowRange(0, x.rows),
): (number | number[])[][] {
  const spans = spansOf(lengthsOf(x));
  return Array.from(rows, (row) => {
    const value = (column: number) => x.data[row * x.columns + column];
    const filled = (column: number) =>
      Number.isNaN(value(column)) ? medians[column] : value(column);
    const indicated = (column: number) => Number(Number.isNaN(value(column)));
    const covariate = ({ start, length }: Span, at: (column: number) => number) =>
      length === 1 ? at(start) : Array.from({ length }, (_, t) => at(start + t));
    const entries = spans.map((span) => covariate(span, filled));
    for (const a of indicators) entries.push(covariate(spans[a], indicated));
    return entries;
  });
}
