import { generator, times } from "conformal-test-utils";

/**
 * A predictor of every kind, by name, with the question to put to it. The names are those in
 * fixtures/saved, so a case may be added but not changed.
 */
export function savedCases({ twin, linear }) {
  const isCurves = "concurrent" in twin;
  const random = generator(1);
  const data = random.linearData(24, 2, 3);
  // Row 2 alone has the last covariate, so that jackknife+ has to refit it.
  const x = data.x.map(([a, b], i) => [
    a,
    isCurves ? times(3, (t) => b * (t + 1)) : b,
    Number(i === 2),
  ]);
  const y = data.y.map(([a, b]) => [a, b, 1.5]);
  const predicted = y.map(() => [0, 1, 1.5]);
  const grid = isCurves ? { grid: times(3, (day) => new Date(Date.UTC(2020, 0, day + 1))) } : {};
  const tilted = isCurves ? {} : { score: "mahalanobis" };
  const common = { y, alpha: 0.25, ...grid };
  const strata = x.map((_, i) => (i % 2 ? "odd" : true));
  const weights = x.map((_, i) => 1 + (i % 3));
  const atRows = (predictor) => predictor.predict(x.slice(0, 2));
  const ends = (rows) => ({ lower: rows, upper: rows.map((row) => row.map((value) => value + 1)) });
  const followed = () => {
    const tracker = twin.online({ alpha: 0.25, window: 10, gamma: 0.05, ...grid });
    for (const [i, outcome] of y.entries()) tracker.update(predicted[i], outcome);
    return tracker;
  };
  const fitted = (method, options, ask = atRows) => [
    () => twin[method]({ x, ...common, ...options }),
    ask,
  ];

  return {
    split: fitted("split", { seed: 1, ...tilted }),
    unbounded: fitted("split", { seed: 1, alpha: 0.01, model: twin.mean() }),
    empty: fitted("split", { seed: 1, alpha: 0.99, randomized: true, randomizedSeed: 1 }),
    scaled: fitted("split", { seed: 1, scaleModel: linear(), randomized: true }),
    groups: fitted("split", { seed: 1, groups: x.map((_, i) => i % 11), modulation: "alpha-max" }),
    strata: fitted("split", { seed: 1, alpha: 0.4, strata, weights }, (predictor) =>
      predictor.predict(x.slice(0, 3), { strata: ["odd", true, "new"], weights: [1, 2, 1] }),
    ),
    jackknife: fitted("jackknife", {}),
    jackknifePlus: fitted("jackknifePlus", tilted),
    depth: fitted("jackknifePlus", { rule: "depth" }),
    cvPlus: fitted("cvPlus", { seed: 1, folds: 3, scaleModel: twin.mean() }),
    vote: fitted("multiSplit", { seed: 1, splits: 3 }),
    splitsByDepth: fitted("multiSplit", { seed: 1, splits: 3, rule: "depth", tau: 0.5 }),
    full: fitted("full", {}),
    ...(!isCurves && {
      fullGrid: fitted("full", { score: "l2", grid: { points: 6 } }),
      fullRefit: fitted("full", { scaleModel: twin.mean(), grid: { points: 4, factor: 1.25 } }),
      lasso: fitted("split", { seed: 1, model: twin.lasso({ folds: 3 }) }),
      ridge: fitted("cvPlus", { seed: 1, folds: 2, model: twin.ridge({ lambda: 0.1 }) }),
    }),
    calibrate: [
      () => twin.calibrate({ ...common, predicted, seed: 1, ...tilted }),
      (predictor) => predictor.predict([[0, 1, 2]]),
    ],
    calibrateScaled: [
      () => twin.calibrate({ ...common, predicted, scale: y.map(() => [1, 2, 3]), strata }),
      (predictor) => predictor.predict([[0, 1, 2]], { scale: [[2, 1, 1]], strata: ["odd"] }),
    ],
    quantiles: [
      () => twin.calibrateQuantiles({ ...common, ...ends(predicted), seed: 1, weights }),
      (predictor) => predictor.predict(ends([[0, 1, 2]]), { weights: [1] }),
    ],
    online: [
      followed,
      (tracker) =>
        y.slice(0, 12).map((outcome) => {
          tracker.update([0, 0, 1.5], outcome);
          return tracker.predict([0, 0, 1.5]);
        }),
    ],
    unstarted: [() => twin.online(grid), (tracker) => [tracker.predict([1, 2, 3])]],
  };
}
