import * as Plot from "@observablehq/plot";
import { color as parseColor } from "d3-color";
import { type Axis, clamp, tickFont } from "../axes/axis.js";
import type { Side } from "./margins.js";
import { muted } from "./palette.js";
import { append, appendGroup, appendText, textBlock } from "./svg.js";

/** Colours in equal steps. Each level holds the values from `from` up to `to`. */
export interface ColorScale {
  axis: Axis;
  levels: { from: number; to: number; color: string }[];
  colorOf(value: number): string;
}

const steps = 20;
const barWidth = 11;

/** A scale over an axis. Both schemes run evenly in lightness, so they survive print in grey. */
export function colorScale(axis: Axis, scheme: "viridis" | "ylgnbu"): ColorScale {
  const [low, high] = axis.domain;
  const ramp = Plot.scale({ color: { type: "linear", scheme, domain: [0, steps - 1] } });
  const levels = Array.from({ length: steps }, (_, step) => ({
    from: low + ((high - low) * step) / steps,
    to: low + ((high - low) * (step + 1)) / steps,
    color: String(parseColor(ramp.apply(step))?.formatHex()),
  }));
  const levelOf = (value: number) => Math.floor(((value - low) / (high - low)) * steps);
  return { axis, levels, colorOf: (value) => levels[clamp(levelOf(value), [0, steps - 1])].color };
}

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
  const labelStart = colorBarWidth(side) - side.label.height;
  appendText(appendGroup(parent, labelStart, height / 2, -90), side.label, 0, 0, {
    anchor: "middle",
  });
}
