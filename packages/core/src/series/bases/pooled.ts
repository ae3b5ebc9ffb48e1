import { rowOf } from "../../data/table.js";
import { conformalRank, fewestRows } from "../../statistics/rank.js";
import { selectKth } from "../../statistics/select.js";
import { originWith } from "../admit.js";
import { naiveScale } from "../naive.js";
import { type Bands, endsOf, type Target } from "../target.js";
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
    const own = outlook.spread.subarray(c * subject.horizon, (c + 1) * subject.horizon);
    const mean = own.reduce((sum, se) => sum + se) / own.length;
    const y = rowOf(subject.admitted.history.responses, c).subarray(0, origin);
    const factor = Math.sqrt(naiveScale(y, subject.naivePeriod(origin, outlook.periods[c])) / mean);
    if (factor > 0 && factor < Infinity) {
      for (let j = c * width; j < (c + 1) * width; j++) scale[j] *= factor;
    }
  }
  return { centre, scale };
}

/** The scaled errors of one past window. An outcome below the floor is one that no radius reaches. */
function scoresAt(target: Target, origin: number): Float64Array | undefined {
  const scaled = scaledAt(target, origin);
  if (!scaled) return undefined;
  const scores = target.outcomeAt(origin).map((value, j) => {
    const [error, side] = [value - scaled.centre[j], target.sides?.[j]];
    if (side !== 1 && value < target.floorAt(origin, Math.floor(j / target.width))) return Infinity;
    return error === 0 ? 0 : (side ? side * error : Math.abs(error)) / scaled.scale[j];
  });
  // The largest score of a path with a gap is unknown, and so NaN.
  return target.isJoint ? Float64Array.of(scores.reduce((a, b) => Math.max(a, b))) : scores;
}

/**
 * Split conformal over series. A band from some step of the panel takes one window of each series:
 * the latest that had ended by then, so that no series tells another of its future.
 *
 * Coverage holds on average over the series that give windows, so they must be those that take bands.
 * A long series is predicted far better than a new one, whose band its windows would make too narrow.
 * So a series that is long enough to track stays out, as does one that is too short to give a window.
 */
export class Pool {
  readonly #scores: Map<number, Float64Array | undefined>[];
  readonly #radii = new Map<string, Float64Array | undefined>();

  constructor(private readonly targets: readonly Target[]) {
    this.#scores = targets.map(() => new Map());
  }

  #windowBefore(index: number, step: number): Float64Array | undefined {
    const target = this.targets[index];
    const { steps, horizon, pastOrigins } = target.subject;
    const back = Math.max(0, Math.ceil((startOf(target) + steps - step) / horizon));
    const origin = steps - (back + 1) * horizon;
    if (!pastOrigins.includes(origin) || origin < firstWindow(target)) return undefined;
    const known = this.#scores[index];
    if (!known.has(origin)) known.set(origin, scoresAt(target, origin));
    return known.get(origin);
  }

  /** One for the whole path, or one for each value. There are none if too few series have a window. */
  #radiiAt(step: number, alpha: number): Float64Array | undefined {
    const key = `${step} ${alpha}`;
    if (this.#radii.has(key)) return this.#radii.get(key);
    const windows = this.targets.flatMap(({ subject }, index) =>
      canTrack(subject, alpha) ? [] : (this.#windowBefore(index, step) ?? []),
    );
    const radii = windows[0]?.map((_, j) => {
      const scores = Float64Array.from(windows, (each) => each[j]).filter((s) => !Number.isNaN(s));
      if (scores.length < Math.max(FEWEST_SERIES, fewestRows(alpha))) return Infinity;
      return selectKth(scores, conformalRank(scores.length, alpha));
    });
    this.#radii.set(key, radii?.every(Number.isFinite) ? radii : undefined);
    return this.#radii.get(key);
  }

  /** At an earlier origin that had too few windows, the band is the `fallback`'s, as it was then. */
  bandsOf(target: Target, alpha: number, fallback: Bands): Bands | undefined {
    const { subject } = target;
    if (this.targets.length < FEWEST_SERIES || canTrack(subject, alpha)) return undefined;
    const pooledAt = (origin: number) => {
      if (origin - subject.horizon < firstWindow(target)) return undefined;
      const radii = this.#radiiAt(startOf(target) + origin, alpha);
      const scaled = radii && scaledAt(target, origin);
      if (!radii || !scaled) return undefined;
      const reach = scaled.scale.map((scale, j) => scale * radii[target.isJoint ? 0 : j]);
      return endsOf(target, origin, scaled.centre, reach);
    };
    if (!pooledAt(subject.steps)) return undefined;
    const origins = subject.pastOrigins.filter(pooledAt);
    const at = (origin: number) => pooledAt(origin) ?? fallback.at(origin);
    return { ...fallback, basis: "pooled", origins, at };
  }
}
