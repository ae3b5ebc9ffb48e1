import { generator, times } from "conformal-test-utils";
import fc from "fast-check";

/** Ways to make covariates awkward. The last row is the new one. */
const designs = {
  plain: (x) => x,
  none: (x) => x.map(() => []),
  duplicate: (x) => x.map((row) => [...row, row[0], 1]),
  leverageOne: (x) => x.map((row, i) => [...row, Number(i === 2)]),
  outsideRowSpace: (x) => x.map((row, i) => [Number(i === x.length - 1), ...row]),
  brokenDependence: (x) => x.map((row, i) => [...row, row[0] + Number(i === x.length - 1)]),
  unixTime: (x) => x.map((row, i) => [...row, 1.7e9 + 60 * i * i]),
  categories: (x) => x.map((row) => [Number(row[0] > 0)]),
  wide: (x, random) => x.map((row) => [...row, ...times(x.length, random.normal)]),
};

const responses = {
  plain: (y) => y,
  far: (y) => y.map((row) => row.map((value) => value + 1e6)),
  constant: (y) => y.map((row) => [0.1, ...row.slice(1)]),
  oneDeviates: (y) => y.map((row, i) => [i === 3 ? 2 : 1, ...row.slice(1)]),
  collinear: (y) => y.map((row) => [...row, 2 * row[0] + 1]),
  tied: (y) => y.map((row) => row.map((value) => Math.sign(value) * 0.7)),
  exact: (y, x) => y.map((row, i) => [...row, 3 * (x[i][0] ?? 0)]),
  rareInOtherUnits: (y) => y.map((row, i) => [1e4 * row[0], Number(i > 4 && row[0] > 0)]),
  underflowing: (y) => y.map((row) => [...row, 1e-170 * row[0] ** 3]),
  outlier: (y) => y.map((row, i) => (i === 1 ? row.map((value) => value + 1e4) : row)),
};

export const awkwardCase = fc.record({
  seed: fc.nat(),
  n: fc.integer({ min: 10, max: 24 }),
  q: fc.integer({ min: 1, max: 3 }),
  design: fc.constantFrom(...Object.keys(designs)),
  response: fc.constantFrom(...Object.keys(responses)),
  alpha: fc.constantFrom(0.1, 0.2, 0.35),
  score: fc.constantFrom("max", "l2", "mahalanobis"),
  modulation: fc.constantFrom("st-dev", "identity", "alpha-max"),
});

/** n + 1 rows, and the options of the case. */
export function awkwardData({ seed, n, q, design, response, ...options }) {
  const random = generator(seed);
  const data = random.linearData(n + 1, 2, q);
  const x = designs[design](data.x, random);
  return { x, y: responses[response](data.y, x), options, random };
}

/** Full conformal does not offer alpha-max. */
export function forFull(options) {
  return { ...options, modulation: options.modulation === "identity" ? "identity" : "st-dev" };
}
