import * as Plot from "@observablehq/plot";
import { clamp } from "../axes/axis.js";
import type { Frame } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { levelsOf } from "../input/methods.js";
import type { Covariate } from "./covariates.js";
import { acceptedStretches } from "./grid.js";
import type { Region } from "./region.js";
import { describeRegion, type Row } from "./rows.js";
import { cutsOf } from "./status.js";

/** A region at its place along the panel, with its hover text. */
interface Placed {
  region: Region;
  x: number;
  title: string;
}

/** The intervals of response `j` that make up a region. */
function piecesOf(region: Region, j: number): number[][] {
  if (region.extent === "empty") return [];
  const whole = [region.lower[j], region.upper[j]] as const;
  if (region.grid?.isWhole && region.extent === "bounded" && region.lower.length === 1) {
    return acceptedStretches(region.grid).map((ends) => ends.map((end) => clamp(end, whole)));
  }
  return region.pieces?.[j] ?? [[...whole]];
}

/** Whether the observed value of response `j` lies outside its own interval. */
export function missesAt(row: Row, region: Region, j: number): boolean {
  if (!row.observed || region.lower.length === 1 || region.extent === "empty") return region.misses;
  const y = row.observed[j];
  return !piecesOf(region, j).some(([low, high]) => y >= low && y <= high);
}

/** How a bar is drawn where each has `room` pixels. It thickens with its `depth` among the levels. */
export function barPen(stroke: string, room: number, depth: number) {
  const strokeWidth = clamp(room / 3, [0.8, 2]) + depth * clamp(room / 5, [0.4, 2.5]);
  return { stroke, strokeWidth, strokeOpacity: room < 4 ? 0.45 : 0.85 };
}

/** The bars of one method at one level, and the signs at their ends. */
function barMarks(placed: Placed[], j: number, frame: Frame, room: number, depth: number) {
  const { color } = placed[0].region.style;
  const bars = placed.flatMap(({ region, x, title }) =>
    piecesOf(region, j).map(([low, high]) => ({ extent: region.extent, x, low, high, title })),
  );
  const tips = (end: "low" | "high", y: number) =>
    bars
      .filter((bar) => bar.extent === "unbounded" && !Number.isFinite(bar[end]))
      .map(({ x, title }) => ({ x, y, title }));
  // A one-sided interval has a crossbar at its one bound, and no sign where it leaves the frame.
  const reach = (clamp(room / 2, [1.5, 6]) * (frame.x[1] - frame.x[0])) / frame.width;
  const bounds = bars
    .filter(({ extent, low, high }) => extent === "one-sided" && high - low === Infinity)
    .map(({ x, low, high }) => ({ x1: x - reach, x2: x + reach, y: low > -Infinity ? low : high }));
  const crossbar = { x1: "x1", x2: "x2", y: "y", stroke: color, strokeWidth: 2 };
  return [
    Plot.ruleX(bars, {
      x: "x",
      y1: (bar) => clamp(bar.low, frame.y),
      y2: (bar) => clamp(bar.high, frame.y),
      title: "title",
      ...barPen(color, room, depth),
    }),
    bounds.length > 0 ? Plot.ruleY(bounds, crossbar) : null,
    signs.unbounded(tips("low", frame.y[0]), "down", color),
    signs.unbounded(tips("high", frame.y[1]), "up", color),
  ];
}

/** The intervals of response `j` for every row, method and level, along one covariate. */
export function intervalMarks(rows: Row[], j: number, covariate: Covariate, frame: Frame) {
  const methods = rows[0].regions;
  const room = frame.width / (rows.length * methods.length);
  const r = clamp(room / 2.5, [1.5, 3.4]);
  const dodge = (clamp(room * 0.7, [1, 11]) * (frame.x[1] - frame.x[0])) / frame.width;
  const layers = methods.map((first, m) => {
    const levels = levelsOf(first).map((_, depth) =>
      rows.map((row, k) => {
        const region = levelsOf(row.regions[m])[depth];
        const where = covariate.values ? `\n${covariate.axis.label}: ${covariate.values[k]}` : "";
        const x = clamp(covariate.positions[k] + (m - (methods.length - 1) / 2) * dodge, frame.x);
        const title = describeRegion(row, region, [j]) + where;
        return { row, region, x, y: region.prediction[j], title };
      }),
    );
    const [items] = levels;
    const centers = (isEmpty: boolean) =>
      items.filter(({ region }) => (region.extent === "empty") === isEmpty);
    const observed = (outside: boolean) =>
      items.flatMap(({ row, region, x, title }) =>
        row.observed && missesAt(row, region, j) === outside
          ? { x, y: row.observed[j], title }
          : [],
      );
    return [
      levels.map((placed, depth) => barMarks(placed, j, frame, room, depth)),
      [signs.prediction(centers(false), first.style, r), signs.observed(observed(false), r * 0.85)],
      [
        signs.missed(observed(true), Math.max(2.8, r * 1.2)),
        signs.empty(centers(true), first.style.color),
      ],
    ];
  });
  // All bars lie under all points, and the rare signs on top.
  const stacked = [0, 1, 2].map((height) => layers.map((layer) => layer[height]));
  return [signs.limits(cutsOf(rows, j), "y"), ...stacked];
}
