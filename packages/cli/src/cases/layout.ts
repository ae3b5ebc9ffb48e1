import type { Notation } from "../table/table.js";
import type { DateOrder, TimeKind } from "../table/time-text.js";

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
  responses: string[];
  covariates: Covariate[];
  curves?: CurveLayout;
  notation: Notation;
}
