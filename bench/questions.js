// Prints how well auto's distributions are calibrated, their CRPS beside a quantile forest's where
// /usr/bin/python3 or PYTHON has scikit-learn, and the width of the interval for a day's total.
// Usage: CONFORMAL_REFERENCE_DIR=FOLDER node bench/questions.js [calibration|crps|total]
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { generator, kolmogorovDistance, times } from "conformal-test-utils";
import { dataSets, foldsOf, mean } from "./corpus.js";

const sum = (values) => values.reduce((a, b) => a + b);
const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

/** Every fifth row is held out. */
const corpus = (name) => foldsOf(dataSets(name)[0].data)[0];

async function calibration() {
  const noises = {
    exponential: (random) => -Math.log(random.uniform()),
    lognormal: (random) => Math.exp(0.7 * random.normal()),
  };
  console.log(
    "| noise | seed | Kolmogorov distance | in the worst fifth of x |\n| --- | --- | --- | --- |",
  );
  for (const [name, noise] of Object.entries(noises)) {
    for (let seed = 1; seed <= 5; seed++) {
      const random = generator(seed);
      const draw = (rows) => {
        const x = times(rows, () => [random.uniform()]);
        return { x, y: x.map(([a]) => 5 * a + (0.2 + 2 * a) * noise(random)) };
      };
      const predictor = await multi.auto({ ...draw(5000), seed });
      const { x, y } = draw(20_000);
      const chances = (await predictor.distribution(x)).map(([own], i) => own.cdf(y[i]));
      const fifths = times(5, (k) => chances.filter((_, i) => Math.floor(5 * x[i][0]) === k));
      const found = [kolmogorovDistance(chances), Math.max(...fifths.map(kolmogorovDistance))];
      console.log(`| ${name} | ${seed} | ${found.map((value) => value.toFixed(3)).join(" | ")} |`);
    }
  }
}

async function crps() {
  const levels = times(50, (k) => (k + 0.5) / 50);
  const pinball = (quantiles, y) =>
    mean(quantiles.map((q, k) => (y - q) * (levels[k] - Number(y < q))));
  const ratios = [];
  console.log("| data | CRPS over the quantile forest's |\n| --- | --- |");
  for (const name of ["air", "ansur2", "bio", "diamonds", "enb", "quakes", "txhousing", "wq"]) {
    const { x, y, xTest, yTest } = corpus(`multi-${name}`);
    const script = join(import.meta.dirname, "quantile-forest.py");
    const peer = spawnSync(process.env.PYTHON ?? "/usr/bin/python3", [script], {
      input: JSON.stringify([x, y, xTest, levels]),
      maxBuffer: 2 ** 28,
    });
    if (peer.status !== 0) return console.log("Skipped: Python with scikit-learn is needed.");
    const all = await (await multi.auto({ x, y, seed: 1 })).distribution(xTest);
    const ours = all.map((row) => row.map((own) => levels.map((p) => own.quantile(p))));
    const theirs = JSON.parse(peer.stdout);
    const score = (quantiles, j) => mean(yTest.map((row, i) => pinball(quantiles[i][j], row[j])));
    ratios.push(geometricMean(y[0].map((_, j) => score(ours, j) / score(theirs, j))));
    console.log(`| ${name} | ${ratios.at(-1).toFixed(3)} |`);
  }
  console.log(`| geometric mean | ${geometricMean(ratios).toFixed(3)} |`);
}

async function total() {
  const { x, y, xTest, yTest } = corpus("fd-elec");
  for (let seed = 1; seed <= 3; seed++) {
    const bands = await (await fd.auto({ x, y, seed, derive: ["sum"] })).predict(xTest);
    const ends = bands.map(({ derived }) => [derived.sum.lower[0], derived.sum.upper[0]]);
    const width = mean(ends.map(([low, high]) => high - low));
    const apart = mean(bands.map(({ lower, upper }) => sum(upper[0]) - sum(lower[0])));
    const covered = ends.map(([low, high], i) =>
      Number(sum(yTest[i][0]) >= low && sum(yTest[i][0]) <= high),
    );
    console.log(
      `A day's electricity, seed ${seed}: ${(width / apart).toFixed(3)} of the band's sums, at coverage ${mean(covered).toFixed(3)}.`,
    );
  }
}

for (const [name, run] of Object.entries({ calibration, crps, total })) {
  if (name.match(process.argv[2] ?? "")) await run();
}
