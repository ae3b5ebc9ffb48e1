import { generator, times } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { calibrate } from "../dist/index.js";

const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Normal scores with a shared part, and their region around 0 with no limits or transform. */
async function ellipsoidOf(size, spread, score = "mahalanobis") {
  const { normal } = generator(size);
  const z = times(400, () => {
    const shared = normal();
    return times(size, () => spread * (0.7 * shared + 0.7 * normal()));
  });
  const regionWith = async (options, inverse = (value) => value) => {
    const center = times(size, (j) => inverse(0, j));
    const y = z.map((row) => row.map(inverse));
    const given = { y, predicted: y.map(() => center), score, seed: 1, ...options };
    return (await (await calibrate(given)).predict([center]))[0];
  };
  return { z, regionWith, plain: await regionWith({}) };
}

/** The region of the same size around `center`, cut at limits that the outcomes themselves keep to. */
async function cutAt(z, score, center, lower) {
  const y = z.map((row) => row.map((value) => 100 + value));
  const limits = { lower };
  const predictor = await calibrate({
    y,
    predicted: y.map((row) => row.map(() => 100)),
    score,
    seed: 1,
    limits,
  });
  return (await predictor.predict([center]))[0];
}

const expectWithin3Percent = (found, truth) =>
  expect(Math.abs(found / truth - 1)).toBeLessThan(0.03);

describe.each([2, 3, 6, 14, 30])("the volume of an ellipsoid of %i responses", (size) => {
  const slices = times(20_000, (i) => (i + 0.5) / 10_000 - 1);
  const area = (t) => (1 - t * t) ** ((size - 1) / 2);

  it.each([0.1, 1, 2])("under a logarithm, at a spread of %f", async (spread) => {
    const { z, plain, regionWith } = await ellipsoidOf(size, spread);
    // Sliced across the direction in which the sum of the logarithms grows fastest.
    const rate = Math.sqrt(sum(plain.shape.flat()));
    const truth =
      (plain.volume() * sum(slices.map((t) => area(t) * Math.exp(rate * t)))) /
      sum(slices.map(area));
    const exp = (value) => Math.exp(value);
    expect((await regionWith({ transform: "log" }, exp)).volume() / truth).toBeCloseTo(1, 3);
    // A limit that shaves next to nothing off leaves no closed form.
    const center = times(size, () => 1);
    const shift = times(size, (j) => (j === 0 ? 1.000001 * Math.exp(-100) : 0));
    const y = z.map((row) => row.map((value) => Math.exp(value)));
    const predictor = await calibrate({
      y,
      predicted: y.map(() => center),
      score: "mahalanobis",
      seed: 1,
      transform: "log",
      limits: { lower: shift },
    });
    const [shaved] = await predictor.predict([center.with(0, Math.exp(plain.upper[0] - 100))]);
    expectWithin3Percent(shaved.volume(), truth * Math.exp(plain.upper[0] - 100));
  });

  it("cut at its centre along every axis", async () => {
    const { z, plain } = await ellipsoidOf(size, 1, "l2");
    const cut = await cutAt(
      z,
      "l2",
      times(size, () => 0),
      0,
    );
    expectWithin3Percent(cut.volume(), plain.volume() / 2 ** size);
  });

  it.each([-0.5, 0.3, 0.9])("cut to the cap past %f of its last axis", async (start) => {
    const { z, plain } = await ellipsoidOf(size, 1);
    const center = times(size, (j) => (j < size - 1 ? 50 : -start * plain.upper[j]));

    const share = sum(slices.filter((t) => t > start).map(area)) / sum(slices.map(area));
    const cut = await cutAt(z, "mahalanobis", center, 0);
    expectWithin3Percent(cut.volume(), plain.volume() * share);
  });
});

it("the volume under mixed transforms and a limit is the share of its box that it contains", async () => {
  const { uniform, normal } = generator(1);
  const y = times(200, (_, shared = normal()) => [
    Math.exp((shared + normal()) / 4),
    (4 + (shared + normal()) / 2) ** 2,
    1 / (1 + Math.exp(-shared - normal())),
  ]);
  const predictor = await calibrate({
    ...{ y, predicted: y.map(() => [1, 16, 0.5]), score: "mahalanobis", seed: 1 },
    ...{ transform: ["log", "sqrt", "logit"], limits: { upper: [5, null, null] } },
  });
  const [region] = await predictor.predict([[4, 1, 0.5]]);
  const { lower, upper } = region;
  const point = () => lower.map((low, j) => low + uniform() * (upper[j] - low));
  const share = sum(times(50_000, () => Number(region.contains(point())))) / 50_000;
  const box = lower.reduce((volume, low, j) => volume * (upper[j] - low), 1);
  expectWithin3Percent(region.volume(), box * share);
});
