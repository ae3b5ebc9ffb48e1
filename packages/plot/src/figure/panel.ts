import * as Plot from "@observablehq/plot";
import { type Axis, type Range, type Tick, tickFont } from "../axes/axis.js";
import { type Font, widestLine } from "../text/width.js";
import type { ColorScale } from "./color-scale.js";
import { ink, muted } from "./palette.js";
import { appendGroup, appendPlot, appendText, type TextBlock, textBlock } from "./svg.js";

/** The area inside a panel's axes, in pixels and in the data's units. */
export interface Frame {
  width: number;
  height: number;
  x: Range;
  y: Range;
}

/** One pair of axes and what is drawn on them. */
export interface Panel {
  title?: string;
  /** What the marks alone could hide, such as that a region is empty. */
  status?: string[];
  x: Axis;
  y: Axis;
  /** The scale of a heat map. It is drawn once, at the end of the panel's row. */
  colors?: ColorScale;
  marks(frame: Frame): Plot.Markish[];
}

export const labelFont: Font = { size: 12 };
const titleFont: Font = { size: 12, bold: true };
const statusFont: Font = { size: 11 };
const tickReach = 8;
const gap = 4;
/** How far a tick label may reach past either end of the x axis. */
export const overhang = 19;

/** What stands left of a frame. */
export interface Side {
  ticks: Tick[];
  label: TextBlock;
  width: number;
}

/** Measures a y axis of `height` pixels. It does not repeat what the one on its left says. */
export function measureSide(axis: Axis, height: number, onLeft?: Axis): Side {
  const sameLabel = axis.label === onLeft?.label;
  const sameTicks = sameLabel && axis.domain.every((end, k) => end === onLeft.domain[k]);
  const ticks = axis.ticks(height, "y").map((tick) => (sameTicks ? { ...tick, label: "" } : tick));
  const label = textBlock(sameLabel ? "" : axis.label, height, labelFont, 3);
  const labels = ticks.map((tick) => tick.label);
  const width = label.height + gap + widestLine(labels, tickFont) + tickReach;
  return { ticks, label, width: Math.ceil(Math.max(overhang, width)) };
}

/** What stands above and below a frame. */
export interface Ends {
  title: TextBlock;
  status: TextBlock[];
  ticks: Tick[];
  ticksHeight: number;
  label: TextBlock;
  above: number;
}

/** Measures the headings and the x axis of a panel that is `width` pixels wide. */
export function measureEnds(panel: Panel, width: number, labelled: boolean): Ends {
  const [low, high] = panel.x.domain;
  const labelWidth = (tick: Tick) => widestLine([tick.label], tickFont);
  const ticks = panel.x.ticks(width, "x").filter((tick) => {
    const fromEnd = (Math.min(tick.value - low, high - tick.value) / (high - low)) * width;
    return tick.upright || labelWidth(tick) / 2 <= fromEnd + overhang;
  });
  const heights = ticks.map((t) =>
    t.upright ? labelWidth(t) + 4 : t.label.split("\n").length * 13,
  );
  const ticksHeight = Math.ceil(tickReach + Math.max(0, ...heights) + 2);
  const title = textBlock(panel.title ?? "", width, titleFont, 3);
  const status = (panel.status ?? []).map((sentence) => textBlock(sentence, width, statusFont, 30));
  const label = textBlock(labelled ? panel.x.label : "", width, labelFont, 3);
  const above = status.reduce((sum, block) => sum + block.height, title.height + gap + 2);
  return { title, status, ticks, ticksHeight, label, above };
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
