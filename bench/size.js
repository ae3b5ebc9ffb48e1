// Prints the coverage, size and CPU seconds of auto on real data, beside the sizes to beat.
// Usage: CONFORMAL_REFERENCE_DIR=FOLDER node bench/size.js [SEEDS] [PATTERN]
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { lacksOutsideData, outsideReference, times } from "conformal-test-utils";

if (lacksOutsideData) {
  console.log("Skipped: CONFORMAL_REFERENCE_DIR must name the folder that holds data/corpus.");
  process.exit(0);
}
const [seeds = 5, pattern = ""] = process.argv.slice(2);
const corpus = join(process.env.CONFORMAL_REFERENCE_DIR, "data/corpus");
const reference = outsideReference("tightness");
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Row i is in fold i mod 5, unless the file has test rows of its own. */
function foldsOf({ x, y, xTest, yTest }) {
  if (xTest) return [{ x, y, xTest, yTest }];
  return times(5, (fold) => {
    const part = (rows, isHeld) => rows.filter((_, i) => (i % 5 === fold) === isHeld);
    return { x: part(x, false), y: part(y, false), xTest: part(x, true), yTest: part(y, true) };
  });
}

/** The size is the mean width of a band, or the mean side of a cube of the region's volume. */
async function measure(twin, data, options) {
  const [covered, sizes, seconds] = [[], [], []];
  for (const { x, y, xTest, yTest } of foldsOf(data)) {
    const start = process.cpuUsage();
    const predictor = await twin.auto({ x, y, ...options });
    seconds.push(process.cpuUsage(start).user / 1e6);
    for (const [i, region] of (await predictor.predict(xTest)).entries()) {
      covered.push(Number(region.contains(yTest[i])));
      sizes.push(region.meanWidth?.() ?? region.volume());
    }
  }
  const root = (size) => (twin === fd ? size : size ** (1 / data.y[0].length));
  // The published figures take the root of the mean volume.
  const size = data.xTest ? root(mean(sizes)) : mean(sizes.map(root));
  return { coverage: mean(covered), size, seconds: mean(seconds) };
}

const kinds = {
  boxes: { twin: multi, target: "prototype", options: {} },
  ellipsoids: { twin: multi, target: "prototypeEllipsoid", options: { score: "mahalanobis" } },
  bands: { twin: fd, target: "prototype", options: {} },
};
const files = readdirSync(corpus).filter((file) => file.endsWith(".json") && file.match(pattern));
const shown = (size) => (size === undefined ? "" : Number(size.toPrecision(4)));
const summary = [];
console.log("| data | rows | regions | coverage | size | split | prototype | ratio | seconds |");
console.log(`|${" --- |".repeat(9)}`);
for (const [kind, { twin, target, options }] of Object.entries(kinds)) {
  const ratios = [];
  for (const file of files.filter((name) => name.startsWith("fd-") === (twin === fd))) {
    const name = file.replace(".json", "");
    const data = JSON.parse(readFileSync(join(corpus, file), "utf8"));
    const runs = [];
    for (let seed = 1; seed <= seeds; seed++)
      runs.push(await measure(twin, data, { ...options, seed }));
    const over = (field) => mean(runs.map((run) => run[field]));
    const { split, [target]: prototype } = reference[name] ?? {};
    const ratio = prototype && over("size") / prototype;
    if (ratio) ratios.push(ratio);
    const cells = [name, data.y.length, kind, over("coverage").toFixed(3)];
    cells.push(
      ...[over("size"), split, prototype].map(shown),
      ratio?.toFixed(3),
      over("seconds").toFixed(2),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
  if (ratios.length > 0) summary.push(`${kind} ${Math.exp(mean(ratios.map(Math.log))).toFixed(3)}`);
}
console.log(`\nGeometric means of the ratio, over seeds 1 to ${seeds}: ${summary.join(", ")}.`);
