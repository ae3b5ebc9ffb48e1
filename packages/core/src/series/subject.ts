import { rowOf } from "../data/table.js";
import type { ResponseShape } from "../fitting/response-shape.js";
import type { Settings } from "../fitting/settings.js";
import { clip } from "../linear/vectors.js";
import type { Region } from "../scores/metric.js";
import type { TransformRule } from "../statistics/transforms.js";
import type { Admitted } from "./admit.js";
import {
  type Centres,
  firstOutlook,
  type Outlook,
  outlookAt,
  pastOrigins,
  type Recipe,
  regressionStart,
} from "./centres.js";
import { wholePeriods } from "./smoothing/smoothers.js";

/** A response is mostly 0 if more than half of so many latest steps are. */
export const RECENT_STEPS = 100;
/** Its sales are rare if, besides, no more than half of those in so many latest steps were foreseen. */
const SALES_STEPS = 400;

/** The sum of the votes before each step. A gap has none. */
function leadsOf(y: Float64Array, voteOf: (value: number, t: number) => number): Int32Array {
  const leads = new Int32Array(y.length + 1);
  y.forEach((value, t) => {
    leads[t + 1] = leads[t] + (Number.isNaN(value) ? 0 : voteOf(value, t));
  });
  return leads;
}

/** A series with its predictions, and what was known of it at each origin. */
export class Subject {
  readonly horizon: number;
  readonly steps: number;
  readonly responses: number;
  readonly transforms: TransformRule[];
  /** Those of the latest separate paths that have a value: the backtest of a band that is not tracked. */
  readonly pastOrigins: number[];
  /** For each response, the first step that is negative, and the first that differs from those before. */
  readonly #firstNegative: number[];
  readonly #firstChange: number[];
  /** For each response, how many more zeros than other values lie before each step, if it has a zero. */
  readonly #zeroLeads: (Int32Array | undefined)[];
  /** The same for the values other than 0 that were not foreseen, over those that were. */
  #surpriseLeads: Int32Array[] | undefined;

  constructor(
    readonly admitted: Admitted,
    readonly centres: Centres,
    readonly recipe: Recipe,
    readonly settings: Settings,
    /** Its `wrap` gives a flat region in the user's units. */
    readonly shape: ResponseShape<Region>,
  ) {
    const { outcomes } = admitted;
    const { transforms, limits } = shape.support;
    this.horizon = recipe.horizon;
    this.steps = outcomes.columns;
    this.responses = outcomes.rows;
    const rows = Array.from({ length: outcomes.rows }, (_, c) => rowOf(outcomes, c));
    const orNever = (step: number) => (step < 0 ? Infinity : step);
    this.transforms = rows.map((_, c) => transforms[c * this.horizon]);
    this.#firstNegative = rows.map((y, c) => {
      const isStated = Number.isFinite(limits.lower[c * this.horizon]);
      return isStated ? -1 : orNever(y.findIndex((value) => value < this.zero(c)));
    });
    this.#firstChange = rows.map((y) => {
      const first = y.find((value) => !Number.isNaN(value)) as number;
      return orNever(y.findIndex((value) => value < first || value > first));
    });
    this.#zeroLeads = rows.map((y, c) => {
      const zero = this.zero(c);
      if (!y.includes(zero)) return undefined;
      return leadsOf(y, (value) => (value === zero ? 1 : -1));
    });
    this.pastOrigins = pastOrigins(admitted.history, recipe).filter(
      (t) => !this.pathAt(t).every(Number.isNaN),
    );
  }

  /** The earliest origin that `outlookAt` takes. */
  get first(): number {
    return Math.min(this.steps, firstOutlook(this.admitted.history, this.recipe));
  }

  outlookAt(origin: number): Outlook {
    const { outlooks, rolled } = this.centres;
    return outlooks.get(origin) ?? outlookAt(this.admitted.history, rolled, origin, this.horizon);
  }

  /** The naive forecast repeats the calendar's shortest cycle, or else the one that was `found`. */
  naivePeriod(origin: number, found: number): number {
    const { periods } = this.admitted.history;
    const period = periods ? (wholePeriods(periods)[0] ?? 1) : found;
    return period < origin ? period : 1;
  }

  /** 0 on the scale of a response's transform. */
  zero(response: number): number {
    return this.transforms[response].forward(0);
  }

  /** A response that has never been negative is cut at 0, unless it has a lower limit of its own. */
  floorAt(origin: number, response: number): number {
    return origin <= this.#firstNegative[response] ? this.zero(response) : -Infinity;
  }

  isConstantAt(origin: number, response: number): boolean {
    return origin <= this.#firstChange[response];
  }

  isMostlyZeroAt(origin: number, response: number): boolean {
    const leads = this.#zeroLeads[response];
    return leads !== undefined && leads[origin] > leads[Math.max(0, origin - RECENT_STEPS)];
  }

  isRareAt(origin: number, response: number): boolean {
    if (!this.isMostlyZeroAt(origin, response)) return false;
    this.#surpriseLeads ??= this.transforms.map((_, c) => this.#surprisesOf(c));
    const leads = this.#surpriseLeads[response];
    return leads[origin] >= leads[Math.max(0, origin - SALES_STEPS)];
  }

  /** A value is foreseen if half of it was predicted: by the rolling fits or, before those, by its cycle. */
  #surprisesOf(c: number): Int32Array {
    const { history } = this.admitted;
    const { rolled } = this.centres;
    const y = rowOf(history.responses, c);
    const start = regressionStart(history, this.recipe);
    return leadsOf(y, (value, t) => {
      if (value === 0) return 0;
      const predicted =
        rolled && t >= start
          ? rowOf(rolled.centres, t - rolled.first)[c * this.horizon]
          : y[t - this.naivePeriod(t + 1, 1)];
      return predicted / value >= 0.5 ? -1 : 1;
    });
  }

  /** What happened after an origin, on the scale of the transform. It is not to be written to. */
  pathAt(origin: number, isTame = false): Float64Array {
    const { horizon, steps } = this;
    const { data } = isTame ? this.admitted.history.responses : this.admitted.outcomes;
    if (this.responses === 1) return data.subarray(origin, origin + horizon);
    const path = new Float64Array(this.responses * horizon);
    for (let c = 0, at = 0; c < this.responses; c++) {
      for (let h = 0; h < horizon; h++) path[at++] = data[c * steps + origin + h];
    }
    return path;
  }

  /** A value of a response in the user's units, within its limits and its floor. */
  shown(value: number, origin: number, response: number): number {
    const { lower, upper } = this.shape.support.limits;
    const own = this.transforms[response].inverse(Math.max(value, this.floorAt(origin, response)));
    return clip(own, lower[response * this.horizon], upper[response * this.horizon]);
  }
}
