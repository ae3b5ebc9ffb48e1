import { auto, kernelRidge, load, save, split } from "conformal-multi";
import { assertCovers, generator, isExhaustive, simulate, times } from "conformal-test-utils";
import { describe, expect, test } from "vitest";

/** The width that holds nine in ten of standard normal noise. */
const NOISE_WIDTH = 3.29;
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const widthOf = async (predictor, x) =>
  mean((await predictor.predict(x)).map((box) => box.volume()));
const learntOf = (predictor, field) =>
  JSON.parse(save(predictor)).predictor.state.candidates.flatMap(
    ({ fit }) => fit.model.model?.[field] ?? fit.model[field] ?? [],
  );

/** The first covariate is the number of a town, which adds `effect` times its own normal draw. */
function towns(random, levels: number, effect: number) {
  const effects = times(levels, () => effect * random.normal());
  return (rows: number) => {
    const x = times(rows, () => [Math.floor(levels * random.uniform()), random.normal()]);
    return { x, y: x.map(([town, u]) => effects[town] + u + random.normal()) };
  };
}

describe("a covariate that is a code", () => {
  test("costs little more than the noise, with a few rows to a level", async () => {
    const data = towns(generator(1), 200, 3)(3000);
    const predictor = await auto({ ...data, train: times(1200, (i) => i), seed: 1 });
    // Even the true slope leaves each town's mean of six rows in doubt, which costs a tenth.
    expect(await widthOf(predictor, data.x.slice(-300))).toBeLessThan(1.3 * NOISE_WIDTH);
    const x = data.x.slice(0, 20);
    expect(await load(save(predictor)).predict(x)).toEqual(await predictor.predict(x));
  });

  test("is not seen in noise, in a smooth trend, or among groups", async () => {
    const random = generator(3);
    const coded = towns(random, 30, 3)(600);
    const codesIn = async (data) => learntOf(await auto({ ...data, seed: 1 }), "codes");
    expect(await codesIn(coded)).toContainEqual(expect.objectContaining({ feature: 0 }));
    const bent = (trend) =>
      coded.x.map(([town, u]) => trend(town) + 3 * Math.sign(u) + random.normal());
    expect(await codesIn({ ...coded, y: bent(() => 0) })).toEqual([]);
    expect(await codesIn({ ...coded, y: bent((town) => town / 3) })).toEqual([]);
    expect(await codesIn({ ...coded, groups: times(600, (i) => i >> 1) })).toEqual([]);
  });

  test.runIf(isExhaustive)("keeps the coverage", async () => {
    const random = generator(4);
    const result = await simulate(60, async () => {
      const draw = towns(random, 40, 2);
      const predictor = await auto({ ...draw(300), seed: 1 });
      const { x, y } = draw(100);
      return mean((await predictor.predict(x)).map((box, i) => Number(box.contains([y[i]]))));
    });
    assertCovers(result, 0.9);
  });
});

test("a smooth function of a skewed covariate is followed at its crowded end", async () => {
  const random = generator(5);
  const widths = [];
  for (let table = 0; table < 5; table++) {
    const z = random.matrix(1100, 2);
    const x = z.map((row) => row.map(Math.exp));
    const y = z.map(([a, b]) => 20 * Math.sin(a) * Math.cos(b) + random.normal());
    const predictor = await auto({ x, y, train: times(100, (i) => i), seed: 1 });
    widths.push(await widthOf(predictor, x.slice(-200)));
  }
  expect(mean(widths)).toBeLessThan(2 * NOISE_WIDTH);
});

describe.each([
  ["a yes or no", (pick) => [pick(2)], ([a]) => a],
  ["two ratings", (pick) => [pick(5), pick(3)], ([a, b]) => a * b],
  [
    "indicators",
    (pick, level = pick(12)) => times(11, (k) => +(k === level)),
    (x) => 3 * x.indexOf(1),
  ],
])("on more rows than a kernel's cell holds, all tied in %s", (_, draw, signal) => {
  const random = generator(6);
  const x = times(2600, () => draw((levels) => Math.floor(levels * random.uniform())));
  const y = x.map((row) => signal(row) + random.normal());
  const data = { x, y, train: times(1300, (i) => i), seed: 1 };

  test.each([
    ["auto", () => auto(data)],
    ["kernelRidge", () => split({ x, y, train: data.train, model: kernelRidge() })],
  ])("%s is no wider than the noise needs", async (_, fit) => {
    expect(await widthOf(await fit(), x.slice(-100))).toBeLessThan(1.1 * NOISE_WIDTH);
  });
});
