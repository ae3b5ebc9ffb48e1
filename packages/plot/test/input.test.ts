import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import * as main from "../src/index.js";
import { plotBands, plotEvaluation, plotRegions, toSvg } from "../src/node.js";
import { failure } from "./reading.js";
import { band, box, evaluated, grid, times } from "./samples.js";

const regions = [box([0, 0], 1), box([1, 1], 1)];
const bands = [band([0, 1, 2])];

test("the main entry draws in the document that it is given, and says so when it has none", () => {
  const { document } = parseHTML("<html></html>");
  expect(main.plotRegions(regions, { document }).ownerDocument).toBe(document);
  expect(() => main.plotRegions(regions)).toThrow(failure("unsupported", "conformal-plot/node"));
});

test("the same input gives the same picture, and is left as it was", () => {
  const input = [band([2, 0, 1], (t) => t + 1)];
  const before = structuredClone(input);
  expect(toSvg(plotBands(input))).toBe(toSvg(plotBands(input)));
  expect(input).toEqual(before);
});

test.each([
  ["regions is empty", () => plotRegions([])],
  ["await predictor.predict", () => plotRegions(Promise.resolve(regions))],
  ["Put a single region in a list", () => plotRegions(regions[0])],
  ["use plotBands", () => plotRegions(bands)],
  ["use plotRegions", () => plotBands(regions)],
  ['regions["b"] has length 1', () => plotRegions({ a: regions, b: [regions[0]] })],
  ["regions[1].prediction has length 1", () => plotRegions([regions[0], box([0], 1)])],
  ["regions[0].lower[0] is NaN", () => plotRegions([box([0], NaN)])],
  [
    "regions[0].lower[0] is null",
    () => plotRegions(JSON.parse(JSON.stringify([box([0], Infinity)]))),
  ],
  ["regions[0].pValues has length 1", () => plotRegions([{ ...grid([0]), pValues: [1] }])],
  ["responses has length 1", () => plotRegions(regions, { responses: ["a"] })],
  ["observed has length 1", () => plotRegions(regions, { observed: [[0, 0]] })],
  ["observed[1][0] is NaN", () => plotRegions(regions, { observed: [null, [NaN, 0]] })],
  ["x[1][0] is undefined", () => plotRegions(regions, { x: [[1], [undefined]] })],
  ["observed[0][0] has length 2", () => plotBands(bands, { observed: [[0, 0]] })],
  ["grid[0] has length 2", () => plotBands(bands, { grid: [[0, 1]] })],
  ["grid[0][1] is NaN", () => plotBands(bands, { grid: [[0, new Date("noon"), 2]] })],
  ["in milliseconds", () => plotBands(bands, { grid: [[0, 1, 1e18]], timeAxis: "date" })],
  ['evaluation["a"].meanSize', () => plotEvaluation({ a: evaluated(0.9, NaN) })],
])("bad data is refused: %s", (message, draw) => {
  expect(draw).toThrow(failure("invalid-data", message));
});

test.each([
  ['Did you mean "sameScale"?', () => plotRegions(regions, { samescale: true })],
  ["width", () => plotRegions(regions, { width: 10 })],
  ["needs grid regions", () => plotRegions(regions, { view: "p-values" })],
  ["needs two responses", () => plotRegions([box([0], 1)], { view: "plane" })],
  ["rows must list", () => plotRegions(regions, { rows: [2] })],
  ["pair must be", () => plotRegions(regions, { pair: [0, 0] })],
  ['fill "bleu" is not a colour', () => plotBands(bands, { fill: "bleu" })],
  ["no colour for method 2", () => plotBands({ a: bands, b: bands }, { fill: ["red"] })],
  ["Put the lower first", () => plotBands(bands, { yLimits: [1, 0] })],
  ['timeZone "Rome"', () => plotBands(bands, { timeZone: "Rome" })],
])("a bad option is refused: %s", (message, draw) => {
  expect(draw).toThrow(failure("invalid-option", message));
});

test("more panels than a figure holds are refused", () => {
  const rows = times(301, (k) => k);
  expect(() =>
    plotBands(
      rows.map(() => bands[0]),
      { rows },
    ),
  ).toThrow(failure("too-large", "holds 300"));
});
