import * as Plot from "@observablehq/plot";
import { type Axis, finiteRange, isBeyond, loneAxis, type Range } from "../axes/axis.js";
import { categoryAxis } from "../axes/category.js";
import { numberAxis } from "../axes/number.js";
import { positionAxis } from "../axes/time.js";
import { cellRange } from "../figure/heat-map.js";
import { hoverStrips } from "../figure/hover-strips.js";
import { type Key, keys } from "../figure/legend.js";
import { muted } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { checkLength } from "../input/lists.js";
import { levelsOf } from "../input/methods.js";
import { formatAmong } from "../text/numbers.js";
import { type Component, type Point, valuesAt } from "./components.js";
import { bandOpacity, curveMarks, givenSigns, observedPen, predictionPen } from "./curve-marks.js";
import { fanKeys } from "./fan.js";
import type { BandPlotOptions } from "./options.js";
import { type Past, pastMarks, pastPen } from "./past.js";
import type { Scale } from "./ranges.js";
import { describePoint, pointsWhere } from "./words.js";

/** The x axis over `domain`, and the name of each of the grid's `positions` for hover texts. */
function xAxis(positions: number[], domain: Range, options: BandPlotOptions) {
  const { xLabel = "", pointLabels, timeAxis } = options;
  if (pointLabels) {
    checkLength("pointLabels", pointLabels, positions.length, "point");
    const { ticks } = categoryAxis(pointLabels, xLabel);
    const placed: Axis["ticks"] = (length, side) =>
      ticks(length, side).map((tick) => ({ ...tick, value: positions[tick.value] }));
    return { x: { domain, label: xLabel, ticks: placed }, place: (t: number) => pointLabels[t] };
  }
  const { x, nameOf } = positionAxis(positions, domain, options);
  return { x, place: (t: number) => (timeAxis ? nameOf(positions[t]) : formatAmong(positions, t)) };
}

/** The panel of a component that is a curve. */
export function curvePanel(
  component: Component,
  { range, isApart }: Scale,
  past: Past,
  options: BandPlotOptions,
): Panel {
  const positions = component.points.map((point) => point.at[0]);
  const behind = [...past.curves.flat(), ...component.given];
  const reach = finiteRange([...positions, ...behind.map(([x]) => x)]);
  const isLone = positions.length === 1 && behind.every(([x]) => x === positions[0]);
  // A band of one point is drawn wide enough to be seen.
  const widened = (by: number): Range => [positions[0] - by, positions[0] + by];
  const loneSpan = isLone ? cellRange(positions) : widened((reach[1] - reach[0]) / 50);
  const span = positions.length === 1 ? loneSpan : finiteRange(positions);
  const domain = isLone ? span : finiteRange([...span, ...reach]);
  const timeAxis = options.timeAxis ?? (component.isDated ? "date" : undefined);
  const { x, place } = xAxis(positions, domain, { ...options, timeAxis });

  const isCut = (point: Point) => valuesAt(point).some((y) => isBeyond(y, range));
  const at = component.level && ` (${component.level})`;
  return {
    title: component.title,
    status: [
      component.extent === "empty" ? "Empty: the band holds no curve" : "",
      pointsWhere(component, `Unbounded${at}`, (point) => point.isUnbounded),
      pointsWhere(component, `Observed outside${at}`, (point) => point.misses),
      pointsWhere(component, "Cut off by the y limits", isCut),
      isApart ? "On a y axis of its own" : "",
    ],
    x: isLone ? loneAxis(x, { value: positions[0], label: place(0) }) : x,
    y: numberAxis(range, component.label),
    isCut: options.yLimits !== undefined,
    marks: (frame) => [
      pastMarks(past),
      ...curveMarks(component, span, frame),
      hoverStrips(positions, span, (t) => describePoint(component, t, place(t))),
    ],
  };
}

/** The legend's entries for curves. */
export function curveKeys(components: readonly Component[], hasPast = false): (Key | false)[] {
  if (components.length === 0) return [];
  const [first] = components;
  const color = components.every((each) => each.color === first.color) ? first.color : muted;
  const given = { label: "Given", marks: [Plot.ruleY([0], observedPen), givenSigns([[0, 0]])] };
  return [
    ...levelsOf(first).map(({ level }, k) => keys.nested(level || "Band", color, bandOpacity, k)),
    ...fanKeys(first.fan),
    keys.line("Prediction", predictionPen(color)),
    components.some((each) => each.isObserved) && keys.line("Observed", observedPen),
    components.some((each) => each.given.length > 0) && given,
    hasPast && keys.line("Past data", pastPen),
    components.some((each) => each.cuts.length > 0) && keys.limit(),
    components.some(({ points }) => points.some((point) => point.isUnbounded)) && keys.unbounded(),
  ];
}
