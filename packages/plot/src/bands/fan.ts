import * as Plot from "@observablehq/plot";
import { invalidData, percent } from "conformal-core/internal";
import { clamp, type Range } from "../axes/axis.js";
import type { Note } from "../figure/figure.js";
import { type Key, keys } from "../figure/legend.js";
import type { Frame } from "../figure/panel.js";
import { readNumbers } from "../input/lists.js";
import type { PlottableBand } from "./options.js";

/** The stretch between two quantiles of a curve. The middle one of an odd number is a line. */
export interface Blade {
  label: string;
  isLine: boolean;
  points: { at: number[]; lower: number; upper: number }[];
}

// Not the band's colour, since the band promises something else.
const color = "#5b2a86";
const opacity = 0.24;
const linePen = { stroke: color, strokeWidth: 1.2, strokeDasharray: "4 2" };

/** Pairs the quantiles of component `c` from the outside in. */
export function readFan(path: string, band: PlottableBand, c: number, places: number[][]): Blade[] {
  const curves = Object.entries(band.quantiles ?? {})
    .map(([p, values]) => {
      const name = `${path}.quantiles["${p}"]`;
      if (!(+p > 0 && +p < 1)) {
        throw invalidData(`${name} is no quantile. Name each by a number between 0 and 1.`);
      }
      return {
        p: +p,
        y: readNumbers(`${name}[${c}]`, values?.[c], places.length, "point", { infinite: true }),
      };
    })
    .sort((a, b) => a.p - b.p);
  return curves.slice(0, Math.ceil(curves.length / 2)).map((low, k) => {
    const high = curves[curves.length - 1 - k];
    const isLine = low === high;
    const line = low.p === 0.5 ? "Median" : `${percent(low.p)} quantile`;
    return {
      label: isLine ? line : `Quantiles ${percent(low.p)} to ${percent(high.p)}`,
      isLine,
      points: places
        .map((at, t) => ({ at, lower: low.y[t], upper: high.y[t] }))
        .sort((a, b) => a.at[0] - b.at[0]),
    };
  });
}

/** The fan over `span` of the x axis. An infinite quantile runs to the frame. */
export function fanMarks(fan: Blade[], span: Range, frame: Frame): Plot.Markish {
  return fan.map(({ isLine, points }) => {
    const drawn = points.length === 1 ? span.map((x) => ({ ...points[0], at: [x] })) : points;
    const x = drawn.map(({ at }) => at[0]);
    if (isLine) return Plot.line(drawn, { x, y: "lower", ...linePen });
    const [y1, y2] = (["lower", "upper"] as const).map((end) =>
      drawn.map((point) => clamp(point[end], frame.y)),
    );
    return Plot.areaY(drawn, { x, y1, y2, fill: color, fillOpacity: opacity });
  });
}

export function fanKeys(fan: Blade[]): Key[] {
  return fan.map(({ label, isLine }, depth) =>
    isLine ? keys.line(label, linePen) : keys.nested(label, color, opacity, depth),
  );
}

export const endsOfFan = (fan: Blade[]) =>
  fan.flatMap(({ points }) => points.flatMap(({ lower, upper }) => [lower, upper]));

/** What a reader must know of the fans of some curves, whose places are called `noun`. */
export function fanNotes(curves: { fan: Blade[] }[], noun: "point" | "step"): Note[] {
  const ends = curves.flatMap(({ fan }) => endsOfFan(fan));
  const whole = noun === "step" ? "path" : "curve";
  return [
    ends.length > 0 &&
      `The quantiles are for each ${noun} on its own, so a whole ${whole} leaves them more often.`,
    !ends.every(Number.isFinite) && "Some are infinite, for want of data.",
  ];
}
