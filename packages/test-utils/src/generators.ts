import { randomStream } from "conformal-core";

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** Seeded draws, and data sets made from them. */
export function generator(seed: number) {
  const { uniform } = randomStream(seed);
  const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
  /** Student's t with 2 degrees of freedom, which has no variance. */
  const heavy = () => normal() / Math.sqrt(-Math.log(uniform()));
  const matrix = (rows: number, columns: number, draw = normal) =>
    times(rows, () => times(columns, draw));

  return {
    uniform,
    normal,
    heavy,
    matrix,
    seed: () => Math.floor(uniform() * 2 ** 31),
    /** Responses linear in p covariates, with correlated noise of growing size. */
    linearData(n: number, p: number, q: number) {
      const x = matrix(n, p);
      const y = x.map((row) => {
        const shared = normal();
        const signal = (j: number) =>
          row.reduce((sum, value, a) => sum + value * Math.cos(a + j), j);
        return times(q, (j) => signal(j) + (1 + j / 2) * (normal() + shared));
      });
      return { x, y };
    },
    /** A curved signal that a linear model gets wrong, under heavy-tailed noise. */
    hardData(n: number, q: number) {
      const x = matrix(n, 2);
      return {
        x,
        y: x.map(([a, b]) => times(q, (j) => a * a + Math.sin(3 * b + j) + (1 + j) * heavy())),
      };
    },
    /** Curves of one component, `y[i][t]`, whose level depends on one number. */
    curveData(n: number, points: number, noise: "brownian" | "white") {
      const x = matrix(n, 1);
      const y = x.map(([level]) => {
        let walk = 0;
        return times(points, (t) => {
          walk = noise === "white" ? normal() : walk + normal() / Math.sqrt(points);
          return level * Math.sin((6 * t) / points) + walk;
        });
      });
      return { x, y };
    },
  };
}

/** Freezes every list inside, so that a test fails if the code changes its input. */
export function deepFreeze<T>(value: T): T {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
