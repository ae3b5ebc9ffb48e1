import type { Notation, ReadOptions } from "./cells/table.js";
import type { ColumnNames, CurveRoles } from "./records/types.js";
import type { DateOrder, TimeForm, TimeKind } from "./times/time-text.js";
export type TwinName = "multi" | "fd";

/** The numbers that stand for the levels of a category. */
export interface Coding {
  /** The levels that have a row of their own in `rows`. */
  levels: string[];
  rows: number[][];
  /** The row of every other level, seen or not. */
  pooled: number[];
}

/** What a date or a clock time adds to the design, beside itself. */
export interface Cycles {
  /** A sine and a cosine for each period, which is in the unit of the covariate. */
  periods: number[];
  /** An indicator for each of these days of the week. Sunday is 0. */
  weekdays: number[];
}

export interface Covariate {
  name: string;
  /** A `date` enters the model as days since 1970, and a `clock` time as hours. */
  kind: TimeKind | "category";
  /** Those of the fitted cases. Without a `coding`, each but the first gets an indicator. */
  levels?: string[];
  coding?: Coding;
  cycles?: Cycles;
  /** Of a date: the last one among the fitted cases. */
  latest?: number;
  dateOrder?: DateOrder;
  /** The percent or currency sign that its numbers were written with. */
  unit?: string;
  /** Whether it changes along a curve. Along an irregular one, each value holds until the next. */
  varies?: boolean;
  /** With `given`: the point of a response that it is. */
  point?: { response: string; time: number };
}

export interface CurveSchema extends TimeForm {
  /** The column of times in a long table. A wide table has none. */
  time?: string;
  /** The times of each response: numbers, or milliseconds. */
  grid: number[][];
  /** In a wide table whose column names are not times: the columns of the curve, in order. */
  columns?: string[];
  /** Whether the points of each curve are counted from 1, in the order of their times. */
  steps?: boolean;
  /** The points up to this time are covariates, or the first visits of irregular curves, and are not on the grid. */
  given?: number;
  /** Whether each curve has its own times. The grid then holds only those of the bands. */
  irregular?: boolean;
}

/** The roles that take one column for each response. */
export const outcomeRoles = ["predicted", "scale", "lower", "upper"] as const;
export type OutcomeRole = (typeof outcomeRoles)[number];

/** The roles whose label may be spread over several columns. */
export const keyRoles = ["id", "strata", "groups"] as const;
export type KeyRole = (typeof keyRoles)[number];

/** The roles that set rows apart when they are not exchangeable. */
export const traitRoles = ["strata", "weights", "groups"] as const;
export type TraitRole = (typeof traitRoles)[number];

/**
 * All that it takes to read new rows as the fitted ones were read. It is part of the saved format.
 */
export interface Schema
  extends Partial<Record<OutcomeRole, string[]>>,
    Partial<Record<TraitRole, string>> {
  command: TwinName;
  id?: string;
  /** The columns of each label that has several. Its role then holds their names, joined by commas. */
  keys?: Partial<Record<KeyRole, string[]>>;
  responses: string[];
  covariates: Covariate[];
  curves?: CurveSchema;
  /** Of the calibration cases, once it has been asked for. It is then saved too. */
  importance?: { column: string; importance: number }[];
  /** Whether a gap in a covariate is kept, as NaN, for the model to fill. */
  impute?: boolean;
  /** Whether a fitted case may lack some of its responses, which are then NaN. */
  partial?: boolean;
  /** Whether dates and categories are learnt from the training rows, as they are unless `plain`. */
  learnt?: boolean;
  notation: Notation;
}

/** A time as a cell would hold it. */
export type TimeValue = number | string | Date;

/** The options that say what the columns of a table are, once they have been checked. */
export interface ColumnOptions extends Omit<CurveRoles, "na" | "time">, Pick<ReadOptions, "na"> {
  time?: ColumnNames;
}
