import { readFileSync } from "node:fs";
import { loadFit } from "conformal-multi";
import { assertClose } from "conformal-test-utils";
import { expect, test } from "vitest";

test("a file of version 3, with pooled levels, level means and cycles, still gives its regions", async () => {
  const predictor = await loadFit(
    readFileSync(new URL("fixtures/saved-version-3-fit.json", import.meta.url)),
  );
  expect(predictor.covariates.map(({ treatment }) => treatment).join()).toMatch(
    /mean outcome.*pooled.*day, week and year/,
  );
  const results = await predictor.predict([
    { shop: "s7", kind: "b", when: "2025-03-08T09:30:00" },
    { shop: "new", kind: "new", when: "2025-08-11T20:00:00" },
  ]);
  assertClose(
    results.map(({ lower, upper }) => [lower.y, upper.y]),
    [
      [22.147791981205003, 26.049385771403877],
      [16.71052694547627, 20.61212073567511],
    ],
    1e-12,
  );
});

test("a file of version 3 with the latest fitted date still warns of later ones", async () => {
  const predictor = await loadFit(
    readFileSync(new URL("fixtures/saved-version-3-latest.json", import.meta.url)),
  );
  const results = await predictor.predict([{ when: "2024-01-20" }, { when: "2024-01-21" }]);
  expect(results.map(({ warnings }) => warnings.map(({ code }) => code))).toEqual([
    [],
    ["later-date"],
  ]);
});
