import { afterEach, describe, expect, test, vi } from "vitest";
import { plotBands, toSvg } from "../src/node.js";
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
import { band, lattice, times } from "./samples.js";

const steps = times(11, (t) => t);

describe("curves", () => {
  test("a band is shaded between its edges, whatever the order of its grid", () => {
    const figure = plotBands([band([10, 0, 4], (t) => [3, 1, 1][t])]);
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    const inked = [
      [2, 0.8],
      [2, 1.2],
      [7, -1.8],
      [7, -2.2],
    ].map(([x, y]) => picture.isInked(panel.x(x), panel.y(y)));
    expect(inked).toEqual([true, false, true, false]);
  });

  test("the observed curve is marked where it leaves the band, and not where it touches it", () => {
    const observed = [steps.map((t) => ({ 3: 1.5, 5: 1, 8: -2 })[t] ?? 0)];
    const figure = plotBands([band(steps)], { observed });
    const [panel] = panelsOf(figure);
    const near = (x, y) => [expect.closeTo(panel.x(x), 0), expect.closeTo(panel.y(y), 0)];
    expect(crossesOf(panel)).toEqual([near(3, 1.5), near(8, -2)]);
    expect(words(figure)).toContain("Observed outside at 2 of 11 points");
    expect(hoverTexts(figure)).toContain(
      "y at 3\nband: −1 to 1\nprediction: 0\nobserved: 1.5 (outside)",
    );
  });

  test("an observed curve with gaps joins its visits, and marks each", () => {
    const figure = plotBands([band(steps)], {
      observed: [steps.map((t) => ({ 2: 3, 6: 3, 9: 0.5 })[t] ?? null)],
    });
    const [panel] = panelsOf(figure);
    expect([1, 4].map((x) => paint(figure).isInked(panel.x(x), panel.y(3)))).toEqual([false, true]);
    expect(crossesOf(panel)).toHaveLength(2);
    expect(signsOf(panel, "stroke", "#1a1a1a")).toHaveLength(1);
    expect(hoverTexts(figure)).toContain("y at 4\nband: −1 to 1\nprediction: 0");
  });

  test("a band unbounded at one point reaches the frame there and nowhere else", () => {
    const figure = plotBands([band(steps, (t) => (t === 4 ? Infinity : 1))]);
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    const inked = [3.4, 3.6, 4.4, 4.6].map((x) => picture.isInked(panel.x(x), panel.top + 3));
    expect(inked).toEqual([false, true, true, false]);
    expect(arrowsOf(panel)).toHaveLength(2);
    expect(words(figure)).toContain("Unbounded at 1 of 11 points");
  });

  test("an empty band shades nothing and says so", () => {
    const figure = plotBands([{ ...band(steps, () => -Infinity), isEmpty: true }]);
    const [panel] = panelsOf(figure);
    expect(paint(figure).isInked(panel.x(5), panel.y(0.5))).toBe(false);
    expect(words(figure)).toContain("Empty: the band holds no curve");
  });

  test("methods stand side by side at one height, each in its fill colour", () => {
    const figure = plotBands(
      { one: [band(steps)], two: [band(steps, () => 2)] },
      { fill: ["red", "#00f"] },
    );
    const [[left, right], picture] = [panelsOf(figure), paint(figure)];
    expect(right.top).toBe(left.top);
    expect(picture.rgb(left.x(5), left.y(0.5))).toEqual([255, 204, 204]);
    expect(picture.rgb(right.x(5), left.y(1.9))).toEqual([204, 204, 255]);
    expect(picture.isInked(right.x(5), left.y(2.1))).toBe(false);
  });

  test("y limits cut the band at the frame, and the cut is not passed off as unbounded", () => {
    const figure = plotBands([band(steps, () => 5)], { yLimits: [-1, 2] });
    const [panel] = panelsOf(figure);
    expect(panel.y(2)).toBeCloseTo(panel.top, 1);
    expect(paint(figure).isInked(panel.right - 20, panel.top - 3)).toBe(false);
    expect(arrowsOf(panel)).toHaveLength(0);
    expect(words(figure)).toContain("Cut off by the y limits");
  });

  test("components of different lengths get their own titles and labels", () => {
    const [a, b] = [band(steps), band([100])];
    const both = Object.fromEntries(Object.keys(a).map((part) => [part, [...a[part], ...b[part]]]));
    const figure = plotBands([both], { titles: ["Hip", "Knee"], yLabels: ["deg", "rad"] });
    expect(panelsOf(figure).map(({ element }) => words(element.parentNode))).toEqual([
      expect.stringMatching(/Hip deg$/),
      expect.stringMatching(/Knee rad$/),
    ]);
  });

  test("curves that are not drawn are counted", () => {
    const bands = times(40, (k) => band(steps, () => (k === 30 ? Infinity : 1)));
    expect(words(plotBands(bands))).toContain(
      "Showing the first 12 of 40 curves. Among those not shown: 1 unbounded band.",
    );
  });
});

describe("past curves", () => {
  test("they lie behind the band, on its grid, and the y axis holds them", () => {
    const figure = plotBands([band(steps)], { data: [steps.map((t) => (t === 2 ? null : 4))] });
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    expect([4, 3].map((y) => picture.isInked(panel.x(5), panel.y(y)))).toEqual([true, false]);
    expect(words(figure)).toContain("Past data");
  });

  test("each subject may have its own visits, and a lone visit shows", () => {
    const figure = plotBands([band(steps)], { data: [[3, 3], [-3]], dataTimes: [[14, 12], [2.5]] });
    const [[panel], picture] = [panelsOf(figure), paint(figure)];
    const points = [
      [13, 3],
      [2.5, -3],
      [5, 3],
      [12, 0.5],
    ];
    const inked = points.map(([x, y]) => picture.isInked(panel.x(x), panel.y(y)));
    expect(inked).toEqual([true, true, false, false]);
  });

  test("many are thinned, and one of the wrong length is refused", () => {
    const figure = plotBands([band(steps)], { data: times(250, () => steps) });
    expect(words(figure)).toContain("Showing 100 of 250 past curves");
    expect(() => plotBands([band(steps)], { data: [[1, 2]] })).toThrow(
      /data\[0\]\[0\] has length 2/,
    );
  });
});

describe("axes", () => {
  const bands = [band(steps), band(steps, (t) => (t === 4 ? Infinity : 1e4)), band(steps, () => 2)];

  test("an unbounded band does not flatten the others, unless one scale is asked for", () => {
    const [first, second] = panelsOf(plotBands(bands));
    expect(first.y(-1) - first.y(1)).toBeGreaterThan((first.bottom - first.top) / 3);
    expect(words(second.element.parentNode)).toContain("On a y axis of its own");
    expect(tickLabels(panelsOf(plotBands(bands, { sameScale: true }))[0].element, "y")).toContain(
      "10,000",
    );
  });

  test("neighbouring panels share their number format", () => {
    const labels = (widths) =>
      tickLabels(
        plotBands(
          widths.map((width) => band(steps, () => width)),
          { sameScale: false },
        ),
        "y",
      );
    expect(labels([4000, 12_000]).filter((label) => /\d{4}/.test(label))).toEqual([]);
    expect(labels([1, 4]).filter((label) => !/\.\d$/.test(label))).toEqual([]);
  });

  test("points can be named", () => {
    const figure = plotBands([band([1, 2, 3])], { pointLabels: ["Jan", "Feb", "Mar"] });
    expect(tickLabels(figure, "x")).toEqual(["Jan", "Feb", "Mar"]);
    expect(hoverTexts(figure)[1]).toContain("y at Feb");
  });
});

describe("time axes", () => {
  afterEach(() => vi.unstubAllEnvs());
  const hours = times(19, (t) => new Date(Date.UTC(2016, 2, 5, 7 + t)));
  const labels = (points, options = {}) =>
    tickLabels(plotBands([band(points)], { width: 400, ...options }), "x");

  test("a clock axis runs on past midnight", () => {
    expect(labels(hours, { timeAxis: "clock" })).toEqual([
      "09:00",
      "12:00",
      "15:00",
      "18:00",
      "21:00",
      "00:00",
    ]);
  });

  test("a date axis names the year at the start and where it changes", () => {
    const months = times(13, (t) => new Date(Date.UTC(2019, 6 + t)));
    expect(labels(months)).toEqual(["Jul/2019", "Oct", "Jan/2020", "Apr", "Jul"]);
  });

  test("the machine's time zone changes nothing", () => {
    const drawn = ["UTC", "America/Los_Angeles", "Asia/Kathmandu"].map((zone) => {
      vi.stubEnv("TZ", zone);
      return { hour: hours[0].getHours(), svg: toSvg(plotBands([band(hours)])) };
    });
    expect(drawn.map(({ hour }) => hour)).toEqual([7, 23, 12]);
    expect(new Set(drawn.map(({ svg }) => svg)).size).toBe(1);
  });

  test("timeZone labels instants as a clock there shows them, across the change to summer time", () => {
    const night = times(4, (t) => new Date(Date.UTC(2016, 2, 26, 23 + t)));
    const figure = plotBands([band(night)], {
      timeZone: "Europe/Rome",
      timeAxis: "clock",
      width: 350,
    });
    expect(tickLabels(figure, "x")).toEqual(["00:00", "01:00", "03:00", "04:00"]);
    expect(hoverTexts(figure)[2]).toContain("y at 03:00");
  });
});

describe("surfaces", () => {
  test.each([8, 40])("a surface of %i points a side is heat maps on one scale", (side) => {
    const points = lattice(side);
    const figure = plotBands([
      band(points, (t) => (points[t][0] < side / 2 ? 1 : points[t][1] < 2 ? Infinity : 2)),
    ]);
    const [[lower, middle, upper], picture] = [panelsOf(figure), paint(figure)];
    const at = (panel, x, y) => [panel.x(x), lower.y(y)];
    const lightness = [
      at(lower, 1, 3),
      at(middle, 1, 3),
      at(upper, 1, 3),
      at(upper, side - 2, 3),
    ].map((place) => picture.rgb(...place)[1]);
    expect(lightness).toEqual([...new Set(lightness)].sort((a, b) => a - b));
    expect(picture.rgb(...at(upper, side - 2, 1))).toEqual([224, 224, 224]);
    expect(words(figure)).toContain(`Unbounded at ${side} of`);
  });

  test("scattered points each get a cell, and an observation outside gets a cross", () => {
    const points = times(30, (k) => [Math.sin(7 * k), Math.cos(11 * k)]);
    const panels = panelsOf(
      plotBands([band(points)], { observed: [times(30, (k) => (k === 4 ? 3 : 0))] }),
    );
    expect(hoverTexts(panels[0].element)).toHaveLength(30);
    expect(panels.map((panel) => crossesOf(panel).length)).toEqual([0, 0, 0, 1]);
  });
});
