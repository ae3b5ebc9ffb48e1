import {
  calibrate,
  cvPlus,
  evaluate,
  full,
  jackknife,
  jackknifePlus,
  linear,
  multiSplit,
  online,
  perResponse,
  split,
} from "conformal-multi";
import { assertFails, generator, refitted } from "conformal-test-utils";
import { describe, expect, it } from "vitest";

const { x, y } = generator(1).linearData(40, 2, 2);
const predicting = (predict) => ({ fit: () => ({ predict }) });

describe.each([split, jackknife, jackknifePlus, cvPlus, multiSplit, full])(
  "$name names the cause",
  (method) => {
    it.each([
      ["invalid-data", /y\[17\]\[1\] is NaN\. Drop that row/, { y: y.with(17, [0, Number.NaN]) }],
      ["invalid-data", /x\[3\]\[0\] is Infinity/, { x: x.with(3, [Infinity, 0]) }],
      ["invalid-data", /x\[3\]\[0\] is "1"/, { x: x.with(3, ["1", 0]) }],
      ["invalid-data", /y\[3\]\[0\] is null/, { y: y.with(3, [null, 0]) }],
      ["invalid-data", /y\[3\]\[0\] is 1e\+200.*rescale/, { y: y.with(3, [1e200, 0]) }],
      ["invalid-data", /x\[5\] has 1 value, but every row must have 2/, { x: x.with(5, [1]) }],
      ["invalid-data", /x\[0\] is an object/, { x: x.map(([a]) => ({ a })) }],
      ["invalid-data", /y is empty/, { x: [], y: [] }],
      ["invalid-data", /y\[0\] is empty/, { y: y.map(() => []) }],
      ["invalid-data", /at least 2/, { x: [x[0]], y: [y[0]] }],
      ["invalid-data", /x is missing/, { x: undefined }],
      ["invalid-data", /x has 39 rows but y has 40/, { x: x.slice(1) }],
      ...[0, 1, -0.1, Number.NaN, "0.1", null].map((alpha) => [
        "invalid-option",
        /^alpha is .* above 0 and below 1/,
        { alpha },
      ]),
      ["invalid-option", /no option "aplha"\. Did you mean "alpha"\?/, { aplha: 0.2 }],
      ["invalid-option", /score is "L2"\. It must be one of/, { score: "L2" }],
      [
        "invalid-option",
        /scaleModel takes the place of `modulation/,
        { scaleModel: linear(), modulation: "st-dev" },
      ],
      ["invalid-option", /onProgress is 1/, { onProgress: 1 }],
      ["invalid-model", /model is a function.*linear\(\)/, { model: linear }],
      ["invalid-model", /model\.fit returned is undefined/, { model: { fit() {} } }],
      [
        "invalid-model",
        /returned 1 prediction for \d+ rows/,
        { model: predicting(() => [[0, 0]]) },
      ],
      [
        "invalid-model",
        /predictions\[0\] has 3 values/,
        { model: predicting((rows) => rows.map(() => [0, 0, 0])) },
      ],
      [
        "invalid-model",
        /predictions\[0\]\[1\] is NaN/,
        { model: predicting(async (rows) => rows.map(() => [0, Number.NaN])) },
      ],
      [
        "model-failed",
        /The model failed .*: out of memory/,
        { model: { fit: () => Promise.reject(new Error("out of memory")) } },
      ],
    ])("%s %s", (code, message, change) =>
      assertFails(() => method({ x, y, ...change }), code, message),
    );

    it("of a bad new row or outcome", async () => {
      const predictor = await method({ x, y });
      await assertFails(
        () => predictor.predict([1, 2]),
        "invalid-data",
        /xNew\[0\] is 1, but must be a row of 2/,
      );
      await assertFails(
        () => predictor.predict([[1, Number.NaN]]),
        "invalid-data",
        /xNew\[0\]\[1\] is NaN/,
      );
      await assertFails(() => predictor.predict(), "invalid-data", /xNew is missing/);
      await assertFails(
        () => predictor.predict([[1, 2]], { strata: ["a"] }),
        "invalid-option",
        /strata/,
      );
      const [region] = await predictor.predict([[1, 2]]);
      await assertFails(
        () => region.contains([1]),
        "invalid-data",
        /y has 1 value, but must have 2/,
      );
      await assertFails(() => region.contains([1, Number.NaN]), "invalid-data", /y\[1\] is NaN/);
    });
  },
);

it.each([
  [split, /train\[1\] is 40.*from 0 to 39/, { train: [0, 40] }],
  [split, /train\[1\] is 1\.5/, { train: [0, 1.5] }],
  [split, /train\[2\] repeats row 0/, { train: [0, 1, 0] }],
  [split, /train is empty/, { train: [] }],
  [split, /leaves none to calibrate/, { train: x.map((_, i) => i) }],
  [split, /trainFraction contradicts `train/, { train: [0], trainFraction: 0.5 }],
  [split, /seed has no effect/, { train: [0], seed: 1 }],
  [split, /randomizedSeed needs `randomized/, { randomizedSeed: 1 }],
  [split, /seed is 0\.5/, { seed: 0.5 }],
  [jackknifePlus, /keep belongs to the depth rule/, { keep: 70 }],
  [jackknifePlus, /keep is 81/, { rule: "depth", keep: 81 }],
  [
    jackknifePlus,
    /scaleModel cannot be used with the depth rule/,
    { rule: "depth", scaleModel: linear() },
  ],
  [jackknifePlus, /no option "strata"/, { strata: x.map(() => 1) }],
  [cvPlus, /folds is 41/, { folds: 41 }],
  [cvPlus, /folds holds one label/, { folds: x.map(() => "a") }],
  [
    multiSplit,
    /splits\[1\]\[1\] repeats row 3/,
    {
      splits: [
        [1, 2],
        [3, 3],
      ],
    },
  ],
  [
    multiSplit,
    /trainFraction lists 2 values for 3 splits/,
    { splits: 3, trainFraction: [0.5, 0.6] },
  ],
  [multiSplit, /tau is 1/, { tau: 1 }],
  [multiSplit, /keeps none of the corners/, { rule: "depth", splits: 3 }],
  [multiSplit, /lambda 1000/, { lambda: 1000 }],
  [full, /does not offer `modulation: "alpha-max"/, { modulation: "alpha-max" }],
  [full, /grid has no option "point"/, { grid: { point: 5 } }],
  [full, /grid\.points is 1/, { grid: { points: 1 } }],
  [evaluate, /methods must name at least one/, { methods: {} }],
  [
    evaluate,
    /conformal-multi did not make/,
    { methods: { other: () => ({ predict: () => [{}] }) } },
  ],
  [evaluate, /must return a predictor/, { methods: { idle() {} } }],
])("$0.name refuses an option: $1", (method, message, options) =>
  assertFails(() => method({ x, y, ...options }), "invalid-option", message),
);

describe("a grid too large to compute", () => {
  const many = generator(2).linearData(40, 1, 14);

  it("is refused before any fit, with what to use in its place", async () => {
    const model = { fit: () => expect.unreachable() };
    await assertFails(
      () => full({ ...many, model, grid: {} }),
      "too-large",
      /1e\+28 candidates.*closed form.*split/,
    );
  });

  it("does not stand in the way of p-values", async () => {
    const predictor = await full({ ...many, score: "l2" });
    await assertFails(() => predictor.predict([[0]]), "too-large", /p-value needs no grid/);
    expect(
      await predictor.pValue(
        [0],
        many.y[0].map((value) => value + 100),
      ),
    ).toBe(1 / 41);
  });

  it("is refused sooner for a model that must be refitted, or for many rows at once", async () => {
    await assertFails(
      () => full({ x, y, model: refitted(linear()), grid: { points: 501 } }),
      "too-large",
      /at most 500 grid points/,
    );
    const predictor = await full({ x, y, grid: { points: 2000 } });
    await assertFails(() => predictor.predict(x), "too-large", /at most 12 rows at a time/);
  });
});

it("a model's error keeps its cause and names its fold", async () => {
  const cause = new Error("singular");
  const model = {
    fit: (rows, outcomes) =>
      rows.includes(x[7]) ? linear().fit(rows, outcomes) : Promise.reject(cause),
  };
  await expect(jackknifePlus({ x, y, model })).rejects.toMatchObject({
    cause,
    message: expect.stringContaining("leaves out row 7"),
  });
});

describe.each([jackknifePlus, cvPlus, multiSplit])("$name", (method) => {
  it.each(["model", "scaleModel"])("refuses a %s whose every fit overwrites the last", (role) => {
    const model = {
      fit(rows, outcomes) {
        this.predict = linear().fit(rows, outcomes).predict;
        return this;
      },
    };
    return assertFails(
      () => method({ x, y, [role]: model }),
      "invalid-model",
      /must return a new object/,
    );
  });

  it("accepts one trained model for every fit, and one whose predictions are random", async () => {
    const { normal } = generator(3);
    const trained = linear().fit(x, y);
    for (const model of [
      { fit: () => trained },
      predicting((rows) => rows.map(() => [normal(), 0])),
    ]) {
      expect((await method({ x, y, model })).guarantee).toBeGreaterThan(0.7);
    }
  });
});

it("calibrate refuses mismatched predictions and a scale that is not positive", async () => {
  await assertFails(
    () => calibrate({ y, predicted: y.slice(1) }),
    "invalid-data",
    /predicted has 39 rows/,
  );
  await assertFails(
    () => calibrate({ y, predicted: y, scale: y.map(() => [1, 0]) }),
    "invalid-data",
    /scale\[0\] holds 0/,
  );
  const predictor = await calibrate({ y, predicted: x, scale: y.map(() => [1, 2]) });
  await assertFails(() => predictor.predict(x), "invalid-option", /calibrated with scale/);
});

it("online refuses a bad outcome and does not count it", async () => {
  const tracker = online();
  tracker.update([0, 0], [1, 1]);
  await assertFails(() => tracker.update([0, 0], [1, Number.NaN]), "invalid-data", /y\[1\] is NaN/);
  await assertFails(() => tracker.predict([0]), "invalid-data", /must have 2/);
  await assertFails(() => online({ gamma: 0 }), "invalid-option", /gamma is 0/);
  expect(tracker.steps).toBe(1);
});

it("split refuses one fit as both the model's and the scale model's", () => {
  const trained = linear().fit(x, y);
  const model = { fit: () => trained };
  return assertFails(() => split({ x, y, model, scaleModel: model }), "invalid-model", /same fit/);
});

it("perResponse refuses a learner that retrains one object", async () => {
  const shared = { predict: (rows) => rows.map(() => 0) };
  await assertFails(
    () => split({ x, y, model: perResponse(() => shared) }),
    "invalid-model",
    /one object for two responses/,
  );
});
