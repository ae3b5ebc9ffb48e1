import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { lacksOutsideData, outsideTable } from "conformal-test-utils";
import { describe, expect, test } from "vitest";
import { plotBands, plotRegions, toReport, toSvg } from "../src/node.js";
import { arrowsOf, paint, panelsOf, tickLabels, words } from "./reading.js";
import { times } from "./samples.js";

const x = times(60, (i) => [i / 10]);
const y = x.map(([a], i) => [a + Math.sin(i * i), 2 * a + Math.sin(i * i) + Math.cos(i ** 3) / 2]);
const predict = async (predictor, row = [3]) => (await predictor).predict([row]);

test.each([
  ["an ellipsoid", () => multi.split({ x, y, score: "mahalanobis", seed: 1 })],
  ["a grid region", () => multi.full({ x, y, score: "mahalanobis" })],
])("the shading of %s agrees with its contains()", async (_, fit) => {
  const [region] = await predict(fit());
  const figure = plotRegions([region], { view: "plane" });
  const [[panel], picture] = [panelsOf(figure), paint(figure)];
  const along = (j, share) => region.lower[j] + share * (region.upper[j] - region.lower[j]);
  const holdsNear = ([u, v]) =>
    times(4, (k) =>
      region.contains([along(0, u + (k % 2 ? 0.02 : -0.02)), along(1, v + (k > 1 ? 0.02 : -0.02))]),
    );
  const offTheBorder = times(100, (k) => [
    ((k % 10) + 0.5) / 10,
    (Math.floor(k / 10) + 0.5) / 10,
  ]).filter((shares) => new Set(holdsNear(shares)).size === 1);
  const points = offTheBorder.map(([u, v]) => [along(0, u), along(1, v)]);
  const held = points.map((point) => region.contains(point));
  expect(new Set(held).size).toBe(2);
  expect(points.map(([a, b]) => picture.isInked(panel.x(a), panel.y(b)))).toEqual(held);
});

test("too few rows give an unbounded picture, and a report that says why", async () => {
  const predictor = await multi.split({
    x: x.slice(0, 10),
    y: y.slice(0, 10),
    score: "l2",
    seed: 1,
  });
  const figure = plotRegions(await predict(predictor));
  expect(arrowsOf(panelsOf(figure)[0])).toHaveLength(4);
  expect(toReport({ methods: { split: predictor } })).toMatch(/<li>.*unbounded/);
});

test("the heat map of a constant response shows that one value, and no range", async () => {
  const regions = await predict(multi.full({ x, y: y.map(([a]) => [a, 5]), score: "l2" }));
  expect(tickLabels(plotRegions(regions), "y")).toEqual(["5"]);
});

describe.skipIf(lacksOutsideData)("BikeMi, day 41", () => {
  test("a heat map of 300 by 300 p-values is a small vector file", async () => {
    const days = outsideTable("bikemi-daily");
    const x = days.map(({ we, rain, dtemp, we_rain }) => [we, rain, dtemp, we_rain]);
    const y = days.map(({ start, end }) => [start, end]);
    const options = { x: x.slice(0, 40), y: y.slice(0, 40), score: "l2", grid: { points: 300 } };
    const figure = plotRegions(await predict(multi.full(options), x[40]), { observed: [y[40]] });
    expect(words(figure)).toMatch(/^Region: p-value above 0.1 Prediction Observed −/);
    expect(toSvg(figure).length).toBeLessThan(300_000);
  });

  test("three bands stand side by side on a clock axis", async () => {
    const { x, y } = fd.fromLong(outsideTable("bikemi-curves"), {
      id: "day",
      time: "step",
      y: ["log_start", "log_end"],
      x: ["weekend", "rain", "temp", "weekend_rain"],
    });
    const past = { x: x.slice(0, 40), y: y.slice(0, 40) };
    const clock = times(90, (t) => 25_290_000 + (t * 64_620_000) / 89);
    const bands = {
      split: await predict(fd.split({ ...past, seed: 1234568 }), x[40]),
      "jackknife+": await predict(fd.jackknifePlus(past), x[40]),
      full: await predict(fd.full(past), x[40]),
    };
    const panels = panelsOf(plotBands(bands, { grid: [clock, clock], timeAxis: "clock" }));
    expect(panels.map(({ element }) => tickLabels(element, "x").join(" "))).toEqual(
      times(6, () => "09:00 12:00 15:00 18:00 21:00 00:00"),
    );
  });
});
