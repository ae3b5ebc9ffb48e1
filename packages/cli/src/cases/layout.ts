import type { DateOrder, Notation, TimeKind } from "conformal-table/internal";
import type { KeyRole } from "./keys.js";

export type TwinName = "multi" | "fd";

export interface Covariate {
  name: string;
  /** A `date` enters the model as days since 1970, and a `clock` time as hours. */
  kind: TimeKind | "category";
  /** Each level but the first gets an indicator. */
  levels?: string[];
  dateOrder?: DateOrder;
  /** The percent or currency sign that its numbers were written with. */
  unit?: string;
  /** Whether it changes along a curve. */
  varies?: boolean;
  /** With --given: the point of a response that it is. */
  point?: { response: string; time: number };
}

export interface CurveLayout {
  /** The column of times in a long table. A wide table has none. */
  time?: string;
  kind: TimeKind;
  dateOrder?: DateOrder;
  /** The times of each response: numbers, or milliseconds. */
  grid: number[][];
  /** In a wide table whose column names are not times: the columns of the curve, in order. */
  columns?: string[];
  /** Whether the points of each curve are counted from 1, in the order of their times. */
  steps?: boolean;
  /** The points up to this time are covariates, and are not on the grid. */
  given?: number;
  /** Whether each curve has its own times. The grid then holds only those of the bands. */
  irregular?: boolean;
}

/** The roles that take one column for each response. */
export const outcomeRoles = ["predicted", "scale", "lower", "upper"] as const;
export type OutcomeRole = (typeof outcomeRoles)[number];

/** The roles that set rows apart when they are not exchangeable. */
export const traitRoles = ["strata", "weights", "groups"] as const;
export type TraitRole = (typeof traitRoles)[number];

/**
 * All that it takes to read new rows as the fitted ones were read. It is part of the saved format.
 */
export interface Layout
  extends Partial<Record<OutcomeRole, string[]>>,
    Partial<Record<TraitRole, string>> {
  command: TwinName;
  id?: string;
  /** The columns of each label that has several. Its role then holds their names, joined by commas. */
  keys?: Partial<Record<KeyRole, string[]>>;
  responses: string[];
  covariates: Covariate[];
  curves?: CurveLayout;
  /** Whether a gap in a covariate is kept, as NaN, for the model to fill. */
  impute?: boolean;
  /** Whether a fitted case may lack some of its responses, which are then NaN. */
  partial?: boolean;
  notation: Notation;
}
