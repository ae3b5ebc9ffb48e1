interface AnyModel<X, Y, F> {
  fit(x: X, y: Y): F;
}

/** The same model as a user's own, so that the methods have to refit it. */
export function refitted<X, Y, F>(model: AnyModel<X, Y, F>): AnyModel<X, Y, F> {
  return { fit: (x, y) => model.fit(x, y) };
}

/** Predicts the outcome of the nearest training row, so it has no training residuals at all. */
export function nearestNeighbour() {
  return {
    fit<Y>(x: number[][], y: Y[]) {
      const nearest = (row: number[]) => {
        const distances = x.map((other) => Math.hypot(...other.map((value, a) => value - row[a])));
        return y[distances.indexOf(Math.min(...distances))];
      };
      return { predict: (rows: number[][]) => rows.map(nearest) };
    },
  };
}
