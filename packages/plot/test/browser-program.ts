// Runs unchanged in Node and, bundled, in the browser.
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { plotBands, plotEvaluation, plotRegions } from "../src/index.js";
import { times } from "./samples.js";

/** Scatter from integer arithmetic alone, so that both engines start from the same bits. */
const scatter = (k) => ((k * k * 7919 + k * 104_729) % 1009) / 1009 - 0.5;

export async function run(options) {
  const x = times(40, (i) => [i / 10, scatter(i)]);
  const y = x.map(([a, b], i) => [a + scatter(100 + i), a - b + scatter(200 + i)]);
  const curves = x.map(([a], i) => times(12, (t) => (a * t) / 10 + scatter(300 + 12 * i + t)));
  const predict = async (predictor) => (await predictor).predict([[2, 0]]);

  const regions = {
    split: await predict(multi.split({ x, y, score: "mahalanobis", seed: 1 })),
    jackknifePlus: await predict(multi.jackknifePlus({ x, y })),
    full: await predict(multi.full({ x, y, score: "l2", grid: { points: 40 } })),
  };
  const bands = {
    split: await predict(fd.split({ x, y: curves, seed: 1 })),
    full: await predict(fd.full({ x, y: curves })),
  };
  const evaluation = await multi.evaluate({
    x,
    y,
    methods: { jackknifePlus: multi.jackknifePlus },
  });
  const figures = [
    plotRegions(regions, { ...options, observed: [[2, 2]] }),
    plotRegions(regions.full, options),
    plotBands(bands, options),
    plotEvaluation(evaluation, options),
  ];
  const results = [...Object.values(regions), ...Object.values(bands)].flat();
  return {
    numbers: [
      results.map(({ prediction, lower, upper }) => [prediction, lower, upper]),
      regions.full[0].pValues,
      evaluation.jackknifePlus.meanSize,
    ].flat(4),
    texts: figures.map((figure) =>
      [...figure.querySelectorAll("text, title")].map((text) => text.textContent),
    ),
  };
}
