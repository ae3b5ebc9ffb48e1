import { describe, expect, test } from "vitest";
import { plotBands, plotRegions } from "../src/node.js";
import { arrowsOf, crossesOf, failure, hoverTexts, paint, panelsOf, words } from "./reading.js";
import { band, box, grid, times } from "./samples.js";

const steps = times(11, (t) => t);
const alphas = [0.5, 0.05, 0.2];
const reaches = [1, 3, 2];

/** The lightness of the first panel at each of the points. */
function shades(figure, points) {
  const [[panel], picture] = [panelsOf(figure), paint(figure)];
  return points.map(([x, y]) => picture.lightness(panel.x(x), panel.y(y)));
}
const rising = (values) => [...new Set(values)].sort((a, b) => a - b);
const white = 3 * 255;
const outward = [0.5, 1.5, 2.5, 3.2];

describe("several levels", () => {
  const boxes = reaches.map((reach) => [box([0, 0], reach)]);
  const bands = reaches.map((reach) => [band(steps, () => reach)]);

  test("regions are nested, darker toward the middle, whatever the order of the alphas", () => {
    const figure = plotRegions(boxes, { alphas });
    const found = shades(
      figure,
      outward.map((x) => [x, 0.5]),
    );
    expect(found).toEqual(rising(found));
    expect(found[3]).toBe(white);
    expect(words(figure)).toContain("95% 80% 50%");
  });

  test("bands make a fan chart, with every level on hover", () => {
    const figure = plotBands(bands, { alphas });
    const found = shades(
      figure,
      outward.map((y) => [4.5, y]),
    );
    expect(found).toEqual(rising(found));
    expect(hoverTexts(figure)).toContain(
      "y at 3\n95%: −3 to 3\n80%: −2 to 2\n50%: −1 to 1\nprediction: 0",
    );
  });

  test("an interval is thicker at a lower level", () => {
    const figure = plotRegions(
      reaches.map((reach) => [box([0], reach)]),
      { alphas },
    );
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    const middle = (panel.left + panel.right) / 2;
    const thickness = (y) =>
      times(40, (k) => middle + k / 2 - 10).filter((x) => picture.isInked(x, panel.y(y))).length;
    const found = outward.map(thickness).reverse();
    expect(found).toEqual(rising(found));
  });

  test("only an observation outside the highest level is a cross, and the levels that miss are named", () => {
    const draw = (y) => plotRegions({ split: boxes }, { alphas, observed: [[y, 0]] });
    expect([1.5, 3.5].map((y) => crossesOf(panelsOf(draw(y))[0]).length)).toEqual([0, 1]);
    expect(words(draw(2.5))).toContain("Observed outside: 80%, 50%");
  });

  test("lists that do not match the alphas are refused", () => {
    expect(() => plotRegions(boxes)).toThrow(failure("invalid-data", "With alphas"));
    expect(() => plotRegions(boxes, { alphas: [0.1] })).toThrow(failure("invalid-data", "1 alpha"));
    expect(() => plotBands(bands, { alphas: [0.1, 0.1, 5] })).toThrow(
      failure("invalid-option", "alphas"),
    );
    expect(() => plotBands([[band(steps)], [band([0])]], { alphas: [0.1, 0.2] })).toThrow(
      failure("invalid-data", "bands[1][0]"),
    );
    expect(() => plotRegions([[grid([0, 0])]], { alphas: [0.1], view: "p-values" })).toThrow(
      failure("invalid-option", "alphas"),
    );
  });
});

describe("one side", () => {
  const atMost = { ...box([0, 0], 1), lower: [-1, -Infinity], unbounded: false };
  const below = { ...band(steps), lower: [steps.map(() => -Infinity)], unbounded: false };

  test.each([
    ["plane", () => plotRegions([atMost]), "y2: at most 1"],
    ["intervals", () => plotRegions([atMost], { view: "intervals" }), "y2: at most 1"],
    ["band", () => plotBands([below]), "band: at most 1"],
  ])("%s: the open side runs to the frame, and is not called unbounded", (_, draw, hover) => {
    const figure = draw();
    const panel = panelsOf(figure).at(-1);
    expect(paint(figure).isInked((panel.left + panel.right) / 2, panel.bottom - 3)).toBe(true);
    expect(arrowsOf(panel)).toHaveLength(0);
    expect(words(figure)).toContain("One-sided, with an upper bound only: y");
    expect(words(figure)).not.toMatch(/unbounded/i);
    expect(hoverTexts(figure).join()).toContain(hover);
  });

  test("a region with neither bound is unbounded, whatever it says", () => {
    const figure = plotRegions([{ ...box([0, 0], Infinity), unbounded: false }]);
    expect(arrowsOf(panelsOf(figure)[0])).toHaveLength(4);
  });
});

describe("limits", () => {
  const limits = { lower: [-1, -50], upper: [Infinity, Infinity] };

  test("a limit is drawn where it cuts, and only there", () => {
    const cut = { ...band(steps), limits: { lower: [-1], upper: [9] } };
    for (const figure of [
      plotRegions([{ ...box([0, 0], 1), limits }]),
      plotRegions([{ ...box([0, 0], 1), limits }], { view: "intervals" }),
      plotBands([cut]),
    ]) {
      expect(hoverTexts(figure).filter((text) => text.startsWith("Limit"))).toEqual(["Limit: −1"]);
      expect(words(figure)).toContain("Limit of the response");
    }
  });

  const ball = (size) => ({
    ...box(
      times(size, () => 0),
      2,
    ),
    kind: "ellipsoid",
    lower: times(size, (j) => (j === 0 ? -1 : -2)),
    contains(y) {
      if (y[0] <= -1) throw new Error("outside the limits");
      return Math.hypot(...y) <= 2;
    },
  });

  test("an ellipsoid without a shape is traced from its test, within its bounds", () => {
    const found = shades(plotRegions([ball(2)]), [
      [1.37, 1.37],
      [-0.95, 1.6],
      [1.46, 1.46],
      [-1.1, 0],
    ]);
    expect(found.map((shade) => shade < white)).toEqual([true, true, false, false]);
  });

  test("with three responses it is shaded over its whole box, since a section would understate it", () => {
    const figure = plotRegions([ball(3)], { pair: [0, 1] });
    expect(shades(figure, [[1.8, 1.8]])[0]).toBeLessThan(white);
    expect(words(figure)).toContain("its section through the prediction");
  });

  test("axis limits cut a region at the frame, and say so", () => {
    const figure = plotRegions([box([0, 0], 5)], {
      axisLimits: [
        [-1, 2],
        [-9, 9],
      ],
    });
    const [panel] = panelsOf(figure);
    expect(panel.x(2)).toBeCloseTo(panel.right, 1);
    expect(words(figure)).toContain("Cut off by the axis limits");
    const round = plotRegions([ball(2)], { axisLimits: [-0.5, 0.5] });
    const [{ right, y }] = panelsOf(round);
    expect(paint(round).isInked(right + 4, y(0))).toBe(false);
  });
});
