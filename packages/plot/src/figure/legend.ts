import * as Plot from "@observablehq/plot";
import { widestLine } from "../text/width.js";
import { labelFont } from "./margins.js";
import { muted, type Style } from "./palette.js";
import * as signs from "./signs.js";
import { appendGroup, appendPlot, appendText, textBlock } from "./svg.js";

/** An entry of a legend: a sample, drawn on the square from -1 to 1, and its meaning. */
export interface Key {
  label: string;
  marks: Plot.Markish[];
}

const origin = [{ x: 0, y: 0 }];

/** The entries for the marks that figures share. */
export const keys = {
  line: (label: string, pen: Plot.RuleYOptions): Key => ({ label, marks: [Plot.ruleY([0], pen)] }),
  /** A shaded area with an outline. */
  area: (label: string, color: string, fillOpacity = 0.2, strokeDasharray?: string): Key => ({
    label,
    marks: [Plot.frame({ fill: color, fillOpacity, stroke: color, strokeDasharray, inset: 1 })],
  }),
  /** One of some nested areas, counted from the outside. Each is painted at `opacity` over those around it. */
  nested: (label: string, color: string, opacity: number, depth: number): Key =>
    keys.area(label, color, 1 - (1 - opacity) ** (depth + 1)),
  prediction: (style: Style, label = "Prediction", r?: number): Key => ({
    label,
    marks: [signs.prediction(origin, style, r)],
  }),
  observed: (): Key => ({ label: "Observed", marks: [signs.observed(origin)] }),
  missed: (label = "Observed, outside"): Key => ({ label, marks: [signs.missed(origin)] }),
  empty: (): Key => ({ label: "Empty region", marks: [signs.empty(origin, muted)] }),
  limit: (): Key => keys.line("Limit of the response", signs.limitPen),
  unbounded: (): Key => ({
    label: "Unbounded",
    marks: [Plot.ruleX([0], { stroke: muted }), signs.unbounded([{ x: 0, y: 1 }], "up", muted)],
  }),
};

const sample = { width: 22, height: 13, x: [-1, 1], y: [-1, 1] } as const;
const afterSample = 5;
const betweenKeys = 14;

/** Draws the keys from left to right, in as many lines as they need, and returns their height. */
export function drawLegend(parent: Element, entries: readonly Key[], width: number): number {
  let [left, top, bottom] = [0, 0, 0];
  for (const { label, marks } of entries) {
    const text = textBlock(label, width - sample.width - afterSample, labelFont, 3);
    const keyWidth = sample.width + afterSample + widestLine(text.lines, labelFont);
    if (left > 0 && left + keyWidth > width) [left, top] = [0, bottom + 3];
    appendPlot(appendGroup(parent, left, top + 1), sample, marks);
    appendText(parent, text, left + sample.width + afterSample, top);
    left += keyWidth + betweenKeys;
    bottom = Math.max(bottom, top + Math.max(text.height, sample.height));
  }
  return bottom;
}
