import type { Steps } from "../data/steps.js";
import { type Table, transpose } from "../data/table.js";
import { Cholesky } from "./cholesky.js";
import { gramOf } from "./cross-products.js";
import { addTables, dot, project } from "./vectors.js";

/** Normal equations: XᵀX, of which the lower triangle is enough, and a row of YᵀX for each response. */
export interface Equations {
  readonly gram: Table;
  readonly products: Table;
}

export function equationsOf(x: Table, y: Table): Equations {
  const columns = transpose(x);
  return { gram: gramOf(columns), products: project(transpose(y), columns) };
}

/** Those of the rows of both or, with a sign of -1, of the first without the second. */
export function addEquations(a: Equations, b: Equations, sign = 1): Equations {
  return {
    gram: addTables(a.gram, b.gram, sign),
    products: addTables(a.products, b.products, sign),
  };
}

/** A row of coefficients for each response. */
export function solveRidge({ gram, products }: Equations, penalty: number): Table {
  return new Cholesky(gram, penalty).solve({ ...products, data: products.data.slice() });
}

/** βᵀXᵀXβ - 2βᵀXᵀy over all responses: the sum of squared residuals, less a constant. */
export function lossOf({ gram, products }: Equations, { data: beta }: Table): number {
  const size = gram.rows;
  let loss = -2 * dot(beta, 0, products.data, 0, beta.length);
  for (let at = 0; at < beta.length; at++) {
    const i = at % size;
    loss +=
      beta[at] *
      (2 * dot(gram.data, i * size, beta, at - i, i) + gram.data[i * size + i] * beta[at]);
  }
  return loss;
}

/**
 * Walks along a scale of penalties from step 0, upward or else downward, until `patience` trials in a
 * row lower none of the losses by more than the share `tolerance`. It gives the best trial for each loss.
 * `trial` gives nothing past the ends of the scale. What it yields is the number of steps tried.
 */
export function* descend<Trial extends { losses: ArrayLike<number> }>(
  start: Trial,
  trial: (steps: number) => Trial | undefined,
  { tolerance = 0, patience = 1 } = {},
): Steps<Trial[]> {
  const best = Array.from(start.losses, () => start);
  for (const direction of [1, -1]) {
    for (let steps = 1, idle = 0; idle < patience; steps++, idle++) {
      yield steps;
      const next = trial(direction * steps);
      if (!next) break;
      best.forEach(({ losses }, j) => {
        if (next.losses[j] < losses[j] - tolerance * Math.abs(losses[j]))
          [best[j], idle] = [next, -1];
      });
    }
    if (best.some((each) => each !== start)) break;
  }
  return best;
}
