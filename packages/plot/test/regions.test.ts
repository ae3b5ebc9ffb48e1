import { describe, expect, test } from "vitest";
import { plotRegions } from "../src/node.js";
import {
  arrowsOf,
  crossesOf,
  hoverTexts,
  paint,
  panelsOf,
  signsOf,
  tickLabels,
  words,
} from "./reading.js";
import { box, empty, grid, times } from "./samples.js";

/** Whether the first panel is shaded at each of the points. */
function shading(figure, points) {
  const [[panel], picture] = [panelsOf(figure), paint(figure)];
  return points.map(([x, y]) => picture.isInked(panel.x(x), panel.y(y)));
}

describe("the plane", () => {
  test("a box is shaded up to its sides and no further", () => {
    const figure = plotRegions([box([10, 100], [2, 30])]);
    expect(
      shading(figure, [
        [8.1, 72],
        [11.9, 128],
        [12.1, 100],
        [10, 68],
      ]),
    ).toEqual([true, true, false, false]);
  });

  test("an ellipse tilts with its matrix", () => {
    const region = {
      ...box([0, 0], [3, 2]),
      kind: "ellipsoid",
      shape: [
        [9, 5],
        [5, 4],
      ],
    };
    const form = ([x, y]) => (4 * x * x - 10 * x * y + 9 * y * y) / 11;
    const points = times(121, (k) => [
      0.58 * ((k % 11) - 5),
      0.39 * (Math.floor(k / 11) - 5),
    ]).filter((point) => Math.abs(form(point) - 1) > 0.1);
    expect(shading(plotRegions([region]), points)).toEqual(points.map((point) => form(point) < 1));
  });

  test("a flat ellipse is a segment", () => {
    const region = {
      ...box([0, 0], [2, 2]),
      kind: "ellipsoid",
      shape: [
        [4, 4],
        [4, 4],
      ],
    };
    expect(
      shading(plotRegions([region]), [
        [1, 1],
        [1, -1],
      ]),
    ).toEqual([true, false]);
  });

  test("a grid region is its accepted cells, not its box", () => {
    const figure = plotRegions([grid([1, -1])], { view: "plane" });
    expect(
      shading(figure, [
        [3.6, -1],
        [1, -3.6],
        [3.7, 1.7],
      ]),
    ).toEqual([true, true, false]);
  });

  test("a region that its grid cuts is drawn as its whole box, and says so", () => {
    const figure = plotRegions([grid([0, 0], { reach: 2 })], { view: "plane" });
    expect(shading(figure, [[2.8, 2.8]])).toEqual([true]);
    expect(words(figure)).toContain("The grid does not show it all");
  });

  test("a region unbounded on one side runs to the frame there, with an arrowhead", () => {
    const figure = plotRegions([{ ...box([0, 0], 1), upper: [Infinity, 1] }]);
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    expect(picture.isInked(panel.right - 3, panel.y(0.5))).toBe(true);
    expect(picture.isInked(panel.left + 3, panel.y(0.5))).toBe(false);
    expect(arrowsOf(panel)).toHaveLength(1);
  });

  test("the methods that are empty, unbounded or miss the observation are named", () => {
    const regions = {
      small: [box([0, 0], 1)],
      large: [box([0, 0], 3)],
      open: [box([0, 0], Infinity)],
      void: [empty([0, 0])],
    };
    expect(words(plotRegions(regions, { observed: [[2, 0]] }))).toContain(
      "Empty: void Unbounded: open Observed outside: small, void",
    );
  });

  test("the region itself, not its box, decides whether it holds the observation", () => {
    const region = { ...box([0, 0], 1), contains: (y) => Math.hypot(...y) <= 1 };
    const [panel] = panelsOf(plotRegions([region], { observed: [[0.9, 0.8]] }));
    expect(crossesOf(panel)).toEqual([
      [expect.closeTo(panel.x(0.9), 0), expect.closeTo(panel.y(0.8), 0)],
    ]);
  });

  test("width sets the figure's width, and aspect the shape of its panels", () => {
    const figure = plotRegions([box([0, 0], 1)], { width: 400, aspect: 1.5 });
    const [{ left, right, top, bottom }] = panelsOf(figure);
    expect(figure.getAttribute("width")).toBe("400");
    expect((bottom - top) / (right - left)).toBeCloseTo(1.5, 1);
  });

  test("pair picks two of many responses", () => {
    const figure = plotRegions([box([0, 10, 20], [1, 2, 3])], { pair: [2, 0] });
    expect(
      shading(figure, [
        [22.8, 0.9],
        [23.2, 0.9],
      ]),
    ).toEqual([true, false]);
  });
});

describe("p-values", () => {
  test.each([21, 300])(
    "a heat map of %i points a side is darkest at the highest p-value",
    (points) => {
      const figure = plotRegions([grid([2, -1], { points, radius: 2.5 })]);
      const [[panel], picture] = [panelsOf(figure), paint(figure)];
      const at = (x, y) => picture.lightness(panel.x(x), panel.y(y));
      expect(at(2.5, -1)).toBeLessThan(at(3.5, -1));
      expect(at(3.5, -1)).toBeLessThan(at(-1, 2));
      expect(signsOf(panel, "fill", "#e69f00")).toEqual([
        [expect.closeTo(panel.x(2), 0), expect.closeTo(panel.y(-1), 0)],
      ]);
    },
  );

  test("each cell of a small heat map shows its p-value on hover", () => {
    const figure = plotRegions([grid([0, 0], { points: 11 })], { responses: ["a", "b"] });
    expect(hoverTexts(figure)).toContain("a: 2\nb: 0\np-value: 0.4");
  });

  test("three responses give a heat map for each pair, of the highest p-value behind it", () => {
    const figure = plotRegions([grid([0, 1, -1], { points: 11 })]);
    expect(panelsOf(figure)).toHaveLength(3);
    expect(hoverTexts(figure)).toContain("y2: 1\ny3: −1\np-value: 1");
  });

  test("one response gives a curve, shaded where it is above alpha", () => {
    expect(
      shading(plotRegions([grid([1])]), [
        [3.7, 0.9],
        [-2.5, 0.9],
      ]),
    ).toEqual([true, false]);
  });

  test("an unbounded region has arrowheads on its heat map", () => {
    const region = { ...grid([0, 0], { reach: 1 }), ...box([0, 0], Infinity), kind: "grid" };
    expect(arrowsOf(panelsOf(plotRegions([region]))[0])).toHaveLength(4);
  });
});

describe("intervals", () => {
  const regions = times(8, (k) => box([k, 100 * k], [1, 20]));
  const x = times(8, (k) => [10 * k, k < 4 ? "north" : "south", k % 2]);

  test("each response stands against each covariate", () => {
    const figure = plotRegions(regions, { x, covariates: ["age", "site", "rain"] });
    const panels = panelsOf(figure);
    expect(panels).toHaveLength(6);
    expect(tickLabels(panels[1].element, "x")).toEqual(["north", "south"]);
    expect(
      shading(figure, [
        [30, 3.8],
        [30, 4.3],
        [30, 1.7],
      ]),
    ).toEqual([true, false, false]);
    expect(hoverTexts(figure)).toContain("Row 4\ny2: 280 to 320 (prediction 300)\nage: 30");
  });

  test("rows with the same value of a two-valued covariate do not hide one another", () => {
    const signs = signsOf(panelsOf(plotRegions(regions, { x }))[2], "fill", "#0072b2");
    expect(new Set(signs.map(([place]) => place)).size).toBe(8);
  });

  test("sameScale gives every response the same axis", () => {
    const axes = (sameScale) =>
      panelsOf(plotRegions(regions, { x, sameScale })).map(({ element }) =>
        tickLabels(element, "y"),
      );
    expect(axes(true)[3]).toEqual(axes(true)[0]);
    expect(axes(false)[3]).not.toEqual(axes(false)[0]);
  });

  test("only the response that lies outside gets a cross", () => {
    const observed = times(8, (k) => (k === 2 ? [2, 250] : null));
    const panels = panelsOf(plotRegions(regions, { view: "intervals", observed }));
    expect(panels.map((panel) => crossesOf(panel).length)).toEqual([0, 1]);
  });

  test("the gap between the pieces of a region stays blank", () => {
    const region = {
      ...box([1], 4),
      pieces: [
        [-3, -1],
        [0, 5],
      ],
    };
    const figure = plotRegions([region, box([0], 1)], { x: [1, 2], observed: [-0.9, null] });
    expect(
      shading(figure, [
        [1, -2],
        [1, -0.3],
        [1, 3],
      ]),
    ).toEqual([true, false, true]);
    expect(crossesOf(panelsOf(figure)[0])).toHaveLength(1);
  });

  test("unbounded and empty regions are drawn and counted", () => {
    const figure = plotRegions([box([0], 1), box([1], Infinity), empty([2])]);
    const [panel] = panelsOf(figure);
    expect(arrowsOf(panel)).toHaveLength(2);
    expect(signsOf(panel, "stroke", "#0072b2")).toHaveLength(1);
    expect(words(figure)).toContain(
      "1 of 3 regions drawn is unbounded. 1 of 3 regions drawn is empty.",
    );
  });

  test("values near a million keep the digits that tell them apart", () => {
    const figure = plotRegions([box([1e6], 0.25)]);
    expect(hoverTexts(figure)).toContain("y: 999,999.75 to 1,000,000.25 (prediction 1,000,000)");
    expect(tickLabels(figure, "y")).toContain("1,000,000.2");
  });
});

describe("what is left out", () => {
  const many = times(5000, (k) => (k === 4000 ? empty([0]) : box([k], k > 4990 ? Infinity : 1)));

  test("rows that are not drawn are counted, the unbounded and empty ones by name", () => {
    expect(words(plotRegions(many))).toContain(
      "Showing the first 500 of 5,000 rows. Among those not shown: 9 unbounded regions and 1 empty region.",
    );
  });

  test("rows picks the rows, with their own ids", () => {
    const figure = plotRegions(many, { rows: [7, 3], ids: times(5000, (k) => `id${k}`) });
    expect(tickLabels(figure, "x")).toEqual(["id7", "id3"]);
  });

  test("a few repeated numbers get a slot each only if that keeps their spacing", () => {
    const ticks = (x) => tickLabels(plotRegions(many.slice(0, 4), { x }), "x");
    expect(ticks([3, 3, 5, 7])).toEqual(["3", "5", "7"]);
    expect(ticks([3200, 3200, 3400, 4850])).toContain("4000");
  });

  test("fourteen responses get a panel each, in a figure that fits a screen", () => {
    const regions = times(20, () => box(times(14, Number), 1));
    const figure = plotRegions(regions, { x: times(20, (k) => times(16, () => k)) });
    expect(panelsOf(figure)).toHaveLength(14);
    expect(Number(figure.getAttribute("height"))).toBeLessThan(1100);
  });

  test("two responses are joint regions however many rows there are", () => {
    const figure = plotRegions(times(50, () => box([0, 0], 1)));
    expect(figure.getAttribute("aria-label")).toBe("Prediction regions");
    expect(words(figure)).toContain("Showing the first 12 of 50 rows.");
  });

  test("covariates beyond the sixth are named", () => {
    const figure = plotRegions(many.slice(0, 2), { x: times(2, (k) => times(8, () => k)) });
    expect(words(figure)).toContain("Not shown: 2 more covariates: x7, x8.");
  });
});
