import type { Options } from "../../data/check-options.js";
import { invalidData, isList } from "../../data/read.js";
import type { Rows } from "../../data/table.js";
import { describe, plural } from "../../data/wording.js";
import type { Shape, Twin } from "../../twin.js";
import { sparseResponse } from "../parts.js";

/** One response, in the rows that have it. Each value is an outcome of that response alone. */
export interface Observed {
  readonly rows: Rows;
  readonly values: unknown[];
}

/** The shape of outcomes in which a whole response, or component of a curve, may be `null`. */
export function shapeWithGaps<R>(twin: Twin<R>, y: ArrayLike<unknown>, options: Options): Shape<R> {
  const rows = Array.from(y).filter((row) => row !== null);
  const [first] = rows;
  const firstValue = (_: unknown, j: number) => {
    const holder = rows.find((row) => isList(row) && (row[j] ?? null) !== null);
    if (isList(holder)) return holder[j];
    throw sparseResponse(j, "has no value in any row");
  };
  return twin.shapeOf([isList(first) ? Array.from(first, firstValue) : first], "y", options);
}

/** An outcome of each of the shape's responses alone, or null. */
export function responsesOf({ parts }: Shape, outcome: unknown, place: string): unknown[] {
  if (outcome === null) return parts.map(() => null);
  if (parts.length === 1) {
    return [isList(outcome) && outcome.length === 1 && outcome[0] === null ? null : outcome];
  }
  if (isList(outcome) && outcome.length === parts.length) {
    return Array.from(outcome, (value) => (value === null ? null : [value]));
  }
  throw invalidData(
    place,
    `is ${describe(outcome)}, but must list ${plural(parts.length, "response")}, with null for a gap.`,
  );
}

export function readObserved(shape: Shape, y: ArrayLike<unknown>): Observed[] {
  const outcomes = Array.from(y, (row, i) => responsesOf(shape, row, `y[${i}]`));
  return shape.parts.map((_, j) => {
    const rows = Int32Array.from(outcomes.keys()).filter((i) => outcomes[i][j] !== null);
    return { rows, values: Array.from(rows, (i) => outcomes[i][j]) };
  });
}

/** Checks values that are shaped like whole outcomes, and gives those of each response alone. */
export function byResponse(shape: Shape, value: unknown, name: string): unknown[][] {
  const rows = shape.toRows(shape.readRows(value, name)) as unknown[][];
  return shape.parts.map((_, j) => rows.map((row) => [row[j]]));
}
