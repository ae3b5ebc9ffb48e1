import * as core from "conformal-core";
import { assertClose, assertFails, fixture, generator, times } from "conformal-test-utils";
import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { describe, expect, it } from "vitest";

describe("randomStream", () => {
  it.each(fixture("random").cases)(
    "gives R's numbers for seed $seed",
    ({ seed, uniform, n, m, sample }) => {
      assertClose(times(5, core.randomStream(seed).uniform), uniform, 1e-13);
      expect(core.randomStream(seed).sample(n, m)).toEqual(sample);
    },
  );

  it("refuses a seed that R would not take", () =>
    assertFails(() => core.randomStream(1.5), "invalid-option", /seed is 1.5/));
});

describe("rank", () => {
  it("equals the exact ceiling for every alpha in thousandths", () => {
    for (const n of [0, 1, 8, 9, 19, 99, 999, 12_345, 999_999]) {
      const thousandths = times(999, (k) => k + 1);
      const exact = thousandths.map((k) => Math.ceil(((n + 1) * (1000 - k)) / 1000));
      expect(thousandths.map((k) => core.rank(n, k / 1000))).toEqual(exact);
      expect(thousandths.map((k) => core.rank(n, 1 - (1000 - k) / 1000))).toEqual(exact);
    }
  });

  it("holds at the extremes of alpha", () => {
    expect([core.rank(100, 1e-15), core.rank(100, 1 - 1e-15)]).toEqual([101, 1]);
  });
});

describe("kthSmallest", () => {
  it("agrees with sorting, on long, tied and ordered lists too", () => {
    const list = fc.record({
      seed: fc.nat(),
      length: fc.integer({ min: 1, max: 5000 }),
      levels: fc.constantFrom(1, 3, 1e9),
      order: fc.constantFrom(0, 1, -1),
      at: fc.double({ min: 0, max: 1, noNaN: true }),
    });
    const agrees = fc.property(list, ({ seed, length, levels, order, at }) => {
      const { uniform } = generator(seed);
      const values = times(length, () => Math.floor(uniform() * levels)).sort(
        (a, b) => order * (a - b),
      );
      const k = 1 + Math.floor(at * (length - 1));
      expect(core.kthSmallest(Object.freeze(values), k)).toBe(
        values.toSorted((a, b) => a - b)[k - 1],
      );
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });

  it("is infinite past either end", () => {
    expect([0, 4].map((k) => core.kthSmallest([3, 1, 2], k))).toEqual([-Infinity, Infinity]);
  });
});

describe("scores and modulations", () => {
  const residuals = [
    [1, -10],
    [-2, 1],
    [3, 2],
    [0, -1],
  ];

  it("follow their formulas", () => {
    expect(core.maxScore([3, -8], [1, 2])).toBe(4);
    expect(core.l2Score([3, -8], [1, 2])).toBe(5);
    expect(core.l2Score([3, 4])).toBe(5);
    assertClose(
      core.mahalanobisScore(
        [1, 2],
        [
          [2, 1],
          [1, 4],
        ],
      ),
      Math.sqrt(8 / 7),
    );
    expect(core.identityModulation(residuals)).toEqual([1, 1]);
    assertClose(core.stDevModulation(residuals), [Math.sqrt(13 / 3), Math.sqrt(30)]);
    expect(core.alphaMaxModulation(residuals, 0.4)).toEqual([3, 2]);
    expect(core.alphaMaxModulation(residuals, 0.1)).toEqual([3, 10]);
  });

  it("refuse what would give NaN", async () => {
    await assertFails(() => core.maxScore([1, 1], [1, 0]), "invalid-data", /modulation\[1\] is 0/);
    for (const covariance of [
      [
        [1, 1],
        [1, 1],
      ],
      [
        [1, 0.5],
        [0, 1],
      ],
      [
        [-1, 0],
        [0, 1],
      ],
      [[1, 0]],
    ]) {
      await assertFails(
        () => core.mahalanobisScore([1, 2], covariance),
        "invalid-data",
        /positive definite/,
      );
    }
  });
});

describe("depth", () => {
  it("is one over the largest standardised coordinate, and ignores a constant one", () => {
    expect(
      core.depth([
        [-1, 7],
        [0, 7],
        [1, 7],
      ]),
    ).toEqual([1, Infinity, 1]);
  });

  it("breaks ties by index in the extended quantile", () => {
    expect(core.extendedQuantile([2, -1, 0, 1, -2], 4)).toEqual([[2], [-1], [0], [1]]);
  });

  it("has a bounding box that is a region", () => {
    const box = core.boundingBox([
      [0, 5],
      [2, 1],
    ]);
    expect([box.lower, box.upper, box.volume()]).toEqual([[0, 1], [2, 5], 8]);
    expect([box.contains([2, 5]), box.contains([2.1, 5])]).toEqual([true, false]);
  });
});

describe("leastSquares", () => {
  it.each([30, 3000])("agrees with ml-matrix on %i rows", (n) => {
    const { x, y } = generator(n).linearData(n, 5, 3);
    const expected = solve(new Matrix(x.map((row) => [1, ...row])), new Matrix(y));
    assertClose(core.leastSquares(x, y).coefficients, expected.transpose().to2DArray(), 1e-11);
  });

  it.each([30, 3000])("loses nothing to a Unix time in milliseconds, on %i rows", (n) => {
    const { y } = generator(1).linearData(n, 0, 2);
    const at = (start) =>
      core
        .leastSquares(
          times(n, (i) => start + i * i),
          y,
        )
        .predict([start + 7]);
    assertClose(at(1.7e12), at(0), 1e-12);
  });

  it.each([30, 3000])("drops the later of dependent columns, on %i rows", (n) => {
    const { x, y } = generator(2).linearData(n, 2, 1);
    const fit = core.leastSquares(
      x.map(([a, b]) => [a, 5, 3 * a + 1e6, b, a - b]),
      y,
    );
    const [[level, first, second]] = core.leastSquares(x, y).coefficients;
    expect(fit.dropped).toEqual([1, 2, 4]);
    assertClose(fit.coefficients, [[level, first, 0, 0, second, 0]], 1e-11);
  });

  it("is not misled by a first row far from the rest, on tall data", () => {
    const x = generator(4).matrix(40_000, 1).with(0, [1e5]);
    assertClose(
      core.leastSquares(
        x,
        x.map(([a]) => 1 + 2 * a),
      ).coefficients,
      [[1, 2]],
      1e-9,
    );
  });

  it("stays accurate on tall, nearly collinear data", () => {
    const { normal } = generator(3);
    const x = times(5000, normal).map((a) => [a, a + 1e-5 * normal()]);
    assertClose(
      core.leastSquares(
        x,
        x.map(([a, b]) => 1 + 2 * a - 3 * b),
      ).coefficients,
      [[1, 2, -3]],
      1e-9,
    );
  });
});
