import { auto, boosting, kernelRidge, load, save } from "conformal-multi";
import { generator, times } from "conformal-test-utils";
import { describe, expect, test } from "vitest";

async function sizeOf(predictor, x) {
  const sides = (await predictor.predict(x)).map((box) => box.volume() ** (1 / box.lower.length));
  return sides.reduce((sum, side) => sum + side) / sides.length;
}

describe("the usual models of auto", () => {
  test("tune a kernel for each response", async () => {
    const random = generator(1);
    const signal = (a, b) => Math.sin(1.2 * a) + (a * b) / 2 + random.normal() / 20;
    // The radius of one table rests on 19 rows, and is far too noisy to compare.
    const tables = times(10, () => {
      const x = random.matrix(100, 7);
      return { x, y: x.map((u) => times(3, (j) => signal(u[2 * j], u[2 * j + 1]))), seed: 1 };
    });
    const fresh = random.matrix(50, 7);
    const sizeWith = async (models) => {
      let total = 0;
      for (const data of tables) total += await sizeOf(await auto({ ...data, models }), fresh);
      return total;
    };
    const usual = await sizeWith(undefined);
    expect(usual).toBeLessThan(await sizeWith([kernelRidge()]));
    expect(usual).toBeLessThan(0.6 * (await sizeWith([kernelRidge({ iterations: 0 })])));
  });

  test("set each value of a code apart", async () => {
    const random = generator(2);
    const levels = times(90, random.normal);
    const x = times(1000, (i) => [i % 90, random.uniform()]);
    const data = { x, y: x.map(([code, u]) => levels[code] + u + random.normal() / 50), seed: 1 };
    const errorOf = async (predictor) =>
      (await predictor.predict(times(90, (code) => [code, 0.5]))).reduce(
        (sum, { prediction }, code) => sum + Math.abs(prediction[0] - levels[code] - 0.5),
        0,
      );
    const predictor = await auto(data);
    expect(predictor.choices.models[3]).toMatchObject({ name: "boosting" });
    expect(predictor.choices.models[3].weight).toBeGreaterThan(0.5);
    expect(await errorOf(predictor)).toBeLessThan(
      0.6 * (await errorOf(await auto({ ...data, models: [boosting()] }))),
    );
  });

  test("are dropped where they add nothing, and other tasks run meanwhile", async () => {
    const random = generator(3);
    const x = random.matrix(2000, 3);
    const y = x.map(([a, b]) => a - b + random.normal() / 10);
    let turns = 0;
    const timer = setInterval(() => turns++);
    const predictor = await auto({ x, y, seed: 1 });
    clearInterval(timer);
    expect(turns).toBeGreaterThan(0);

    const text = save(predictor);
    const saved = JSON.parse(text).predictor.state.candidates.map(({ spec }) => spec.name);
    const { models } = predictor.choices;
    expect(models[1]).toEqual({ name: "forest", weight: 0, weights: [0] });
    expect(saved).not.toContain("codedForest");
    expect(saved).toHaveLength(models.filter(({ weight }) => weight > 0).length);
    expect(await load(text).predict(x.slice(0, 9))).toEqual(await predictor.predict(x.slice(0, 9)));
  });
});
