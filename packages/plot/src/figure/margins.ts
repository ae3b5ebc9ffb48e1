import { type Axis, type Tick, tickFont } from "../axes/axis.js";
import { oneLine } from "../text/escape.js";
import { type Font, widestLine } from "../text/width.js";
import type { Panel } from "./panel.js";
import { type TextBlock, textBlock } from "./svg.js";

export const labelFont: Font = { size: 12 };
const titleFont: Font = { size: 12, bold: true };
const statusFont: Font = { size: 11 };
const tickReach = 8;
const gap = 4;
/** How far a tick label may reach past either end of the x axis. */
export const overhang = 19;

/** What stands left of a frame. */
export type Side = ReturnType<typeof measureSide>;

/** Measures a y axis of `height` pixels. It does not repeat what the one on its left says. */
export function measureSide(axis: Axis, height: number, onLeft?: Axis) {
  const sameLabel = axis.label === onLeft?.label;
  const sameTicks = sameLabel && axis.domain.every((end, k) => end === onLeft.domain[k]);
  const ticks = axis.ticks(height, "y").map((tick) => (sameTicks ? { ...tick, label: "" } : tick));
  const label = textBlock(sameLabel ? "" : axis.label, height, labelFont, 3);
  const labels = ticks.map((tick) => tick.label);
  const width = label.height + gap + widestLine(labels, tickFont) + tickReach;
  return { ticks, label, width: Math.ceil(Math.max(overhang, width)) };
}

/** What stands above and below a frame. */
export type Ends = ReturnType<typeof measureEnds>;

const labelWidth = (tick: Tick) => widestLine([tick.label], tickFont);

/** One tick gives no scale, so labels too wide for two to stand side by side are set upright. */
function bottomTicks(axis: Axis, width: number): Tick[] {
  const [low, high] = axis.domain;
  const level = axis.ticks(width, "x").filter((tick) => {
    const fromEnd = (Math.min(tick.value - low, high - tick.value) / (high - low)) * width;
    return tick.upright || labelWidth(tick) / 2 <= fromEnd + overhang;
  });
  const upright = level.length < 2 ? axis.ticks(width, "y") : [];
  if (upright.length < 2) return level;
  return upright.map(({ value, label }) => ({ value, label: oneLine(label), upright: true }));
}

/** The parts run on while they fit. Else each is shortened alone, so that none is lost. */
function titleBlock(parts: string[], width: number): TextBlock {
  const whole = textBlock(parts.join(" · "), width, titleFont, parts.length > 1 ? 4 : 3);
  if (whole.lines.length <= 3) return whole;
  const blocks = parts.map((part) => textBlock(part, width, titleFont, 2));
  const height = blocks.reduce((sum, block) => sum + block.height, 0);
  return { ...whole, lines: blocks.flatMap((block) => block.lines), height };
}

/** Measures the headings and the x axis of a panel that is `width` pixels wide. */
export function measureEnds(panel: Panel, width: number, labelled: boolean) {
  const ticks = bottomTicks(panel.x, width);
  const heights = ticks.map((t) =>
    t.upright ? labelWidth(t) + 4 : t.label.split("\n").length * 13,
  );
  const ticksHeight = Math.ceil(tickReach + Math.max(0, ...heights) + 2);
  const title = titleBlock(panel.title?.filter(Boolean) ?? [], width);
  const status = (panel.status ?? []).map((sentence) => textBlock(sentence, width, statusFont, 30));
  const label = textBlock(labelled ? panel.x.label : "", width, labelFont, 3);
  const above = status.reduce((sum, block) => sum + block.height, title.height + gap + 2);
  return { title, status, ticks, ticksHeight, label, above };
}
