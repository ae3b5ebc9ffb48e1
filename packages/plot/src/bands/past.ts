import * as Plot from "@observablehq/plot";
import { invalidOption } from "conformal-core/internal";
import { clamp } from "../axes/axis.js";
import { checkLength, evenlyPicked, readNumbers } from "../input/lists.js";
import { gridOf, readCurves, readGrid } from "./components.js";
import type { BandPlotOptions, PlottableBand } from "./options.js";

/** The past curves of one component: each as its points `[x, y]`, in rising order. */
export interface Past {
  curves: number[][][];
  /** Whether each subject has its own times. */
  hasVisits: boolean;
  /** How many there are to pick from. */
  total: number;
}

const mostCurves = 100;
/** In one panel. More add to the size of the file, and to nothing that can be seen. */
const mostPoints = 10_000;
/** Up to this many visits in a panel each get a dot. Beyond it, only those that no line shows. */
const mostDots = 1500;

export const pastPen = { stroke: "#8c8c8c", strokeWidth: 0.6 };

/** Checks the past curves that are drawn behind one band, and sorts them by its components. */
export function readPast(band: PlottableBand, row: number, options: BandPlotOptions): Past[] {
  const { data = [], dataTimes } = options;
  if (dataTimes && !options.data)
    throw invalidOption("dataTimes needs data. Give both, or neither.");
  if (dataTimes) checkLength("dataTimes", dataTimes, data.length, "past curve");
  const size = band.prediction.length;
  const own = options.dataOf?.[row] ?? [...data.keys()];
  const picked = evenlyPicked(own, mostCurves).map(([i]) => ({
    i,
    curves: readCurves(`data[${i}]`, data[i], size),
  }));
  return band.prediction.map((_, c) => {
    const shared = gridOf(band, c, options);
    const all = picked.map(({ curves, i }) => {
      const times = dataTimes ? dataTimes[i] : shared;
      const places = readGrid(dataTimes ? `dataTimes[${i}]` : `grid[${c}]`, times, times?.length);
      const values = readNumbers(`data[${i}][${c}]`, curves[c], places.length, "point", {
        gaps: true,
      });
      return places
        .flatMap((at, t) => (at.length > 1 || Number.isNaN(values[t]) ? [] : [[at[0], values[t]]]))
        .sort((a, b) => a[0] - b[0]);
    });
    const stride = Math.ceil(all.reduce((sum, { length }) => sum + length, 0) / mostPoints);
    const thinned = all.map((curve) =>
      curve.filter((_, t) => t % stride === 0 || t === curve.length - 1),
    );
    return {
      curves: thinned.filter(({ length }) => length > 0),
      hasVisits: dataTimes !== undefined,
      total: own.length,
    };
  });
}

/** The grey lines. The more there are, the fainter each is. */
export function pastMarks({ curves, hasVisits }: Past): Plot.Markish {
  if (curves.length === 0) return null;
  const points = curves.flat();
  const opacity = clamp(2 / Math.sqrt(curves.length), [0.25, 0.9]);
  const dotted = hasVisits && curves.length > 1 && points.length <= mostDots;
  const dots = dotted ? points : curves.filter(({ length }) => length === 1).flat();
  const z = curves.flatMap((curve, i) => curve.map(() => i));
  return [
    Plot.line(points, { x: "0", y: "1", z, ...pastPen, strokeOpacity: opacity }),
    dots.length > 0 ? Plot.dot(dots, { fill: pastPen.stroke, fillOpacity: 0.6, r: 1.4 }) : null,
  ];
}
