import { toList } from "../data/table.js";
import { sum } from "../linear/vectors.js";
import { marginOf } from "../regions/bounded.js";
import type { Derivation } from "../statistics/derivations.js";
import { Twister } from "../statistics/random.js";
import { TRANSFORMS } from "../statistics/transforms.js";
import type { DerivedForecast } from "./panel.js";
import type { Subject } from "./subject.js";
import type { Bands, Estimate, Target } from "./target.js";

const PAIRS = 64;

/**
 * Step h errs by vₕ(εₕ + carry Σ εₖ over k < h), where vₕ gives it its standard error. A sum's error
 * follows in closed form. Any other function is tried on seeded paths, in mirrored pairs.
 */
function estimateOf(subject: Subject, derivation: Derivation, origin: number): Estimate {
  const { horizon, responses } = subject;
  const outlook = subject.outlookAt(origin);
  const [centre, spread] = [0, 0].map(() => new Float64Array(responses));
  outlook.carry.forEach((carry, c) => {
    const part = (values: Float64Array) => toList(values, c * horizon, horizon);
    const middle = part(outlook.centre);
    const v = part(outlook.spread).map((se, h) => se / Math.sqrt(1 + h * carry * carry));
    const of = (path: number[]) => derivation.of(path.map((y) => subject.shown(y, origin, c)));
    centre[c] = of(middle);
    if (derivation.isLinear && subject.transforms[c] === TRANSFORMS.none) {
      let [later, squares] = [0, 0];
      for (let h = horizon - 1; h >= 0; later += v[h--]) squares += (v[h] + carry * later) ** 2;
      spread[c] = (Math.sqrt(squares) * derivation.of(v.map(() => 1))) / horizon;
      return;
    }
    const draws = normalsFor(horizon).flatMap((normals) =>
      [1, -1].map((sign) => {
        let earlier = 0;
        const path = normals.map((normal, h) => {
          const error = v[h] * (normal + carry * earlier);
          earlier += normal;
          return middle[h] + sign * error;
        });
        return of(path);
      }),
    );
    // The largest value of a path is usually above the largest prediction.
    if (!derivation.isLinear) centre[c] = sum(draws) / draws.length;
    spread[c] = Math.sqrt(sum(draws.map((draw) => (draw - centre[c]) ** 2)) / draws.length);
  });
  return { centre, spread, count: outlook.count };
}

let normals: number[][] = [];

function normalsFor(horizon: number): number[][] {
  if (normals[0]?.length === horizon) return normals;
  const random = new Twister(1);
  const normal = () =>
    Math.sqrt(-2 * Math.log(random.uniform())) * Math.cos(2 * Math.PI * random.uniform());
  normals = Array.from({ length: PAIRS }, () => Array.from({ length: horizon }, normal));
  return normals;
}

/** A derived number is one more response, in the user's units. It is unknown where its path has a gap. */
export function derivedTarget(subject: Subject, derivation: Derivation, path: Target): Target {
  const { horizon, responses, steps } = subject;
  const { rolled } = subject.centres;
  const each = (make: (c: number) => number) => new Float64Array(responses).map((_, c) => make(c));
  const outcomeAt = (origin: number, isTame?: boolean) => {
    const { data } = subject.admitted.given.values;
    const seen = subject.pathAt(origin, isTame);
    return each((c) => {
      const own = toList(seen, c * horizon, horizon);
      if (own.includes(Number.NaN)) return Number.NaN;
      return derivation.of(own.map((_, h) => data[(origin + h) * responses + c]));
    });
  };
  const plainAt = (origin: number) =>
    each((c) => {
      const own = toList(path.rolledAt(origin), c * horizon, horizon);
      return derivation.of(own.map((value) => subject.shown(value, origin, c)));
    });
  // A function of the prediction is a biased prediction of the function, so its mean error is added.
  const biases = [new Float64Array(responses)];
  const counts = new Float64Array(responses);
  const first = (rolled?.first ?? steps) + horizon;
  for (let t = first; rolled && !derivation.isLinear && t <= steps; t++) {
    const [y, plain] = [outcomeAt(t - horizon, true), plainAt(t - horizon)];
    const next = (bias: number, c: number) =>
      Number.isNaN(y[c])
        ? bias
        : bias + (y[c] - plain[c] - bias) / Math.min(++counts[c], 20 * horizon);
    biases.push(biases[biases.length - 1].map(next));
  }
  const { isRising } = derivation;
  const endAt = (end: number, origin: number, c: number) =>
    isRising ? derivation.of(new Array(horizon).fill(subject.shown(end, origin, c))) : end;
  const past: Float64Array[] = [];
  return {
    subject,
    isPath: false,
    width: 1,
    isJoint: false,
    outcomeAt,
    sides: isRising ? path.sides?.filter((_, j) => j % horizon === 0) : undefined,
    rolledAt: (t) => plainAt(t).map((value, c) => value + (biases[t + 1 - first]?.[c] ?? 0)),
    estimateAt: (origin) => estimateOf(subject, derivation, origin),
    pastAt: (origin, c, count) =>
      new Float64Array(Math.min(count, Math.floor(origin / horizon))).map((_, k) => {
        const t = origin - (k + 1) * horizon;
        past[t] ??= outcomeAt(t, true);
        return past[t][c];
      }),
    floorAt: (origin, c) => endAt(-Infinity, origin, c),
    shown: (value, c) =>
      Math.min(endAt(Infinity, steps, c), Math.max(endAt(-Infinity, steps, c), value)),
    // The sum, the largest and the least of counts are counts, and their mean is not.
    isWhole: (c) => isRising === true && Number.isInteger(derivation.of([0, 1])) && path.isWhole(c),
  };
}

export function derivedForecast(target: Target, bands: Bands): DerivedForecast {
  const { centre, lower, upper } = bands.at(target.subject.steps);
  const cut = (values: number[], outward: number) =>
    values.map((value, c) => {
      const margin = value === 0 ? 0 : marginOf(lower[c], upper[c], centre[c]);
      return Math.min(target.shown(Infinity, c), value + outward * margin);
    });
  return {
    prediction: cut(centre, 0),
    lower: cut(lower, -1),
    upper: cut(upper, 1),
    basis: bands.basis,
  };
}
