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
 * Walks along a scale of penalties from `start`, upward or else downward, for as long as the loss
 * falls by more than the share `tolerance`. `trial` gives nothing past the ends of the scale.
 */
export function descend<Trial extends { loss: number }>(
  start: Trial,
  trial: (steps: number) => Trial | undefined,
  tolerance = 0,
): Trial {
  let best = start;
  for (const direction of [1, -1]) {
    for (let steps = direction; ; steps += direction) {
      const next = trial(steps);
      if (!next || !(next.loss < best.loss - tolerance * Math.abs(best.loss))) break;
      best = next;
    }
    if (best !== start) break;
  }
  return best;
}
