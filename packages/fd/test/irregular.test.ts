import {
  assertClose,
  assertCovers,
  assertFails,
  deepFreeze,
  generator,
  lacksOutsideData,
  outsideTable,
  times as repeat,
  simulate,
} from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import * as multi from "../../multi/dist/index.js";
import { evaluate, imputed, irregular } from "../dist/index.js";

const signal = (t, dose) => 10 + 3 * Math.sin(t) + dose * t;

/** Subjects with a level of their own, seen until `leaves` says so or `most` visits are over. */
function study(random, count, most = 6, leaves = (_value) => false) {
  const subjects = repeat(count, () => {
    const [dose, level] = [random.uniform(), random.normal()];
    const [times, y] = [[], []];
    for (
      let t = random.uniform();
      times.length < most && !leaves(y.at(-1));
      t += random.uniform()
    ) {
      times.push(t);
      y.push(signal(t, dose) + (0.3 + t / 3) * (level + random.normal() / 2));
    }
    return { times, y, x: [dose] };
  });
  const [times, y, x] = ["times", "y", "x"].map((name) => subjects.map((one) => one[name]));
  return { times, y, x };
}

const data = deepFreeze(study(generator(1), 60));

describe("irregular covers all the visits of a new subject", () => {
  it.each([
    ["with one visit each", (random, n) => study(random, n, 1)],
    ["who drops out after a high value", (random, n) => study(random, n, 8, (last) => last > 13.5)],
  ])("%s", async (_, draw) => {
    const random = generator(2);
    const found = await simulate(60, async () => {
      const predictor = await irregular({ ...draw(random, 38), seed: random.seed() });
      const { x, times, y } = draw(random, 20);
      const bands = await predictor.predict(x, { times });
      return bands.filter((band, i) => band.contains(y[i])).length / 20;
    });
    assertCovers(found, 0.9);
    expect(found.coverage).toBeLessThan(0.9 + found.error);
  });

  it("who is seen later than anyone was, and warns of that", async () => {
    const random = generator(3);
    const late = (n) => {
      const drawn = study(random, n, 2);
      for (const [i, own] of drawn.times.entries()) {
        own.push(own[1] + 1 / random.uniform());
        drawn.y[i].push(signal(own[2], drawn.x[i][0]) + random.normal());
      }
      return drawn;
    };
    let warned = 0;
    const found = await simulate(60, async () => {
      const [old, { x, times, y }] = [late(38), late(20)];
      const bands = await (await irregular({ ...old, seed: random.seed() })).predict(x, { times });
      const seen = old.times.flat();
      for (const [i, { warnings }] of bands.entries()) {
        const isOutside = times[i][0] < Math.min(...seen) || times[i][2] > Math.max(...seen);
        expect(warnings).toEqual(isOutside ? [expect.stringMatching(/outside those/)] : []);
        warned += Number(isOutside);
      }
      return bands.filter((band, i) => band.contains(y[i])).length / 20;
    });
    assertCovers(found, 0.9);
    expect(warned).toBeGreaterThan(20);
  });

  it("and misses exactly its due when each subject in turn is the new one, gaps and all", async () => {
    const y = data.y.map((own, i) => [own, own.map((value, v) => ((i + v) % 3 ? -value : null))]);
    const train = repeat(20, (i) => i);
    let missed = 0;
    for (let out = 20; out < 60; out++) {
      const without = (list) => list.toSpliced(out, 1);
      const fitted = { times: without(data.times), y: without(y), x: without(data.x), train };
      const predictor = await irregular(fitted);
      missed += Number(
        (await predictor.pValue(data.x[out], y[out], { times: data.times[out] })) <= 0.1,
      );
    }
    expect(missed).toBe(4);
  });
});

describe("the band of irregular", () => {
  it("follows a smooth effect of a covariate, and widens with the noise", async () => {
    const predictor = await irregular({ ...study(generator(4), 1500), seed: 1 });
    const times = [0.5, 1.5, 3];
    for (const dose of [0.1, 0.9]) {
      const [{ prediction, lower, upper }] = await predictor.predict([dose], { times });
      assertClose(
        prediction[0],
        times.map((t) => signal(t, dose)),
        0.02,
      );
      expect(upper[0][2] - lower[0][2]).toBeGreaterThan(1.8 * (upper[0][0] - lower[0][0]));
    }
  });

  it("learns nothing but its radius from the calibration subjects", async () => {
    const train = repeat(30, (i) => i);
    const moved = (list, by) => list.map((own, i) => (i < 30 ? own : own.map((v) => by * v)));
    const other = { times: moved(data.times, 3), y: moved(data.y, 7), x: moved(data.x, 5) };
    const [a, b] = [await irregular({ ...data, train }), await irregular({ ...other, train })];
    const rows = [
      [1, 0.5],
      [9, 2],
    ];
    for (const name of ["fits", "scaleFits"]) {
      expect(b[name][0].predict(rows)).toEqual(a[name][0].predict(rows));
    }
  });

  it("spans the times seen, and stands at just those where they are few", async () => {
    const [{ grid }] = await (await irregular(data)).predict([0.5]);
    const seen = data.times.flat();
    expect([grid[0].length, grid[0][0], grid[0][100]]).toEqual([
      101,
      Math.min(...seen),
      Math.max(...seen),
    ]);
    const few = await irregular({ times: [[4, 1], [2], [1]], y: [[1, 2], [3], [4]] });
    const [band] = await few.predict();
    expect(band.grid).toEqual([[1, 2, 4]]);
    expect(band.warnings[0]).toMatch(/needs at least 9 calibration subjects, and there is 1/);
  });

  it("is the same for dates, and for visits in another order", async () => {
    const day = (t) => new Date(Date.UTC(2024, 0, 1) + Math.round(t * 1000) * 86_400);
    const rounded = data.times.map((own) => own.map((t) => Math.round(t * 1000) / 1000));
    const plain = await irregular({ ...data, times: rounded, seed: 1 });
    const times = data.times.map((own) => own.map(day).reverse());
    const dated = await irregular({
      times,
      y: data.y.map((own) => own.toReversed()),
      x: data.x,
      seed: 1,
    });
    const [band] = await dated.predict([0.5], { times: [day(1), day(2)] });
    expect(band.grid).toEqual([[day(1), day(2)]]);
    assertClose(band.upper, (await plain.predict([0.5], { times: [1, 2] }))[0].upper, 1e-6);
  });

  it("is not emptied by a time at which it lies outside the limits", async () => {
    const model = {
      fit: () => ({ predict: (rows) => rows.map(([t, dose]) => (t > 50 ? -99 : signal(t, dose))) }),
    };
    const predictor = await irregular({ ...data, model, limits: { lower: 0 }, seed: 1 });
    const [band] = await predictor.predict([0.5], { times: [1, 60] });
    expect(band.contains([signal(1, 0.5), 0])).toBe(true);
  });

  it("takes a vector model, and gaps in the covariates", async () => {
    const x = data.x.map((row, i) => (i % 4 ? row : [null]));
    for (const model of [
      imputed(),
      imputed(multi.linear()),
      multi.imputed(multi.forest({ trees: 8 })),
    ]) {
      const predictor = await irregular({ ...data, x, model, seed: 1 });
      expect(predictor.fits[0].indicators).toEqual([1]);
      expect((await predictor.predict([null], { times: [1] }))[0].meanWidth()).toBeLessThan(12);
    }
  });
});

it.each([
  [/^times has 59 rows but y has 60/, { times: data.times.slice(1) }],
  [/^y\[2\] has 1 value for 6 times/, { y: data.y.with(2, [1]) }],
  [/^times\[2\] is empty/, { times: data.times.with(2, []) }],
  [/^times\[2\]\[0\] is a Date/, { times: data.times.with(2, [new Date(0)]) }],
  [
    /^y\[2\] has no value at any visit/,
    {
      y: data.y.with(
        2,
        repeat(6, () => null),
      ),
    },
  ],
  [/^x\[7\]\[0\] is null/, { x: data.x.with(7, [null]) }],
  [/^x\[7\] has 2 covariates, but must have 1/, { x: data.x.with(7, [1, 2]) }],
  [
    /^y\[9\]\[0\]\[4\] is -1, below/,
    { y: data.y.with(9, data.y[9].with(4, -1)), limits: { lower: 0 } },
  ],
])("irregular names the place of bad data: %s", (message, change) =>
  assertFails(() => irregular({ ...data, ...change }), "invalid-data", message),
);

it("evaluate holds out whole subjects, and measures each band at its visits", async () => {
  const folds = data.y.map((_, i) => i % 2);
  const method = (fold) => irregular({ ...fold, seed: 1 });
  const { spline } = await evaluate({ ...data, folds, methods: { spline: method } });
  let [covered, width] = [0, 0];
  for (const fold of [0, 1]) {
    const part = (isHeld) =>
      Object.fromEntries(
        Object.entries(data).map(([name, list]) => [
          name,
          list.filter((_, i) => (folds[i] === fold) === isHeld),
        ]),
      );
    const { x, times, y } = part(true);
    for (const [i, band] of (await (await method(part(false))).predict(x, { times })).entries()) {
      covered += Number(band.contains(y[i]));
      width += band.meanWidth() / 60;
    }
  }
  expect([spline.covered, spline.total]).toEqual([covered, 60]);
  assertClose(spline.meanSize, width);
});

describe.skipIf(lacksOutsideData)("on real studies", () => {
  it.each([
    ["cd4", "id", "cd4", 1590],
    ["chicks", "chick", "weight", 148],
  ])("irregular covers %s with narrow bands", async (name, id, response, widest) => {
    const rows = outsideTable(name);
    const subjects = [...new Set(rows.map((row) => row[id]))].map((label) =>
      rows.filter((row) => row[id] === label),
    );
    const given = {
      times: subjects.map((visits) => visits.map(({ time }) => time)),
      y: subjects.map((visits) => visits.map((visit) => visit[response])),
      x: subjects.map(([{ diet }]) => (diet ? [2, 3, 4].map((each) => Number(diet === each)) : [])),
      folds: subjects.map((_, i) => i % 5),
    };
    const seeded = [1, 2, 3, 4, 5].map((seed) => [seed, (fold) => irregular({ ...fold, seed })]);
    const results = Object.values(
      await evaluate({ ...given, methods: Object.fromEntries(seeded) }),
    );
    const mean = (field) => results.reduce((sum, result) => sum + result[field], 0) / 5;
    expect(mean("coverage")).toBeGreaterThanOrEqual(0.88);
    expect(mean("meanSize")).toBeLessThanOrEqual(widest);
  });
});
