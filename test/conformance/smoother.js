const flat = (value) => [value].flat(2);
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** A user's own model, for either twin: a kernel smoother, blind to units and to the rows' order. */
export default {
  fit(x, y) {
    const spans = x[0].map((_, a) => {
      const column = x.map((row) => row[a]);
      return Math.max(...column) - Math.min(...column);
    });
    const outcomes = y.map(flat);
    const smooth = (at) => {
      const weights = x.map(
        (row) => 1 / (0.1 + sum(row.map((v, a) => ((v - at[a]) / spans[a]) ** 2))),
      );
      let j = 0;
      const next = (like) => {
        if (Array.isArray(like)) return like.map(next);
        const column = j++;
        return sum(outcomes.map((outcome, i) => weights[i] * outcome[column])) / sum(weights);
      };
      return next(y[0]);
    };
    return { predict: (rows) => rows.map(smooth) };
  },
};
