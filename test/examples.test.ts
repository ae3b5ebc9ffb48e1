import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";

async function run(name) {
  const path = fileURLToPath(new URL(`../examples/${name}`, import.meta.url));
  const { stdout, stderr } = await promisify(execFile)(process.execPath, [path]);
  expect(stderr).toBe("");
  return stdout;
}

/** Within three standard errors of 90%. Both the calibration rows and the test rows add noise. */
function expectCoverage(output, calibrationRows, testRows) {
  const [covered, total] = /Covered (\d+) of (\d+)/.exec(output).slice(1).map(Number);
  expect(total).toBe(testRows);
  const error = Math.sqrt(0.9 * 0.1 * (1 / calibrationRows + 1 / testRows));
  expect(Math.abs(covered / total - 0.9)).toBeLessThan(3 * error);
}

describe("the examples", () => {
  it("random-forest.js covers 90% of held-out penguins, and has learnt from them", async () => {
    const output = await run("random-forest.js");
    // Each of five folds calibrates anew, so between them they use nearly every row.
    expectCoverage(output, 333, 333);
    // Beak depths run from 13 to 21.5 mm, and those of female Gentoos lie near 14.2.
    const [lower, upper] = /depth: (\S+) to (\S+) mm/.exec(output).slice(1).map(Number);
    expect(lower).toBeLessThan(14.2);
    expect(upper).toBeGreaterThan(14.2);
    expect(upper - lower).toBeLessThan(5);
  });

  it("seattle-weather.js misses a tenth of the days, within the bound for any series", async () => {
    const output = await run("seattle-weather.js");
    const [rate, steps] = /online missed (\S+) of (\d+) days/.exec(output).slice(1).map(Number);
    expect(steps).toBe(3 * 365);
    expect(Math.abs(rate - 0.1)).toBeLessThan(0.92 / (0.02 * steps));
  });

  it("async-model.js covers 90% of new rows through a service, and then ends", async () => {
    expectCoverage(await run("async-model.js"), 1000, 1000);
  });
});
