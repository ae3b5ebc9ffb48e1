import { dot } from "../linear/vectors.js";
import { Bounded, hullOf } from "../regions/bounded.js";
import { mapBack } from "../regions/map-back.js";
import { densityAt, type Support } from "../regions/support.js";
import type { EllipsoidRegion, UnionRegion } from "../regions/types.js";
import { kroneckerSteps } from "../statistics/even-points.js";
import { distinct, type Notice, noticesOf } from "../warning.js";
import { type Ball, reachOfBall } from "./ball.js";
import { Ellipsoid } from "./ellipsoid.js";

const BATCH = 512;
const MOST_BATCHES = 512;
/** The standard error of a volume to stop at, as for independent points. Even points do better. */
const ERROR = 0.012;

/** The score of `y` about the centre of a ball. `residual` is overwritten. */
export function distanceTo(
  { scorer, center }: Omit<Ball, "radius">,
  y: ArrayLike<number>,
  residual: Float64Array,
): number {
  for (let j = 0; j < residual.length; j++) residual[j] = y[j] - center[j];
  return scorer.score(residual, 0);
}

/** The outcomes that lie in any of some ellipsoids. */
export class Union extends Bounded implements UnionRegion {
  readonly kind = "union";
  readonly parts: (Bounded & EllipsoidRegion)[];
  readonly #balls: readonly Ball[];

  constructor(prediction: number[], balls: readonly Ball[], warnings: Notice[]) {
    const parts = balls.map((ball) => new Ellipsoid(ball, []));
    const notices = distinct([...warnings, ...parts.flatMap(noticesOf)]);
    super(prediction, hullOf(parts, prediction.length), notices);
    // The parts' ends already have their margin.
    Object.assign(this, hullOf(parts, prediction.length));
    this.parts = parts;
    this.#balls = balls;
  }

  override partsUnder(support: Support) {
    const parts = this.parts.map((part) => mapBack(part, support)).filter((part) => !part.isEmpty);
    return { parts, hull: hullOf(parts, this.lower.length) };
  }

  protected holds(point: Float64Array): boolean {
    return this.parts.some((part) => part.contains(point));
  }

  protected finiteVolume(): number {
    return this.volumeUnder();
  }

  /**
   * The estimator of Karp and Luby: points spread evenly over all the parts, each counted once over
   * the number of parts that hold it.
   */
  override volumeUnder(support?: Support): number {
    const balls = this.#balls;
    const size = this.lower.length;
    let total = 0;
    const ends = this.parts.map((part) => (total += part.volume()));
    if (!(total > 0 && total < Infinity)) return total;
    const reaches = balls.map((ball) => ball.center.map((_, j) => reachOfBall(ball, j, 1)));
    const steps = kroneckerSteps(size + 1);
    const [point, residual] = [this.prediction.slice(), new Float64Array(size)];
    const unit = new Float64Array(size);
    let [count, sum, squares] = [0, 0, 0];
    for (let i = 0.5; count < BATCH * MOST_BATCHES; i++) {
      let length = 0;
      for (let j = 0; j < size; j++) {
        unit[j] = 2 * ((i * steps[j]) % 1) - 1;
        length += unit[j] * unit[j];
      }
      if (length > 1) continue;
      let own = 0;
      while (ends[own] < total * ((i * steps[size]) % 1)) own++;
      const { center, scorer } = balls[own];
      for (let j = 0; j < size; j++) {
        const along = scorer.factor ? dot(scorer.factor, j * size, unit, 0, j + 1) : unit[j];
        point[j] = center[j] + reaches[own][j] * along;
      }
      let holders = 1;
      for (let k = 0; k < balls.length; k++) {
        const { lower, upper } = this.parts[k];
        let j = 0;
        while (j < size && lower[j] <= point[j] && point[j] <= upper[j]) j++;
        if (k === own || j < size) continue;
        if (distanceTo(balls[k], point, residual) <= balls[k].radius) holders++;
      }
      const weight = (support ? densityAt(support, point) : 1) / holders;
      sum += weight;
      squares = Math.hypot(squares, weight);
      if (++count % BATCH === 0 && (squares / sum) ** 2 - 1 / count < ERROR ** 2) break;
    }
    return (total * sum) / count;
  }
}
