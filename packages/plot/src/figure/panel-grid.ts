import { type Axis, clamp } from "../axes/axis.js";
import { colorBarWidth, drawColorBar } from "./color-bar.js";
import { drawPanel } from "./draw-panel.js";
import { measureEnds, measureSide, overhang } from "./margins.js";
import type { Panel } from "./panel.js";
import { appendGroup } from "./svg.js";

/** Panels in rows, and the shape that each should have. */
export interface PanelGrid {
  rows: Panel[][];
  /** Height over width. */
  aspect: number;
  /** A height in pixels that suits the content at any width. */
  height?: number;
}

const leastFrameWidth = 120;
const leastHeight = 60;
const usualHeights = [120, 380] as const;
const rowGap = 12;
/** A grid with more rows than this repeats its x labels, since the last row is far away. */
const rowsInView = 4;

/** Cuts a list of panels into the rows of a compact grid. */
export function inRows(panels: Panel[], mostColumns: number): Panel[][] {
  const rowCount = Math.ceil(panels.length / mostColumns);
  const columns = Math.ceil(panels.length / rowCount);
  return Array.from({ length: rowCount }, (_, row) =>
    panels.slice(row * columns, (row + 1) * columns),
  );
}

/** The same panels, with every axis of numbers labelled in the manner of the others. */
export function shareNumberFormat(rows: Panel[][]): Panel[][] {
  const axes = rows.flat().flatMap(({ x, y }) => [x, y]);
  const shared = (axis: Axis) => axis.among?.(axes) ?? axis;
  return rows.map((row) => row.map((each) => ({ ...each, x: shared(each.x), y: shared(each.y) })));
}

/** The room beside the frames depends on their height, through the ticks and the wrapped labels. */
function measureColumns(rows: Panel[][], height: number) {
  const sides = rows.map((row) =>
    row.map(({ y }, column) => measureSide(y, height, row[column - 1]?.y)),
  );
  const bars = rows.map(([{ colors }]) => colors && measureSide(colors.axis, height));
  const lefts = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, column) =>
    Math.max(...sides.map((row) => row[column]?.width ?? 0)),
  );
  const barRoom = Math.max(0, ...bars.map((bar) => (bar ? colorBarWidth(bar) : 0)));
  return { sides, bars, lefts, taken: lefts.reduce((sum, left) => sum + left + overhang, barRoom) };
}

/** Breaks the rows until their frames are wide enough to read in `width`, or stand one in each. */
export function reflow(rows: Panel[][], width: number): Panel[][] {
  for (let columns = Math.max(...rows.map((row) => row.length)); ; columns--) {
    const broken = rows.flatMap((row) => inRows(row, columns));
    const { lefts, taken } = measureColumns(broken, 200);
    if (columns === 1 || taken + lefts.length * leastFrameWidth <= width) return broken;
  }
}

/** Draws aligned frames of one size, and returns the room used: more than `width` if it is short. */
export function drawPanelGrid(
  parent: Element,
  { rows, aspect, height: own }: PanelGrid,
  width: number,
  askedAspect?: number,
): { width: number; height: number } {
  const frameWidth = ({ lefts, taken }: ReturnType<typeof measureColumns>) =>
    Math.max(leastFrameWidth, Math.floor((width - taken) / lefts.length));
  const ideal = frameWidth(measureColumns(rows, 200)) * (askedAspect ?? aspect);
  const height = Math.round(
    askedAspect ? Math.max(leastHeight, ideal) : (own ?? clamp(ideal, usualHeights)),
  );
  const columns = measureColumns(rows, height);
  const frame = { width: frameWidth(columns), height };

  let top = 0;
  for (const [r, row] of rows.entries()) {
    const labelsFollow =
      rows.length <= rowsInView &&
      row.every((panel, column) => panel.x.label === rows[r + 1]?.[column]?.x.label);
    const ends = row.map((panel) => measureEnds(panel, frame.width, !labelsFollow));
    const above = Math.max(...ends.map((end) => end.above));
    const ticksHeight = Math.max(...ends.map((end) => end.ticksHeight));
    top += above;
    let left = 0;
    for (const [column, panel] of row.entries()) {
      left += columns.lefts[column];
      const aligned = { ...ends[column], above, ticksHeight };
      drawPanel(appendGroup(parent, left, top), panel, frame, columns.sides[r][column], aligned);
      left += frame.width + overhang;
    }
    const [bar, { colors }] = [columns.bars[r], row[0]];
    if (bar && colors) drawColorBar(appendGroup(parent, left, top), colors, height, bar);
    top += height + ticksHeight + Math.max(...ends.map((end) => end.label.height)) + rowGap;
  }
  const used = columns.taken + columns.lefts.length * frame.width;
  return { width: Math.max(width, used), height: top - rowGap };
}
