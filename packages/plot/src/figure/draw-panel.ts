import * as Plot from "@observablehq/plot";
import { type Tick, tickFont } from "../axes/axis.js";
import type { Ends, Side } from "./margins.js";
import { ink, muted } from "./palette.js";
import type { Panel } from "./panel.js";
import { appendPlot, appendText, appendUpright } from "./svg.js";

function tickOptions(ticks: Tick[]) {
  return {
    tickFormat: (_: unknown, index: number) => ticks[index].label,
    tickSize: 4,
    fontSize: tickFont.size,
    lineHeight: 1.18,
    label: null,
    color: ink,
    clip: false,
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
    clip: panel.isCut,
    x: { type: "linear", domain: x, axis: null },
    y: { type: "linear", domain: y, axis: null },
    marks: [
      panel.colors ? null : Plot.ruleY(values(side.ticks), { stroke: "#ebebeb" }),
      ...panel.marks({ width, height, x, y }),
      Plot.frame({ stroke: muted, strokeWidth: 0.8, clip: false }),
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
  appendUpright(parent, side.label, -side.width, height / 2);
}
