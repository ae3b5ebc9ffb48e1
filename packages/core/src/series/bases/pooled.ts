import { cached } from "../../data/cached.js";
import { rowOf } from "../../data/table.js";
import { meanOf } from "../../linear/vectors.js";
import { conformalRank, fewestRows } from "../../statistics/rank.js";
import { originWith } from "../admit.js";
import { endsOf } from "../ends.js";
import { naiveScale } from "../naive.js";
import { sampleOf, scaledQuantile } from "../sample.js";
import type { Bands, Target } from "../target.js";
import { canTrack } from "./tracked.js";

const FEWEST_SERIES = 20;
/** A window counts if its fit had this many values. */
const FEWEST_VALUES = 10;

const firstWindow = ({ subject }: Target) =>
  Math.max(subject.first, originWith(subject.admitted.history.responses, FEWEST_VALUES));
const startOf = ({ subject }: Target) => subject.admitted.given.start ?? 0;

/**
 * The prediction, and what its errors are divided by to compare with those of other series: the
 * standard errors, drawn halfway in logs toward the naive forecast's error, which is steadier.
 */
function scaledAt(target: Target, origin: number) {
  const { subject, width } = target;
  const outlook = subject.outlookAt(origin);
  const { centre, spread } = target.estimateAt(origin);
  const scale = spread.slice();
  for (let c = 0; c < subject.responses; c++) {
    if (subject.isConstantAt(origin, c)) return undefined;
    const mean = meanOf(outlook.spread.subarray(c * subject.horizon, (c + 1) * subject.horizon));
    const y = rowOf(subject.admitted.history.responses, c).subarray(0, origin);
    const factor = Math.sqrt(naiveScale(y, subject.naivePeriod(origin, outlook.periods[c])) / mean);
    if (factor > 0 && factor < Infinity) {
      for (let j = c * width; j < (c + 1) * width; j++) scale[j] *= factor;
    }
  }
  return { centre, scale };
}

/** One past window of a series. */
interface Window {
  /** Scaled, and with their signs. */
  readonly errors: number[];
  /** One for the whole path, or one for each value. */
  readonly scores: number[];
}

/** The window from an origin, if it has one. An outcome below the floor is one that no radius reaches. */
function windowsAt(target: Target, origin: number): Window[] {
  const scaled = scaledAt(target, origin);
  if (!scaled) return [];
  const y = target.outcomeAt(origin);
  const errors = Array.from(y, (value, j) =>
    value === scaled.centre[j] ? 0 : (value - scaled.centre[j]) / scaled.scale[j],
  );
  const scores = errors.map((error, j) => {
    const side = target.sides?.[j];
    if (side !== 1 && y[j] < target.floorAt(origin, Math.floor(j / target.width))) return Infinity;
    return side ? side * error : Math.abs(error);
  });
  // The largest score of a path with a gap is unknown, and so NaN.
  return [{ errors, scores: target.isJoint ? [scores.reduce((a, b) => Math.max(a, b))] : scores }];
}

/** For each value, what the windows hold of it. */
const samplesOf = (lists: number[][]) =>
  (lists[0] ?? []).map((_, j) => sampleOf(Float64Array.from(lists, (list) => list[j])));

/**
 * Split conformal over series. A band from some step of the panel takes one window of each series:
 * the latest that had ended by then, so that no series tells another of its future.
 *
 * Coverage holds on average over the series that give windows, so they must be those that take bands.
 * A long series is predicted far better than a new one, whose band its windows would make too narrow.
 * So a series that is long enough to track stays out, as does one that is too short to give a window.
 */
export class Pool {
  readonly #windows: Map<number, Window[]>[] = [];
  readonly #radii = new Map<string, number[]>();
  readonly #errors = new Map<string, Float64Array[]>();

  constructor(private readonly targets: readonly Target[]) {}

  #windowsBefore(step: number, alpha: number): Window[] {
    return this.targets.flatMap((target, index) => {
      const { subject } = target;
      const { steps, horizon, pastOrigins } = subject;
      const back = Math.max(0, Math.ceil((startOf(target) + steps - step) / horizon));
      const origin = steps - (back + 1) * horizon;
      if (canTrack(subject, alpha) || !pastOrigins.includes(origin)) return [];
      if (origin < firstWindow(target)) return [];
      this.#windows[index] ??= new Map();
      return cached(this.#windows[index], origin, () => windowsAt(target, origin));
    });
  }

  /** There are none if too few series have a window. */
  #radiiAt(step: number, alpha: number): number[] {
    return cached(this.#radii, `${step} ${alpha}`, () => {
      const samples = samplesOf(this.#windowsBefore(step, alpha).map(({ scores }) => scores));
      const fewest = Math.max(FEWEST_SERIES, fewestRows(alpha));
      const radii = samples.map((scores) =>
        scores.length < fewest ? Infinity : scores[conformalRank(scores.length, alpha) - 1],
      );
      return radii.every(Number.isFinite) ? radii : [];
    });
  }

  #errorsAt(step: number, alpha: number): Float64Array[] {
    return cached(this.#errors, `${step} ${alpha}`, () =>
      samplesOf(this.#windowsBefore(step, alpha).map(({ errors }) => errors)),
    );
  }

  /** At an earlier origin that had too few windows, the band is the `fallback`'s, as it was then. */
  bandsOf(target: Target, alpha: number, fallback: Bands): Bands | undefined {
    const { subject } = target;
    if (this.targets.length < FEWEST_SERIES || canTrack(subject, alpha)) return undefined;
    const pooledAt = (origin: number) => {
      if (origin - subject.horizon < firstWindow(target)) return undefined;
      const radii = this.#radiiAt(startOf(target) + origin, alpha);
      const scaled = radii.length > 0 && scaledAt(target, origin);
      if (!scaled) return undefined;
      const reach = scaled.scale.map((scale, j) => scale * radii[target.isJoint ? 0 : j]);
      return endsOf(target, alpha, origin, scaled.centre, reach);
    };
    const latest = pooledAt(subject.steps) && scaledAt(target, subject.steps);
    if (!latest) return undefined;
    const quantiles = () =>
      this.#errorsAt(startOf(target) + subject.steps, alpha).map((errors, j) =>
        scaledQuantile(errors, latest.centre[j], latest.scale[j]),
      );
    const origins = subject.pastOrigins.filter(pooledAt);
    const at = (origin: number) => pooledAt(origin) ?? fallback.at(origin);
    return { ...fallback, basis: "pooled", origins, at, quantiles };
  }
}
