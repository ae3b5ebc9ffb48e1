import type { Frame, Points } from "../frames/frame.js";
import type { OutcomeRole, Schema, TraitRole } from "../schema.js";
/** A number for each response, or a curve for each. */
export type Outcome = number[] | number[][];

/** Changes every number of an outcome, or of anything in its shape. */
export function mapOutcome<T, U>(
  outcome: readonly (T | T[])[],
  change: (value: T, response: number) => U,
) {
  return outcome.map((each, at) =>
    Array.isArray(each) ? each.map((point) => change(point, at)) : change(each, at),
  ) as U[] | U[][];
}

/** A column, or a run of columns, read case by case. */
export interface Variable {
  name: string;
  /** What the codes of a column of labels stand for. */
  texts: readonly string[];
  /** A number, a code or a curve; NaN where the case has none. */
  read(index: number): number | number[];
  /** True if it is known to have no gap. */
  isComplete?: boolean;
  /** Of a curve: the times that it must have, and its points in each case. */
  curve?: { grid: readonly number[]; points: Points; allowsGaps: boolean };
}

export interface Variables extends Partial<Record<OutcomeRole | TraitRole, Variable[]>> {
  y: Variable[];
  x: Variable[];
}

/** A table that is being read by a schema. */
export interface Reading {
  frame: Frame;
  schema: Schema;
  areNew: boolean;
  dropIncomplete?: boolean;
  /** The positions to pass over. */
  skipped?: ReadonlySet<number>;
}

export function hasResponses({ frame, schema, areNew }: Reading) {
  if (!areNew) return true;
  return (
    !(schema.curves && !frame.curves) && schema.responses.every((name) => frame.names.find(name))
  );
}
