import { readFileSync } from "node:fs";
import { assertClose } from "conformal-test-utils";
import { describe, it } from "vitest";
import { twins } from "./twins.js";

describe.each(twins)(
  "a saved predictor of $name with limits, a transform, a side or delta",
  ({ name, twin }) => {
    const path = new URL(`fixtures/saved/version-2-response-${name}.json`, import.meta.url);
    const released = Object.entries(JSON.parse(readFileSync(path, "utf8")));

    it.each(released)("still gives its results: %s", async (_, { file, ask, bounds }) => {
      const regions = [await twin.load(JSON.stringify(file)).predict(...ask)].flat();
      const found = regions.flatMap(({ lower, upper }) => [lower, upper].flat(2));
      assertClose(found, bounds.map(Number), 1e-12);
    });
  },
);
