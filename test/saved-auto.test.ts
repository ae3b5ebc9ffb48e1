import { readFileSync } from "node:fs";
import { assertClose } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { twins } from "./twins.js";

describe.each(twins)(
  "a saved predictor of $name from auto or one of its models",
  ({ name, twin }) => {
    const path = new URL(`fixtures/saved/version-2-auto-${name}.json`, import.meta.url);
    const released = Object.entries(JSON.parse(readFileSync(path, "utf8")));

    it.each(released)("still gives its results: %s", async (_, { file, x, bounds }) => {
      expect(file.version).toBe(2);
      const regions = await twin.load(JSON.stringify(file)).predict(x);
      assertClose(
        regions.flatMap(({ lower, upper }) => [lower, upper].flat(2)),
        bounds,
        1e-12,
      );
    });
  },
);
