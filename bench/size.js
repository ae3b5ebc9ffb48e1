// Prints the coverage, size and CPU seconds of auto on real data, beside the sizes to beat, and then
// those with `folds` on the small sets. Usage: CONFORMAL_REFERENCE_DIR=FOLDER node bench/size.js [SEEDS] [PATTERN]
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
  boxes: { twins: [multi], target: "auto", options: {} },
  ellipsoids: { twins: [multi], target: "autoEllipsoid", options: { score: "mahalanobis" } },
  bands: { twins: [fd], target: "auto", options: {} },
  "10 folds": { twins: [multi, fd], target: "auto", options: { folds: 10 }, mostRows: 200 },
};
const files = readdirSync(corpus).filter((file) => file.endsWith(".json") && file.match(pattern));
const shown = (size) => (size === undefined ? "" : Number(size.toPrecision(4)));
const summary = [];
console.log(
  "| data | rows | regions | coverage | size | spread | split | earlier | ratio | seconds |",
);
console.log(`|${" --- |".repeat(10)}`);
for (const [kind, { twins, target, options, mostRows }] of Object.entries(kinds)) {
  const ratios = [];
  for (const file of files) {
    const twin = file.startsWith("fd-") ? fd : multi;
    const name = file.replace(".json", "");
    const data = JSON.parse(readFileSync(join(corpus, file), "utf8"));
    if (!twins.includes(twin) || data.y.length > mostRows) continue;
    const runs = [];
    for (let seed = 1; seed <= seeds; seed++)
      runs.push(await measure(twin, data, { ...options, seed }));
    const over = (field) => mean(runs.map((run) => run[field]));
    const { split, [target]: earlier } = reference[name] ?? {};
    const ratio = earlier && over("size") / earlier;
    if (ratio) ratios.push(ratio);
    const sizes = runs.map(({ size }) => size);
    const spread = (Math.max(...sizes) - Math.min(...sizes)) / over("size");
    const cells = [name, data.y.length, kind, over("coverage").toFixed(3), shown(over("size"))];
    cells.push(
      spread.toFixed(2),
      ...[split, earlier].map(shown),
      ratio?.toFixed(3),
      over("seconds").toFixed(2),
    );
    console.log(`| ${cells.join(" | ")} |`);
  }
  if (ratios.length > 0) summary.push(`${kind} ${Math.exp(mean(ratios.map(Math.log))).toFixed(3)}`);
}
console.log(`\nGeometric means of the ratio, over seeds 1 to ${seeds}: ${summary.join(", ")}.`);
