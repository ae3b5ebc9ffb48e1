import * as Plot from "@observablehq/plot";
import { type Axis, type Range, type Tick, tickFont } from "../axes/axis.js";
import type { ColorScale } from "./color-scale.js";
import type { Ends, Side } from "./margins.js";
import { ink, muted } from "./palette.js";
import { appendGroup, appendPlot, appendText } from "./svg.js";

/** The area inside a panel's axes, in pixels and in the data's units. */
export interface Frame {
  width: number;
  height: number;
  x: Range;
  y: Range;
}

/** One pair of axes and what is drawn on them. */
export interface Panel {
  /** The parts of the heading, such as a row's name and a method's. Empty parts are skipped. */
  title?: string[];
  /** What the marks alone could hide, such as that a region is empty. */
  status?: string[];
  x: Axis;
  y: Axis;
  /** The scale of a heat map. It is drawn once, at the end of the panel's row. */
  colors?: ColorScale;
  marks(frame: Frame): Plot.Markish[];
}

function tickOptions(ticks: Tick[]) {
  return {
    tickFormat: (_: unknown, index: number) => ticks[index].label,
    tickSize: 4,
    fontSize: tickFont.size,
    lineHeight: 1.18,
    label: null,
    color: ink,
  };
}

/** Draws a panel whose frame starts at the origin of `parent`. */
export function drawPanel(
  parent: Element,
  panel: Panel,
  { width, height }: { width: number; height: number },
  side: Side,
  ends: Ends,
): void {
  const [x, y] = [panel.x.domain, panel.y.domain];
  const values = (ticks: Tick[]) => ticks.map((tick) => tick.value);
  const upright = ends.ticks.some((tick) => tick.upright);
  appendPlot(parent, {
    width,
    height,
    margin: 0,
    x: { type: "linear", domain: x, axis: null },
    y: { type: "linear", domain: y, axis: null },
    marks: [
      panel.colors ? null : Plot.ruleY(values(side.ticks), { stroke: "#ebebeb" }),
      ...panel.marks({ width, height, x, y }),
      Plot.frame({ stroke: muted, strokeWidth: 0.8 }),
      Plot.axisX(values(ends.ticks), {
        ...tickOptions(ends.ticks),
        ...(upright && { tickRotate: -90 }),
      }),
      Plot.axisY(values(side.ticks), tickOptions(side.ticks)),
    ],
  });
  appendText(parent, ends.title, 0, -ends.above);
  let top = ends.title.height - ends.above;
  for (const sentence of ends.status) {
    appendText(parent, sentence, 0, top, { color: muted });
    top += sentence.height;
  }
  appendText(parent, ends.label, width / 2, height + ends.ticksHeight, { anchor: "middle" });
  appendText(appendGroup(parent, -side.width, height / 2, -90), side.label, 0, 0, {
    anchor: "middle",
  });
}
