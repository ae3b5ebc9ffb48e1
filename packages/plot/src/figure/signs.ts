import * as Plot from "@observablehq/plot";
import type { Range } from "../axes/axis.js";
import { formatNumber } from "../text/numbers.js";
import { ink, missColor, muted, type Style } from "./palette.js";
import type { Frame } from "./panel.js";

/** A place in a panel, and what hovering over it says. */
export interface Spot {
  x: number;
  y: number;
  title?: string;
}

/** A dot at each spot, with its hover text. */
export function dots(spots: readonly Spot[], options: Plot.DotOptions): Plot.Markish {
  const title = spots.some((spot) => spot.title) ? "title" : undefined;
  return spots.length === 0 ? null : Plot.dot(spots, { x: "x", y: "y", title, ...options });
}

/** The spots without those that all but coincide with an earlier one, which would only add bulk. */
export function distinct<Each extends Spot>(spots: readonly Each[], frame: Frame): Each[] {
  const step = (value: number, [low, high]: Range, pixels: number) =>
    Math.floor((((value - low) / (high - low)) * pixels) / 3);
  const taken = new Set<string>();
  return spots.filter(({ x, y }) => {
    const cell = `${step(x, frame.x, frame.width)},${step(y, frame.y, frame.height)}`;
    return !taken.has(cell) && taken.add(cell);
  });
}

/** Point predictions. */
export function prediction(spots: readonly Spot[], style: Style, r = 3.2): Plot.Markish {
  const rim = { stroke: "#ffffff", strokeWidth: r / 4 };
  return dots(spots, { symbol: style.symbol, fill: style.color, r, ...rim });
}

/** Observations that their region holds. */
export function observed(spots: readonly Spot[], r = 3.2): Plot.Markish {
  return dots(spots, { fill: "#ffffff", stroke: ink, strokeWidth: r / 2.4, r });
}

/** Observations that their region misses. A white rim keeps them visible on any colour. */
export function missed(spots: readonly Spot[], r = 4): Plot.Markish {
  return [
    dots(spots, { symbol: "times", stroke: "#ffffff", strokeWidth: r * 0.9, r: r * 1.1 }),
    dots(spots, { symbol: "times", stroke: missColor, strokeWidth: r * 0.45, r }),
  ];
}

const slashedCircle = {
  draw(path: CanvasPath, area: number) {
    const r = Math.sqrt(area / Math.PI);
    path.moveTo(r, 0);
    path.arc(0, 0, r, 0, 2 * Math.PI);
    path.moveTo(-r * 1.2, r * 1.2);
    path.lineTo(r * 1.2, -r * 1.2);
  },
};

/** The sign ∅, at the prediction of an empty region. */
export function empty(spots: readonly Spot[], color: string): Plot.Markish {
  return dots(spots, { symbol: slashedCircle, fill: "#ffffff", stroke: color, r: 4.5 });
}

const arrowheads = {
  up: { rotate: 0, dy: 5 },
  right: { rotate: 90, dx: -5 },
  down: { rotate: 180, dy: -5 },
  left: { rotate: 270, dx: 5 },
};

/** Arrowheads with their tips at spots on the frame, where a region goes on without end. */
export function unbounded(
  spots: readonly Spot[],
  direction: keyof typeof arrowheads,
  color: string,
): Plot.Markish {
  return dots(spots, { symbol: "triangle", fill: color, r: 3.2, ...arrowheads[direction] });
}

export const limitPen = { stroke: muted, strokeWidth: 1.8, strokeDasharray: "1.8 2.2" };

/** Lines across a panel at the limits that cut its regions, which lie on the given axis. */
export function limits(values: readonly number[], axis: "x" | "y"): Plot.Markish {
  const rule = axis === "x" ? Plot.ruleX : Plot.ruleY;
  const title = (limit: number) => `Limit: ${formatNumber(limit)}`;
  return values.length === 0 ? null : rule([...new Set(values)], { ...limitPen, title });
}
