/** A weighted mean of the outcomes, for vectors and for curves alike. */
function blend(outcomes, weights) {
  if (typeof outcomes[0] === "number") {
    return outcomes.reduce((sum, value, i) => sum + value * weights[i], 0);
  }
  return outcomes[0].map((_, j) =>
    blend(
      outcomes.map((outcome) => outcome[j]),
      weights,
    ),
  );
}

export default async ({ width = 1 }) => ({
  fit: (x, y) => ({
    predict: (rows) =>
      rows.map(([at]) => {
        const weights = x.map(([other]) => 1 / (1 + ((at - other) / width) ** 2));
        const total = weights.reduce((sum, weight) => sum + weight);
        return blend(
          y,
          weights.map((weight) => weight / total),
        );
      }),
  }),
});
