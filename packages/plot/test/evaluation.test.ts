import { expect, test } from "vitest";
import { plotEvaluation } from "../src/node.js";
import { hoverTexts, paint, panelsOf, signsOf, tickLabels, words } from "./reading.js";
import { evaluated } from "./samples.js";

test("a method stands at its size and coverage, with its interval and the nominal level", () => {
  const figure = plotEvaluation({
    a: evaluated(0.85, 10),
    b: evaluated(0.95, 20),
    c: evaluated(0.7, 30),
  });
  const [[panel], picture] = [panelsOf(figure), paint(figure)];
  expect(signsOf(panel, "fill", "#d55e00")).toEqual([
    [expect.closeTo(panel.x(20), 0), expect.closeTo(panel.y(95), 0)],
  ]);
  expect([74, 76].map((y) => picture.isInked(panel.x(10), panel.y(y)))).toEqual([false, true]);
  expect(picture.isInked(panel.left + 3, panel.y(90))).toBe(true);
  expect(words(figure)).toContain("Nominal 90%");
  expect(hoverTexts(figure)).toContain(
    "a\ncoverage: 85% (75% to 90%)\nmean size: 10\nmedian size: 10",
  );
});

test("an infinite size has a slot of its own, beyond every number", () => {
  const figure = plotEvaluation({
    a: evaluated(0.9, 10),
    b: evaluated(1, Infinity, { unbounded: 4 }),
  });
  const [panel] = panelsOf(figure);
  const labels = tickLabels(figure, "x");
  expect(labels.at(-1)).toBe("∞");
  expect(signsOf(panel, "fill", "#d55e00")[0][0]).toBeGreaterThan(panel.x(Number(labels.at(-2))));
  expect(words(figure)).toContain("b (4 unbounded)");
});

test("the median stands in where only it is finite, unless the mean is asked for", () => {
  const evaluation = { a: evaluated(0.9, Infinity, { medianSize: 3, unbounded: 1 }) };
  expect(words(plotEvaluation(evaluation, { sizeLabel: "area" }))).toContain("Median area");
  expect(tickLabels(plotEvaluation(evaluation, { size: "mean" }), "x")).toEqual(["∞"]);
});

test("sizes far apart get a logarithmic axis", () => {
  const figure = plotEvaluation({ a: evaluated(0.9, 1), b: evaluated(0.9, 1000) });
  expect(tickLabels(figure, "x")).toEqual(["1", "10", "100", "1000"]);
});

test("a method hidden under another is named", () => {
  const figure = plotEvaluation({
    a: evaluated(0.9, 1),
    b: evaluated(0.9, 1),
    c: evaluated(0.9, 2),
  });
  expect(words(figure)).toMatch(/coverage\. The mark of a lies under that of b\.$/);
});

test("the coverage averaged over groups is a ring, for which the axis has room", () => {
  const figure = plotEvaluation({ a: evaluated(0.9, 1, { groupCoverage: 0.6 }) });
  const [panel] = panelsOf(figure);
  const ring = panel.element.querySelector('circle[r="7"]');
  expect(panel.top + Number(ring.getAttribute("cy"))).toBeCloseTo(panel.y(60), 0);
  expect(panel.y(60)).toBeLessThan(panel.bottom);
  expect(words(figure)).toContain("Averaged over groups");
});
