import type * as Plot from "@observablehq/plot";
import { widestLine } from "../text/width.js";
import { labelFont } from "./margins.js";
import { appendGroup, appendPlot, appendText, textBlock } from "./svg.js";

/** An entry of a legend: a sample, drawn on the square from -1 to 1, and its meaning. */
export interface Key {
  label: string;
  marks: Plot.Markish[];
}

const sample = { width: 22, height: 13 };
const afterSample = 5;
const betweenKeys = 14;

/** Draws the keys from left to right, in as many lines as they need, and returns their height. */
export function drawLegend(parent: Element, keys: readonly Key[], width: number): number {
  let [left, top, bottom] = [0, 0, 0];
  for (const { label, marks } of keys) {
    const text = textBlock(label, width - sample.width - afterSample, labelFont, 3);
    const keyWidth = sample.width + afterSample + widestLine(text.lines, labelFont);
    if (left > 0 && left + keyWidth > width) [left, top] = [0, bottom + 3];
    const scale = { type: "linear", domain: [-1, 1], axis: null } as const;
    appendPlot(appendGroup(parent, left, top + 1), {
      ...sample,
      margin: 0,
      x: scale,
      y: scale,
      marks,
    });
    appendText(parent, text, left + sample.width + afterSample, top);
    left += keyWidth + betweenKeys;
    bottom = Math.max(bottom, top + Math.max(text.height, sample.height));
  }
  return bottom;
}
