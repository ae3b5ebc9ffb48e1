import { rowOf } from "../data/table.js";
import type { Sides } from "../regions/support.js";
import type { Outlook } from "./centres.js";
import type { Basis } from "./panel.js";
import type { Quantile } from "./sample.js";
import type { Subject } from "./subject.js";

export type Estimate = Pick<Outlook, "centre" | "spread" | "count">;

/** A box around a prediction. One is made at every origin, and plain lists are the cheapest to make. */
export interface Ends {
  readonly centre: number[];
  readonly lower: number[];
  readonly upper: number[];
}

/** What a band is for: the path of a series, or something derived from it. Any basis sizes any target. */
export interface Target {
  readonly subject: Subject;
  /** Whether its values are the steps themselves. */
  readonly isPath: boolean;
  /** It has `width` values for each response in turn. */
  readonly width: number;
  /** Whether the band holds all its values at once, or each on its own. */
  readonly isJoint: boolean;
  readonly sides?: Sides;
  /** What happened, with NaN for a gap, and under `isTame` for a wild value too. */
  outcomeAt(origin: number, isTame?: boolean): Float64Array;
  /** The prediction of the rolling fits. */
  rolledAt(origin: number): Float64Array;
  /** That of a fit at this origin, with its standard errors. */
  estimateAt(origin: number): Estimate;
  /** The latest outcomes of one value that do not overlap, at most `count`, with NaN for a gap or a wild one. */
  pastAt(origin: number, response: number, count: number): Float64Array;
  /** The least value that the band for a response takes. */
  floorAt(origin: number, response: number): number;
  /** A value to come in the user's units, within its limits and its floor. */
  shown(value: number, response: number): number;
  /** Whether a response's outcomes are counts. */
  isWhole(response: number): boolean;
}

export function pathTarget(subject: Subject, isJoint: boolean): Target {
  const { admitted, steps } = subject;
  const { rolled } = subject.centres;
  return {
    subject,
    isPath: true,
    width: subject.horizon,
    isJoint,
    outcomeAt: (origin, isTame) => subject.pathAt(origin, isTame),
    sides: subject.shape.sides,
    rolledAt: (t) => (rolled ? rowOf(rolled.centres, t - rolled.first) : new Float64Array()),
    estimateAt: (origin) => subject.outlookAt(origin),
    pastAt: (origin, c, count) =>
      rowOf(admitted.history.responses, c).slice(Math.max(0, origin - count), origin),
    floorAt: (origin, c) => subject.floorAt(origin, c),
    shown: (value, c) => subject.shown(value, steps, c),
    isWhole(c) {
      const { data, columns } = admitted.given.values;
      const isFraction = (value: number, at: number) =>
        at % columns === c && Math.abs(value % 1) > 0;
      // Under a transform that takes no 0, rounding could leave its domain.
      return Number.isFinite(subject.zero(c)) && !data.some(isFraction);
    },
  };
}

/** The bands of one target at one level. */
export interface Bands {
  readonly basis: Basis;
  /** The earliest origin that `at` takes. */
  readonly first: number;
  /** The origins of the backtest. */
  readonly origins: number[];
  /** How far the backtest's miss rate is proven to lie from alpha at most. */
  readonly bound: number;
  at(origin: number): Ends;
  /** The distribution of each value to come, on the same basis. */
  quantiles(): Quantile[];
}
