import * as multi from "conformal-multi";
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

function matchesEach(cases, { x, y, xNew }) {
  const titled = cases.map((entry, i) => [
    `${i}: ${entry.method} ${JSON.stringify(entry.options).slice(0, 80)}`,
    entry,
  ]);
  it.each(titled)(
    "case %s, as built in and as a user's model",
    async (_, { method, model, options, ...expected }) => {
      for (const chosen of [multi[model](), refitted(multi[model]())]) {
        const predictor = await multi[method]({
          ...deepFreeze({ x, y, ...options }),
          model: chosen,
        });
        if (method === "full") {
          const [region] = await predictor.predict(xNew.slice(0, 1));
          assertClose(
            region.points().map((point) => point.y),
            expected.points,
          );
          assertClose(
            region.points().map((point) => point.pValue),
            expected.pValues,
          );
        } else {
          const regions = await predictor.predict(xNew);
          assertClose(
            regions.map((region) => region.lower),
            expected.lower,
          );
          assertClose(
            regions.map((region) => region.upper),
            expected.upper,
          );
        }
      }
    },
  );
}

const data = fixture("multi");

describe("the results of conformalInference.multi", () => matchesEach(data.cases, data));

describe("results worked out from the definitions", () =>
  matchesEach(fixture("by-definition").multi, data));

describe("the results of MAPIE for one response", () =>
  matchesEach(fixture("univariate").cases, { ...data, y: data.y.map((row) => row[0]) }));

describe.skipIf(lacksOutsideData)("the BikeMi days", () => {
  const days = lacksOutsideData ? [] : outsideTable("bikemi-daily");
  const x = days.map((day) => [day.we, day.rain, day.dtemp, day.we_rain]);
  const y = days.map((day) => [day.start, day.end]);
  const cases = lacksOutsideData ? [] : outsideReference("bikemi-multi").cases;
  matchesEach(cases, { x: x.slice(0, 40), y: y.slice(0, 40), xNew: x.slice(40) });

  it("give the paper's table when each is left out in turn", async () => {
    const { depth, quantile, l2, mahalanobis, splits } = await multi.evaluate({
      x,
      y,
      methods: {
        depth: (fold) => multi.jackknifePlus({ ...fold, rule: "depth" }),
        quantile: multi.jackknifePlus,
        l2: (fold) => multi.full({ ...fold, score: "l2" }),
        mahalanobis: (fold) => multi.full({ ...fold, score: "mahalanobis" }),
        splits: (fold) => multi.multiSplit({ ...fold, rule: "depth", seed: 1 }),
      },
    });
    expect([depth, quantile, l2, mahalanobis].map((result) => result.covered)).toEqual([
      38, 37, 37, 37,
    ]);
    assertClose([depth.meanSize, quantile.meanSize], [6.55856e7, 5.52521e7], 1e-6);
    assertClose([l2.meanSize, mahalanobis.meanSize, splits.meanSize], [5.8e7, 5.0e7, 5.1e7], 0.04);
    expect([35, 36, 37]).toContain(splits.covered);
  });
});
