/**
 * The B-splines of an `order` on `knots`, whose two ends are each repeated `order` times. At most
 * `order` of them are not zero at a point, and they are neighbours.
 */
export class BSplines {
  readonly count: number;
  /** Those that `evaluate` last found. */
  readonly values: Float64Array;
  readonly #knots: ArrayLike<number>;

  constructor(knots: ArrayLike<number>, order: number) {
    this.#knots = knots;
    this.count = knots.length - order;
    this.values = new Float64Array(order);
  }

  /**
   * The Cox-de Boor recursion, for a t between the ends. It fills `values`, and gives the number of
   * the first of them. The last piece includes its right end.
   */
  evaluate(t: number): number {
    const { values, count } = this;
    const knots = this.#knots;
    const degree = values.length - 1;
    let piece = degree;
    while (knots[piece + 1] <= t && knots[piece + 1] < knots[count]) piece++;
    values[0] = 1;
    for (let d = 1; d <= degree; d++) {
      let carried = 0;
      for (let r = 0; r < d; r++) {
        const [left, right] = [knots[piece + r + 1 - d], knots[piece + r + 1]];
        const share = values[r] / (right - left);
        values[r] = carried + (right - t) * share;
        carried = (t - left) * share;
      }
      values[d] = carried;
    }
    return piece - degree;
  }
}
