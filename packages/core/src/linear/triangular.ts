// The plain steps of a Cholesky factor L, whose row i starts at `lower[i * stride]`. They are enough
// for a small matrix, and finish what the unrolled loops of `Cholesky` leave of a large one.

/** Turns entries `start` up to `end` of the vector at `b[at]` into those of L⁻¹b, as the earlier are. */
export function substitute(
  lower: Float64Array,
  stride: number,
  b: Float64Array,
  at = 0,
  start = 0,
  end = stride,
) {
  for (let j = start; j < end; j++) {
    let value = b[at + j];
    for (let k = 0; k < j; k++) value -= lower[j * stride + k] * b[at + k];
    b[at + j] = value / lower[j * stride + j];
  }
  return b;
}

/**
 * Turns row i of the matrix into that of L, from entry `start` on, and gives its pivot. `least` is a
 * lower bound on the matrix's eigenvalues, which rounding must not take a squared pivot below.
 */
export function factorRow(lower: Float64Array, stride: number, i: number, least = 0, start = 0) {
  const at = i * stride;
  substitute(lower, stride, lower, at, start, i);
  let squares = 0;
  for (let k = at; k < at + i; k++) squares += lower[k] * lower[k];
  lower[at + i] = Math.sqrt(Math.max(least, lower[at + i] - squares));
  return lower[at + i];
}
