import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { twins } from "./twins.js";

const KINDS = [
  [2, "auto"],
  [2, "local-scale"],
  [3, "auto"],
  [3, "codes"],
];

describe.each(twins)(
  "a saved predictor of $name from auto or one of its models",
  ({ name, twin }) => {
    const released = KINDS.flatMap(([version, kind]) => {
      const path = new URL(
        `fixtures/saved/version-${version}-${kind}-${name}.json`,
        import.meta.url,
      );
      const cases = Object.entries(JSON.parse(readFileSync(path, "utf8")));
      return cases.map(([title, saved]) => [title, version, saved]);
    });

    it.each(released)(
      "still gives its results to the bit: %s, of version %i",
      async (_, version, { file, x, bounds }) => {
        expect(file.version).toBe(version);
        const regions = await twin.load(JSON.stringify(file)).predict(x);
        expect(regions.flatMap(({ lower, upper }) => [lower, upper].flat(2))).toEqual(bounds);
      },
    );
  },
);
