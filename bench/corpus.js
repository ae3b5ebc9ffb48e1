// The outside data sets, and the protocol by which the size of auto's regions is measured on them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as fd from "conformal-fd";
import * as multi from "conformal-multi";
import { lacksOutsideData, times } from "conformal-test-utils";

export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Those whose file's name matches. */
export function dataSets(pattern) {
  if (lacksOutsideData) {
    console.log("Skipped: CONFORMAL_REFERENCE_DIR must name the folder that holds data/corpus.");
    process.exit(0);
  }
  const corpus = join(process.env.CONFORMAL_REFERENCE_DIR, "data/corpus");
  return readdirSync(corpus)
    .filter((file) => file.endsWith(".json") && file.match(pattern))
    .map((file) => ({
      name: file.replace(".json", ""),
      twin: file.startsWith("fd-") ? fd : multi,
      data: JSON.parse(readFileSync(join(corpus, file), "utf8")),
    }));
}

/** Row i is in fold i mod 5, unless the file has test rows of its own. */
export function foldsOf({ x, y, xTest, yTest }) {
  if (xTest) return [{ x, y, xTest, yTest }];
  return times(5, (fold) => {
    const part = (rows, isHeld) => rows.filter((_, i) => (i % 5 === fold) === isHeld);
    return { x: part(x, false), y: part(y, false), xTest: part(x, true), yTest: part(y, true) };
  });
}

/**
 * The size is the mean width of a band, or the mean side of a cube of the region's volume. The CPU
 * `seconds` are those of a fit; the others are for one region, and for its size.
 */
export async function measure(twin, data, options) {
  const [covered, sizes, warnings] = [[], [], new Set()];
  const spent = { fit: [], region: [], size: [] };
  const timed = async (name, count, run) => {
    const start = process.cpuUsage();
    const result = await run();
    spent[name].push(process.cpuUsage(start).user / 1e6 / count);
    return result;
  };
  for (const { x, y, xTest, yTest } of foldsOf(data)) {
    const predictor = await timed("fit", 1, () => twin.auto({ x, y, ...options }));
    const regions = await timed("region", xTest.length, () => predictor.predict(xTest));
    const sizeOf = (region) => region.meanWidth?.() ?? region.volume();
    sizes.push(...(await timed("size", xTest.length, () => regions.map(sizeOf))));
    covered.push(...regions.map((region, i) => Number(region.contains(yTest[i]))));
    for (const warning of predictor.warnings) warnings.add(warning);
  }
  const root = (size) => (twin === fd ? size : size ** (1 / data.y[0].length));
  // The published figures take the root of the mean volume.
  const size = data.xTest ? root(mean(sizes)) : mean(sizes.map(root));
  const [seconds, regionSeconds, sizeSeconds] = Object.values(spent).map(mean);
  return { coverage: mean(covered), size, seconds, regionSeconds, sizeSeconds, warnings };
}
