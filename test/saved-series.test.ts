import { readFileSync } from "node:fs";
import { assertClose } from "conformal-test-utils";
import { describe, expect, it } from "vitest";
import { twins } from "./twins.js";

describe.each(twins)(
  "a saved online predictor of $name with a delay or tracking",
  ({ name, twin }) => {
    const path = new URL(`fixtures/saved/version-2-series-${name}.json`, import.meta.url);
    const released = Object.entries(JSON.parse(readFileSync(path, "utf8")));

    it.each(released)("goes on as it did: %s", (_, { file, outcomes, bounds, missRate }) => {
      expect(file.version).toBe(2);
      const tracker = twin.load(JSON.stringify(file));
      const found = outcomes.flatMap((y) => {
        const { lower, upper } = tracker.issued([0, 0]);
        tracker.update([0, 0], y);
        return [lower, upper].flat(2);
      });
      assertClose(found, bounds.map(Number), 1e-12);
      expect(tracker.missRate).toBe(missRate);
    });
  },
);
