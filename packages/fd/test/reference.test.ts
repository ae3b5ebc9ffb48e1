import * as fd from "conformal-fd";
import {
  assertClose,
  deepFreeze,
  fixture,
  lacksOutsideData,
  outsideReference,
  outsideTable,
  refitted,
} from "conformal-test-utils";
import { describe, expect, it } from "vitest";

function matchesEach(cases, { x, y, grid, xNew }) {
  const titled = cases.map((entry, i) => [
    `${i}: ${entry.method} ${JSON.stringify(entry.options).slice(0, 80)}`,
    entry,
  ]);
  it.each(titled)(
    "case %s, as built in and as a user's model",
    async (_, { method, model, options, lower, upper }) => {
      for (const chosen of [fd[model](), refitted(fd[model]())]) {
        const predictor = await fd[method]({
          ...deepFreeze({ x, y, grid, ...options }),
          model: chosen,
        });
        const bands = await predictor.predict(xNew);
        assertClose(
          bands.map((band) => band.lower),
          lower,
        );
        assertClose(
          bands.map((band) => band.upper),
          upper,
        );
      }
    },
  );
}

const data = fixture("fd");

describe("the results of conformalInference.fd", () => matchesEach(data.cases, data));

describe("results worked out from the definitions", () =>
  matchesEach(fixture("by-definition").fd, data));

describe.skipIf(lacksOutsideData)("the BikeMi curves", () => {
  const columns = {
    id: "day",
    time: "step",
    y: ["log_start", "log_end"],
    x: ["weekend", "rain", "temp", "weekend_rain"],
  };
  const { x, y, grid } = lacksOutsideData
    ? { x: [], y: [] }
    : fd.fromLong(outsideTable("bikemi-curves"), columns);
  const cases = lacksOutsideData ? [] : outsideReference("bikemi-fd").cases;
  matchesEach(cases, { x: x.slice(0, 40), y: y.slice(0, 40), grid, xNew: x.slice(40) });

  it("are covered as stated when each day is left out in turn", async () => {
    const { depth, quantile, identity, stDev } = await fd.evaluate({
      x,
      y,
      methods: {
        depth: (fold) => fd.jackknifePlus({ ...fold, rule: "depth" }),
        quantile: fd.jackknifePlus,
        identity: (fold) => fd.full({ ...fold, modulation: "identity" }),
        stDev: fd.full,
      },
    });
    expect([depth, quantile, identity, stDev].map((result) => result.covered)).toEqual([
      26, 38, 39, 38,
    ]);
    expect([identity.unbounded, stDev.unbounded]).toEqual([2, 8]);
    expect(depth.meanSize).toBeCloseTo(3.221, 3);
    assertClose(
      [quantile.medianSize, identity.medianSize, stDev.medianSize],
      [5.7, 3.24, 2.92],
      0.01,
    );
  });

  it.each([0, 1, 2, 1234568])("get a finite split band on every day with seed %i", async (seed) => {
    const { split } = await fd.evaluate({
      x,
      y,
      methods: { split: (fold) => fd.split({ ...fold, seed }) },
    });
    expect(split.unbounded).toBe(0);
    expect(split.meanSize).toBeLessThan(Infinity);
  });
});
