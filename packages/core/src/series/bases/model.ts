import { studentQuantile } from "../../statistics/student.js";
import { type Bands, endsOf, type Target } from "../target.js";

/** The errors along a path are alike, so H steps give about H to this power chances to miss. */
export const PATH_EXPONENT = 0.6;
/** Forecast errors have heavier tails than a fit's own errors suggest. */
const FREEDOM = 5;

/** Student's t times the standard errors. Nothing is proven. */
export function modelBands(target: Target, alpha: number): Bands {
  const { subject, sides, width } = target;
  const chances = target.isJoint ? subject.responses * width ** PATH_EXPONENT : 1;
  const at = (origin: number) => {
    const { centre, spread, count } = target.estimateAt(origin);
    const freedom = Math.max(1, Math.min(FREEDOM, count - 2));
    const [both, one] = [2, 1].map((tails) => studentQuantile(alpha / chances / tails, freedom));
    const reach = spread.map((se, j) => se * (sides?.[j] ? one : both));
    return endsOf(target, origin, centre, reach);
  };
  return { basis: "model", first: subject.first, origins: subject.pastOrigins, bound: 1, at };
}
