import { readFileSync } from "node:fs";
import {
  assertClose,
  assertCovers,
  assertFails,
  deepFreeze,
  generator,
  refitted,
  shareCovered,
  simulate,
  times,
} from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { modelModule, workerPool } from "../packages/parallel/dist/index.js";
import { twins } from "./twins.js";

const [multi, fd] = twins.map(({ twin }) => twin);
const holes = (rows, share, random) =>
  rows.map((row) => row.map((value) => (random.uniform() < share ? null : value)));
const { x, y } = deepFreeze(generator(1).linearData(120, 2, 2));

describe("partial", () => {
  const gapped = deepFreeze(holes(y, 0.3, generator(2)));

  it.each(["split", "calibrate"])(
    "covers the whole outcome with two values in five missing: %s",
    async (method) => {
      const random = generator(3);
      // Independent responses leave the union bound no slack to hide a fault in.
      const draw = (n) => {
        const x = random.matrix(n, 1);
        return { x, y: x.map(([a]) => times(3, (j) => j * a + random.heavy())) };
      };
      const found = await simulate(150, async () => {
        const [old, fresh] = [draw(300), draw(30)];
        const guess = ({ x }) => x.map(([a]) => [0, a, 2 * a]);
        const input =
          method === "split" ? { x: old.x, seed: random.seed() } : { predicted: guess(old) };
        const predictor = await multi[method]({
          ...input,
          y: holes(old.y, 0.4, random),
          partial: true,
        });
        const regions = await predictor.predict(method === "split" ? fresh.x : guess(fresh));
        return shareCovered(regions, fresh.y);
      });
      assertCovers(found, 0.9);
      expect(found.coverage).toBeLessThan(0.95);
    },
  );

  it.each(["split", "calibrate"])(
    "covers a new group, though small ones lack it more often: %s",
    async (method) => {
      const random = generator(5);
      const groupOf = () => (random.uniform() < 0.25 ? { size: 1, sd: 3 } : { size: 12, sd: 1 });
      const found = await simulate(100, async () => {
        const rows = times(150, groupOf).flatMap(({ size, sd }, group) =>
          times(size, () => ({ group, y: [sd * random.normal()] })),
        );
        const input = (list) => list.map(() => [0]);
        const predictor = await multi[method]({
          [method === "split" ? "x" : "predicted"]: input(rows),
          y: holes(
            rows.map((row) => row.y),
            0.7,
            random,
          ),
          groups: rows.map((row) => row.group),
          partial: true,
          seed: random.seed(),
        });
        const fresh = times(100, () => [groupOf().sd * random.normal()]);
        const [region] = await predictor.predict([[0]]);
        expect(region.volume()).toBeLessThan(Infinity);
        return shareCovered(
          fresh.map(() => region),
          fresh,
        );
      });
      assertCovers(found, 0.9);
      expect(found.coverage).toBeLessThan(0.94);
    },
  );

  it("with groups, reports a seed that repeats its draw, and refuses a response that no draw finds", async () => {
    const options = {
      y: gapped,
      predicted: y,
      groups: y.map((_, i) => i >> 1),
      partial: true,
      alpha: 0.5,
    };
    const first = await multi.calibrate(options);
    expect(multi.save(await multi.calibrate({ ...options, seed: first.seed }))).toBe(
      multi.save(first),
    );
    const rare = times(400, (i) => (i % 200 === 0 ? i : null));
    const lost = {
      y: rare,
      predicted: rare.map(() => 0),
      groups: rare.map((_, i) => i < 200),
      partial: true,
      seed: 1,
    };
    await assertFails(() => multi.calibrate(lost), "invalid-data", /too few values for any group/);
  });

  it("gives each response its share of delta", async () => {
    const { normal } = generator(6);
    const outcomes = times(400, () => times(2, normal));
    const upperOf = async (values, options) => {
      const zero = values[0].map(() => 0);
      const predictor = await multi.calibrate({
        y: values,
        predicted: values.map(() => zero),
        ...options,
      });
      return (await predictor.predict([zero]))[0].upper[0];
    };
    const alone = (delta) =>
      upperOf(
        outcomes.map(([a]) => [a]),
        { alpha: 0.05, delta },
      );
    expect(await upperOf(outcomes, { partial: true, delta: 0.2 })).toBe(await alone(0.1));
    expect(await alone(0.2)).toBeLessThan(await alone(0.1));
  });

  it("is each response on the rows that have it, at alpha / q, and states its condition", async () => {
    const predictor = await multi.split({ x, y: gapped, partial: true, seed: 1 });
    const [region] = await predictor.predict([[1, 2]]);
    for (const j of [0, 1]) {
      const has = (_, i) => gapped[i][j] !== null;
      const own = { x: x.filter(has), y: y.filter(has).map((row) => row[j]) };
      const [alone] = await (await multi.split({ ...own, alpha: 0.05, seed: 1 })).predict([[1, 2]]);
      expect([region.lower[j], region.upper[j]]).toEqual([alone.lower[0], alone.upper[0]]);
    }
    expect(predictor.guarantee).toBe(0.9);
    expect(predictor.warnings).toEqual([expect.stringMatching(/holds only if whether a response/)]);
  });

  it("saves each response's accuracy, but not the residuals that no call would read", async () => {
    const predictor = await multi.split({ x, y: gapped, partial: true, seed: 1 });
    const text = multi.save(predictor);
    for (const { state } of JSON.parse(text).predictor.parts) {
      expect(Object.keys(state.heldOut)).toEqual(["accuracy"]);
    }
    expect(multi.load(text).accuracy).toEqual(predictor.accuracy);
  });

  it("reports a seed that repeats it", async () => {
    const first = await multi.split({ x, y: gapped, partial: true });
    const again = await multi.split({ x, y: gapped, partial: true, seed: first.seed });
    expect(await again.predict(x)).toEqual(await first.predict(x));
  });

  it("names the response that has too few rows, and the row of a bad value", async () => {
    const scarce = y.map(([a, b], i) => [a, i < 10 ? b : null]);
    const { warnings } = await multi.split({ x, y: scarce, partial: true });
    expect(warnings[0]).toMatch(/^For y\[\*\]\[1\], .* 1\/2 of `alpha`: .* at least 19/);
    const run = (change) => () => multi.split({ x, y: gapped, partial: true, ...change });
    await assertFails(
      run({ y: gapped.with(99, [1, "a"]) }),
      "invalid-data",
      /^y\[99\]\[1\] is "a"/,
    );
    await assertFails(run({ y: y.map(([a]) => [a, null]) }), "invalid-data", /\[1\] has no value/);
    await assertFails(run({ partial: false }), "invalid-data", /is null/);
  });

  it("is evaluated on the responses that are there, and says so", async () => {
    const kept = (_, i) => gapped[i].some((value) => value !== null);
    const given = { x: x.filter(kept), y: gapped.filter(kept), partial: true, folds: 3, seed: 1 };
    const far = () => ({ alpha: 0.1, guarantee: null, predict });
    const box = await multi.calibrate({
      y: times(20, () => [0, 1e6]),
      predicted: times(20, () => [1e3, 1e6]),
      modulation: "identity",
    });
    const predict = (rows) => box.predict(rows.map(() => [0, 1e6]));
    const results = await multi.evaluate({ ...given, methods: { split: multi.split, far } });
    expect(results.far.byResponse).toEqual([1, 0]);
    expect(results.far.covered).toBe(given.y.filter(([, b]) => b === null).length);
    expect(results.split.warnings[0]).toMatch(/higher than that of whole outcomes/);
  });
});

describe("imputed", () => {
  const gapped = deepFreeze(holes(x, 0.3, generator(4)));

  it("fills with the training rows' medians, and indicates each pattern of gaps once", () => {
    const rows = [
      [1, null, null, 5],
      [null, 2, 20, 5],
      [4, 8, 80, 5],
      [9, 4, 40, 5],
    ];
    const seen = [];
    const spy = {
      fit: (filled) => seen.push(filled) && { predict: (fresh) => fresh.map(() => 0) },
    };
    const fit = multi.imputed().fit(rows, [1, 2, 3, 4]);
    expect([fit.medians, fit.indicators]).toEqual([
      [4, 4, 40, 5],
      [0, 1],
    ]);
    multi.imputed(spy).fit(rows, [1, 2, 3, 4]);
    expect(seen[0].slice(0, 2)).toEqual([
      [1, 4, 40, 5, 0, 1],
      [4, 2, 20, 5, 1, 0],
    ]);
  });

  it("learns nothing from the calibration rows", async () => {
    const train = times(60, (i) => i);
    const other = gapped.map((row, i) => (i < 60 ? row : [null, 1e6]));
    const fitOf = async (rows) =>
      (await multi.split({ x: rows, y, train, model: multi.imputed() })).fit;
    expect((await fitOf(other)).predict(gapped)).toEqual((await fitOf(gapped)).predict(gapped));
  });

  it("covers where a covariate is missing because it is large", async () => {
    const random = generator(5);
    const draw = (n) => {
      const whole = random.linearData(n, 2, 2);
      return { y: whole.y, x: whole.x.map(([a, b]) => [a > 0.3 ? null : a, b]) };
    };
    const found = await simulate(150, async () => {
      const predictor = await multi.split({
        ...draw(38),
        model: multi.imputed(),
        seed: random.seed(),
      });
      const fresh = draw(20);
      return shareCovered(await predictor.predict(fresh.x), fresh.y);
    });
    assertCovers(found, 0.9);
  });

  it("fills a curve point by point, or whole", () => {
    const curves = [[[1, 10]], [[3, null]], [null], [[8, 30]]];
    const fit = fd.imputed().fit(curves, [
      [1, 2],
      [2, 3],
      [3, 5],
      [4, 4],
    ]);
    expect([fit.medians, fit.indicators]).toEqual([[[3, 20]], [0]]);
    expect(fit.predict([[null]])).toEqual(fit.predict([[[null, null]]]));
  });

  it("wraps your own model, here, in a saved file and on threads", async () => {
    const fit = (model, more) =>
      multi.split({ x: gapped, y, seed: 1, model: multi.imputed(model), ...more });
    const own = await fit(refitted(multi.linear()));
    const loaded = multi.load(multi.save(own), { fit: own.fit });
    expect(await loaded.predict(gapped)).toEqual(await own.predict(gapped));
    const module = modelModule(new URL("conformance/smoother.js", import.meta.url));
    const executor = workerPool({ threads: 1 });
    const there = await (await fit(module, { executor }))
      .predict(gapped)
      .finally(() => executor.close());
    expect(there).toEqual(await (await fit(module)).predict(gapped));
  });

  it("takes only null for a gap", () =>
    assertFails(
      () => multi.split({ x: gapped.with(3, [null, Number.NaN]), y, model: multi.imputed() }),
      "invalid-data",
      /^x\[3\]\[1\] is NaN/,
    ));
});

describe.each(twins)("a saved predictor of $name with gaps", ({ name, twin }) => {
  const path = new URL(`fixtures/saved/version-2-gaps-${name}.json`, import.meta.url);
  const released = Object.entries(JSON.parse(readFileSync(path, "utf8")));

  it.each(released)("still gives its results: %s", async (_, { file, ask, bounds }) => {
    const predictor = twin.load(JSON.stringify(file));
    const found = (await predictor.predict(...ask)).flatMap(({ lower, upper }) =>
      [lower, upper].flat(2),
    );
    assertClose(found, bounds.map(Number), 1e-12);
    expect(JSON.parse(twin.save(predictor)).version).toBe(2);
  });
});
