import { tickFont } from "../axes/axis.js";
import type { ColorScale } from "./color-scale.js";
import type { Side } from "./margins.js";
import { muted } from "./palette.js";
import { append, appendText, appendUpright, textBlock } from "./svg.js";

const barWidth = 11;

/** The room that a colour bar takes, given the measures of its axis. */
export function colorBarWidth(side: Side): number {
  return barWidth + side.width + 2;
}

/** Draws a colour bar down from the origin of `parent`, with its axis on the right. */
export function drawColorBar(parent: Element, scale: ColorScale, height: number, side: Side): void {
  const [low, high] = scale.axis.domain;
  const top = (value: number) => (height * (high - value)) / (high - low);
  // Each level is painted over the one before, so no hairline shows between them.
  for (const { from, color } of scale.levels) {
    append(parent, "rect", { width: barWidth, height: top(from), fill: color });
  }
  append(parent, "rect", {
    width: barWidth,
    height,
    fill: "none",
    stroke: muted,
    "stroke-width": 0.8,
  });
  for (const { value, label } of side.ticks) {
    append(parent, "path", { d: `M${barWidth},${top(value)}h4`, stroke: muted });
    appendText(parent, textBlock(label, Infinity, tickFont), barWidth + 7, top(value) - 7);
  }
  appendUpright(parent, side.label, colorBarWidth(side) - side.label.height, height / 2);
}
