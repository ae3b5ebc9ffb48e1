import { noticesOf } from "conformal-core/internal";
import { auto, forest, linear, load, save, split } from "conformal-multi";
import { generator, shareCovered, times } from "conformal-test-utils";
import { describe, expect, test } from "vitest";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const widthOf = ({ lower, upper }) => upper[0] - lower[0];
const meanWidth = async (predictor, x) => mean((await predictor.predict(x)).map(widthOf));

/** y = 3x + noise with x in 0 to 10, after a covariate that is noise. */
function line(seed, n) {
  const random = generator(seed);
  const x = times(n, () => [random.normal(), 10 * random.uniform()]);
  return { x, y: x.map(([, u]) => 3 * u + random.normal()) };
}

describe("beyond the data", () => {
  test.each([
    [30, undefined],
    [200, undefined],
    [200, [linear(), forest({ trees: 8 })]],
  ])("a line goes on, with a warning (case %#)", async (n, models) => {
    const predictor = load(save(await auto({ ...line(1, n), models, seed: 1 })));
    const [within, above] = await predictor.predict([
      [0, 5],
      [0, 20],
    ]);
    expect(Math.abs(above.prediction[0] - 60)).toBeLessThan(4);
    expect(within.warnings).toEqual([]);
    expect(above.warnings).toEqual([
      expect.stringMatching(/^xNew\[\*\]\[1\] lies beyond the data/),
    ]);
    expect(noticesOf(above)).toMatchObject([{ code: "beyond-data", fields: { covariate: 1 } }]);
  });

  test("the user's own model is not continued twice", async () => {
    const own = { fit: () => ({ predict: (rows) => rows.map(([, u]) => 3 * u) }) };
    const [region] = await (await auto({ ...line(2, 60), models: [own], seed: 1 })).predict([
      [0, 20],
    ]);
    expect(Math.abs(region.prediction[0] - 60)).toBeLessThan(3);
  });

  test("a region widens where a line fits the data badly", async () => {
    const { x, y } = line(3, 200);
    const bent = y.map((value, i) => value + 10 * Math.sin(x[i][1]));
    const [edge, far] = await (await auto({ x, y: bent, seed: 1 })).predict([
      [0, 10],
      [0, 30],
    ]);
    expect(widthOf(far)).toBeGreaterThan(3 * widthOf(edge));
  });

  test("few ordinary rows are warned of, with long tails and rare indicators", async () => {
    const random = generator(4);
    const row = () => [
      ...times(20, () => Math.exp(random.normal())),
      ...times(20, () => Number(random.uniform() < 0.02)),
    ];
    const x = times(120, row);
    const predictor = await auto({ x, y: x.map(([u]) => u + random.normal()), seed: 1 });
    const warned = (await predictor.predict(times(500, row))).map(noticesOf);
    expect(mean(warned.map((notices) => Number(notices.length > 0)))).toBeLessThan(0.08);
    expect(warned.flat().filter(({ fields }) => fields.covariate >= 20)).toEqual([]);
  });

  test("a line through a long tail is not bent", async () => {
    let vast = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const random = generator(seed);
      const all = times(120, () => Math.exp(random.normal()));
      const x = all.slice(0, 20);
      const data = { x, y: x.map((u) => 100 * u + random.normal()), seed };
      const [ours, plain] = [await auto(data), await split(data)];
      vast += (await meanWidth(ours, all.slice(20))) > 5 * (await meanWidth(plain, all.slice(20)));
    }
    expect(vast).toBeLessThanOrEqual(2);
  });
});

describe("one wild covariate", () => {
  const fresh = line(6, 200);
  const fitWith = (row, value) => {
    const { x, y } = line(5, 40);
    return auto({
      x: x.with(row, [0, value ?? x[row][1]]),
      y,
      train: times(31, (i) => i),
      seed: 1,
    });
  };

  test.each([
    ["a training row", 3, 1e6],
    ["a calibration row", 35, 1e6],
    ["a calibration row, at the end of the numbers", 35, -1e100],
  ])("in %s does not wreck the fit", async (_, row, value) => {
    const [clean, predictor] = [await fitWith(row), await fitWith(row, value)];
    expect(await meanWidth(predictor, fresh.x)).toBeLessThan(
      1.5 * (await meanWidth(clean, fresh.x)),
    );
    expect(shareCovered(await predictor.predict(fresh.x), fresh.y)).toBeGreaterThan(0.7);
  });

  test("is named where it is left out of training", async () => {
    expect((await fitWith(3, 1e6)).warnings).toEqual([
      expect.stringMatching(/^x\[3\]\[1\] lies far/),
    ]);
  });

  test("in a new row gives a finite region", async () => {
    const [region] = await (await fitWith(3)).predict([[0, 1e100]]);
    expect(widthOf(region)).toBeLessThan(1e4);
  });
});
