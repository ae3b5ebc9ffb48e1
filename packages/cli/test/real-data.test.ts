import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { workspace } from "./harness.js";

const reference = process.env.CONFORMAL_REFERENCE_DIR;
const { json } = workspace();
const run = (command, file, flags) =>
  json([command, join(reference, "data", file), ...flags.split(" ")]);

describe.skipIf(!reference)("the BikeMi study, leaving out one day", () => {
  const evaluate = async (flags) =>
    (
      await run(
        "multi",
        "bikemi-daily.csv",
        `--y start,end --x we,rain,dtemp,we_rain --evaluate ${flags}`,
      )
    ).methods[0];

  // The last number is the place value of the last digit that the area is known to.
  test.each([
    ["jackknife-plus --rule depth", 38, 6.55856e7, 100],
    ["jackknife-plus --rule quantile", 37, 5.52521e7, 100],
    ["full --score l2", 37, 5.8e7, 2e6],
    ["full --score mahalanobis", 37, 5.0e7, 2e6],
  ])("%s covers %d of 41 days with a mean area of %d", async (flags, covered, area, precision) => {
    const result = await evaluate(`--method ${flags}`);
    expect(result).toMatchObject({ covered, total: 41, unbounded: 0 });
    expect(Math.abs(result.meanSize - area)).toBeLessThanOrEqual(precision / 2);
  });

  test("multi split by depth covers 35 to 37 days with a mean area near 5.1e7", async () => {
    const { covered, meanSize } = await evaluate("--method multi-split --rule depth");
    expect([35, 36, 37]).toContain(covered);
    expect(meanSize / 5.1e7).toBeCloseTo(1, 1);
  });

  test("whole curves are covered on 38 days by jackknife+ and full conformal, and split always gives a band", async () => {
    const columns = "--id day --time step --y log_start,log_end --x weekend,rain,temp,weekend_rain";
    const { methods } = await run(
      "fd",
      "bikemi-curves.csv",
      `${columns} --evaluate --method jackknife-plus,full,split`,
    );
    expect(methods).toMatchObject([
      { covered: 38 },
      { covered: 38, unbounded: 8 },
      { total: 41, unbounded: 0 },
    ]);
    expect(methods[1].medianSize).toBeCloseTo(2.92, 1);
  });
});

describe.skipIf(!reference)("other real tables", () => {
  const species =
    "25400,29600,30400,33400,17300,19400,34500,38100,49700,50390,55800,57500,59300,37880";

  test.each([
    ["energy.csv", "Y1,Y2"],
    ["water-quality.csv", species],
  ])("%s gets bounded regions that cover as promised", async (file, y) => {
    for (const result of (
      await run("multi", file, `--y ${y} --evaluate --folds 10 --method split,jackknife-plus`)
    ).methods) {
      expect(result.unbounded).toBe(0);
      expect(result.coverageInterval[1]).toBeGreaterThan(result.guarantee);
      expect(result.coverage).toBeLessThan(0.97);
    }
  });

  test("gait.csv, which is long, gets one bounded band for hip and knee", async () => {
    const { regions } = await run("fd", "gait.csv", "--id child --time cycle --y hip,knee");
    expect(regions).toHaveLength(1);
    expect(regions[0].upper.flat().filter(Number.isFinite)).toHaveLength(40);
  });

  test("growth.csv, which is wide, gets bands in which boys end up taller", async () => {
    const { grid, regions } = await run("fd", "growth.csv", "--id child --wide --x sex");
    expect(grid[0]).toHaveLength(31);
    const [boys, girls] = regions.map(({ lower }) => lower[0].at(-1));
    expect(boys).toBeGreaterThan(girls);
  });
});
