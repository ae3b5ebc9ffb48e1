import * as Plot from "@observablehq/plot";
import { type Tick, tickFont } from "../axes/axis.js";
import type { Ends, Side } from "./margins.js";
import { ink, muted } from "./palette.js";
import type { Panel } from "./panel.js";
import { appendPlot, appendText, appendUpright } from "./svg.js";

const valuesOf = (ticks: Tick[]) => ticks.map((tick) => tick.value);

function tickMarks(axis: typeof Plot.axisX, ticks: Tick[]) {
  return axis(valuesOf(ticks), {
    tickFormat: (_: unknown, index: number) => ticks[index].label,
    tickSize: 4,
    fontSize: tickFont.size,
    lineHeight: 1.18,
    label: null,
    color: ink,
    clip: false,
    ...(ticks.some((tick) => tick.upright) && { tickRotate: -90 }),
  });
}

/** Draws a panel whose frame starts at the origin of `parent`. */
export function drawPanel(
  parent: Element,
  panel: Panel,
  { width, height }: { width: number; height: number },
  side: Side,
  ends: Ends,
): void {
  const frame = { width, height, x: panel.x.domain, y: panel.y.domain };
  const marks = [
    panel.colors ? null : Plot.ruleY(valuesOf(side.ticks), { stroke: "#ebebeb" }),
    ...panel.marks(frame),
    Plot.frame({ stroke: muted, strokeWidth: 0.8, clip: false }),
    tickMarks(Plot.axisX, ends.ticks),
    tickMarks(Plot.axisY, side.ticks),
  ];
  appendPlot(parent, frame, marks, panel.isCut);
  appendText(parent, ends.title, 0, -ends.above);
  let top = ends.title.height - ends.above;
  for (const sentence of ends.status) {
    appendText(parent, sentence, 0, top, { color: muted });
    top += sentence.height;
  }
  appendText(parent, ends.label, width / 2, height + ends.ticksHeight, { anchor: "middle" });
  appendUpright(parent, side.label, -side.width, height / 2);
}
