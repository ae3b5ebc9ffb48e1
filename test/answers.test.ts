import {
  assertClose,
  assertFails,
  generator,
  kolmogorovDistance,
  times,
} from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { registerModel, serveJob, vectors } from "../packages/core/dist/internal.js";
import * as fd from "../packages/fd/dist/index.js";
import * as multi from "../packages/multi/dist/index.js";

const sum = (values) => values.reduce((a, b) => a + b);

/** One response whose calibration residuals are these, around a prediction of 0. */
const around = (residuals, options = {}) =>
  multi.calibrate({ y: residuals, predicted: residuals.map(() => 0), ...options });

describe("a distribution", () => {
  it("takes its ranks outward, and is infinite past the ends", async () => {
    const [[own]] = await (await around(times(19, (i) => i + 1))).distribution([100]);
    const levels = [0.04, 0.05, 0.12, 0.49, 0.5, 0.88, 0.95, 0.96];
    assertClose(
      levels.map((p) => own.quantile(p)),
      [-Infinity, 101, 102, 109, 110, 118, 119, Infinity],
    );
    assertClose([own.cdf(105), own.below(105), own.above(105)], [5 / 19, 4 / 19, 14 / 19]);
    expect([own.cdf(-Infinity), own.cdf(Infinity)]).toEqual([0, 1]);
    assertClose(own.interval(0.2), [102, 118]);
    await assertFails(() => own.quantile(1), "invalid-option", /p is 1/);
    await assertFails(() => own.cdf(Number.NaN), "invalid-option", /threshold/);
  });

  it("has a symmetric interval where the rows are too few for two tails", async () => {
    const [[own]] = await (await around([-7, ...times(8, (i) => i - 2)])).distribution([100]);
    assertClose(
      [own.interval(0.1), own.interval(0.2)],
      [
        [93, 107],
        [93, 105],
      ],
    );
    expect(own.interval(0.09)).toEqual([-Infinity, Infinity]);
  });

  it("weighs the calibration rows, and gives the new row's weight to both ends", async () => {
    const predictor = await around([1, 2, 3, 4], { weights: [1, 1, 1, 5] });
    const [[light], [heavy]] = await predictor.distribution([0, 0], { weights: [2, 12] });
    assertClose([light.cdf(3), light.quantile(0.3), light.quantile(0.8)], [3 / 8, 2, 4]);
    expect([heavy.quantile(0.3), heavy.quantile(0.8)]).toEqual([-Infinity, Infinity]);
  });

  it("knows nothing of a stratum that had no rows", async () => {
    const predictor = await around(
      times(30, (i) => i),
      { strata: times(30, () => "a"), limits: { lower: 0 } },
    );
    const [[own]] = await predictor.distribution([5], { strata: ["b"] });
    expect([own.cdf(5), own.interval(0.1)]).toEqual([Number.NaN, [0, Infinity]]);
    const [region] = await predictor.predict([5], { strata: ["b"], pointwise: true });
    expect([region.unbounded, region.warnings]).toEqual([
      true,
      [expect.stringMatching(/needs 9 calibration rows in stratum "b"/)],
    ]);
  });

  it("is aligned across rows by the training rows alone", async () => {
    const random = generator(6);
    const x = times(720, () => [random.uniform()]);
    const y = x.map(([a]) => 6 * a * a - (0.1 + 2 * a) * Math.log(random.uniform()));
    const alignments = async (outcomes) => {
      const predictor = await multi.auto({
        x,
        y: outcomes,
        train: times(700, (i) => i),
        models: [multi.linear()],
      });
      return JSON.parse(multi.save(predictor)).predictor.state.heldOut.alignments;
    };
    const usual = await alignments(y);
    expect(usual[0].length).toBeGreaterThan(0);
    expect(await alignments(y.map((value, i) => (i < 700 ? value : 100)))).toEqual(usual);
  });

  it("is uniform at the outcome, in each fifth of x, under skewed noise that grows", async () => {
    const random = generator(1);
    const draw = (n) => {
      const x = times(n, () => [random.uniform()]);
      return { x, y: x.map(([a]) => 5 * a - (0.2 + 2 * a) * Math.log(random.uniform())) };
    };
    const [fitted, fresh] = [draw(5000), draw(10_000)];
    const all = await (await multi.auto({ ...fitted, seed: 1 })).distribution(fresh.x);
    const chances = all.map(([own], i) => own.cdf(fresh.y[i]));
    const fifths = times(5, (k) =>
      kolmogorovDistance(chances.filter((_, i) => Math.floor(5 * fresh.x[i][0]) === k)),
    );
    expect(kolmogorovDistance(chances)).toBeLessThan(0.04);
    expect(Math.max(...fifths)).toBeLessThan(0.08);
  });
});

describe("when each row in turn is the new one", () => {
  /** Ratings in tenths, which binary numbers cannot hold, so that a tie is lost by rounding inward. */
  const random = generator(2);
  const rating = () => Math.min(6, Math.max(1, Math.round(3 + 2 * random.normal()))) / 10;
  const rows = times(60, (i) => ({
    y: times(3, rating),
    predicted: times(3, (j) => 0.31 + 0.07 * j),
    stratum: i % 2,
  }));
  const derive = { sum, peaks: (y) => y.filter((value) => value > 0.3).length };

  const misses = async (fit, ask, inTurn, alpha) => {
    const counts = {};
    for (const row of inTurn) {
      const predictor = await fit(inTurn.filter((other) => other !== row));
      const [region] = await ask(predictor, "predict", row, { pointwise: true, alpha });
      const [all] = await ask(predictor, "distribution", row, {});
      const count = (name, isMissed) => {
        const key = `${name} in ${row.stratum}`;
        counts[key] = (counts[key] ?? 0) + Number(isMissed);
      };
      row.y.forEach((y, j) => {
        count(`pointwise ${j}`, y < region.lower[j] || y > region.upper[j]);
        count(`low ${j}`, y < all[j].quantile(alpha));
        count(`high ${j}`, y > all[j].quantile(1 - alpha));
      });
      for (const [name, { lower, upper }] of Object.entries(region.derived))
        count(name, derive[name](row.y) < lower[0] || derive[name](row.y) > upper[0]);
    }
    return Object.values(counts);
  };

  it.each([
    ["ties", {}],
    ["ties at the limits", { limits: { lower: 0.1, upper: 0.6 } }],
    ["ties under a transform", { transform: "log" }],
  ])("no more than its share is missed in a stratum, with %s", async (_, options) => {
    const column = (some, name) => some.map((row) => row[name]);
    const counts = await misses(
      (some) =>
        multi.calibrate({
          ...{
            y: column(some, "y"),
            predicted: column(some, "predicted"),
            strata: column(some, "stratum"),
          },
          ...{ modulation: "identity", derive, ...options },
        }),
      (predictor, call, row, more) =>
        predictor[call]([row.predicted], { strata: [row.stratum], ...more }),
      rows,
      0.4,
    );
    expect(Math.max(...counts)).toBeLessThanOrEqual(0.4 * 30);
    expect(Math.max(...counts)).toBeGreaterThan(0);
  });

  it("that holds too where outcomes pass the floor that auto learnt", async () => {
    const training = times(30, (i) => ({
      x: [i % 5],
      y: times(3, () => Math.max(0, random.normal())),
    }));
    const later = times(20, (i) => ({ x: [i % 5], y: times(3, random.normal), stratum: 0 }));
    const counts = await misses(
      async (some) => {
        const all = [...training, ...some];
        const predictor = await multi.auto({
          ...{ x: all.map(({ x }) => x), y: all.map(({ y }) => y), train: times(30, (i) => i) },
          ...{ models: [multi.mean()], seed: 1, derive: ["sum"] },
        });
        expect(predictor.choices.floor).toEqual([0, 0, 0]);
        return predictor;
      },
      (predictor, call, row, more) => predictor[call]([row.x], more),
      later,
      0.2,
    );
    expect(Math.max(...counts)).toBe(0.2 * 20);
  });
});

describe("pointwise and derived intervals", () => {
  const { x, y } = generator(3).curveData(400, 24, "white");

  it("are far narrower than what the band implies, and keep their coverage", async () => {
    const predictor = await fd.split({ x, y, seed: 1, derive: ["sum", "max"] });
    const fresh = generator(4).curveData(2000, 24, "white");
    const bands = await predictor.predict(fresh.x);
    const [{ derived, lower, upper, prediction }] = bands;
    expect(derived.sum.upper[0] - derived.sum.lower[0]).toBeLessThan(
      0.2 * (sum(upper[0]) - sum(lower[0])),
    );
    assertClose(derived.sum.prediction[0], sum(prediction[0]));
    // The peak of the prediction is below nearly every real peak, so it would mislead.
    expect(Math.max(...prediction[0])).toBeLessThan(derived.max.lower[0]);
    expect(derived.max.prediction[0]).toBeGreaterThan(derived.max.lower[0]);
    const isHeld = bands.map(({ derived: { max } }, i) => {
      const peak = Math.max(...fresh.y[i]);
      return peak >= max.lower[0] && peak <= max.upper[0];
    });
    // Given 200 calibration rows, coverage has a standard deviation of 0.021.
    expect(Math.abs(sum(isHeld.map(Number)) / 2000 - 0.9)).toBeLessThan(3 * 0.022);
    const [each] = await predictor.predict([fresh.x[0]], { pointwise: true });
    expect(each.meanWidth()).toBeLessThan(0.7 * bands[0].meanWidth());
  });

  it("stay bounded for one response where the other's lies outside the limits", async () => {
    const residuals = generator(5).matrix(40, 2);
    const predictor = await multi.calibrate({
      ...{
        y: residuals.map((row) => row.map((r) => 10 + r)),
        predicted: residuals.map(() => [10, 10]),
      },
      ...{ limits: { lower: 0 }, modulation: "identity", pointwise: true },
    });
    const [region] = await predictor.predict([[-50, 10]]);
    expect([region.isEmpty, region.lower[0], region.upper[0], region.contains([0, 10])]).toEqual([
      false,
      0,
      0,
      true,
    ]);
  });

  it("are refused where they were not calibrated, or cannot be tested", async () => {
    const predictor = await fd.split({ x, y, seed: 1, derive: { range: (path) => path[0] } });
    await assertFails(
      () => predictor.predict(x, { derive: ["sum"] }),
      "invalid-option",
      /"sum".*not calibrated/,
    );
    await assertFails(
      () => predictor.predict(x, { derive: { range: sum } }),
      "invalid-option",
      /"range"/,
    );
    await assertFails(
      () => fd.split({ x, y, derive: { odd: () => Number.NaN } }),
      "invalid-option",
      /"odd".*NaN/,
    );
    const methods = { each: (fold) => fd.split({ ...fold, pointwise: true }) };
    await assertFails(
      () => fd.evaluate({ x, y, methods, folds: 2 }),
      "invalid-option",
      /pointwise.*evaluate/,
    );
  });

  it("say so when a file lacks the user's own function", async () => {
    const text = fd.save(await fd.split({ x, y, seed: 1, derive: { first: (path) => path[0] } }));
    const loaded = fd.load(text);
    expect(loaded.warnings).toEqual([expect.stringMatching(/lack "first"/)]);
    expect((await loaded.predict([x[0]]))[0].derived).toBeUndefined();
    expect(fd.load(fd.save(loaded), { derive: { first: (path) => path[0] } }).warnings).toEqual([]);
    await assertFails(() => fd.load(text, { derive: { last: sum } }), "invalid-option", /"last"/);
  });
});

describe("after a worker has lost its fit", () => {
  const { x, y } = generator(1).linearData(40, 1, 1);

  /** Runs `split` on an executor whose every run finds a new worker, which has to fit again. */
  function splitOnForgetful(levelOfFit) {
    const fit = () => {
      const level = levelOfFit();
      return { predict: (rows) => rows.map(() => [level]) };
    };
    const model = registerModel({ fit }, { url: "file:///level.js" });
    const open = (job) => ({
      async run(tasks, input) {
        const serve = await serveJob(job, [vectors], () => model);
        return Promise.all(tasks.map((task) => serve(task, input)));
      },
      close() {},
    });
    const options = { x, y, model, seed: 1, derive: ["sum"] };
    return multi.split({ ...options, executor: { concurrency: 1, open } });
  }

  it("a random model's answers are refused, and its regions take the new fit's scores", async () => {
    let level = 0;
    const predictor = await splitOnForgetful(() => (level += 100));
    for (const ask of [
      () => predictor.distribution([x[0]]),
      () => predictor.predict([x[0]], { pointwise: true, derive: [] }),
      () => predictor.predict([x[0]]),
    ]) {
      await assertFails(ask, "unsupported", /fitted your model again.*Seed the model/);
    }
    const [region] = await predictor.predict([x[0]], { derive: [] });
    const [expected] = await (await splitOnForgetful(() => level)).predict([x[0]]);
    expect([region.lower, region.upper]).toEqual([expected.lower, expected.upper]);
  });

  it("a model that gives the same fit again is answered as it is inline", async () => {
    const model = { fit: () => ({ predict: (rows) => rows.map(() => [3]) }) };
    const medianOf = async (predictor) =>
      (await predictor.distribution([x[0]]))[0][0].quantile(0.5);
    expect(await medianOf(await splitOnForgetful(() => 3))).toBe(
      await medianOf(await multi.split({ x, y, model, seed: 1 })),
    );
  });
});

describe("accuracy", () => {
  it("is measured on the calibration rows, in the user's units, beside the training mean", async () => {
    const y = [2, 8, 1, 16].map((value) => [value]);
    const options = { x: y.map(() => []), y, model: multi.mean(), train: [0, 1] };
    const accuracy = async (more) =>
      Object.values((await multi.split({ ...options, ...more })).accuracy[0]);
    // The model predicts the mean 5, or on logarithms the geometric mean 4.
    assertClose(await accuracy({}), [7.5, Math.sqrt(68.5), 7.5]);
    assertClose(await accuracy({ transform: "log" }), [7.5, Math.sqrt(76.5), 7.5]);
  });
});
