// Figures whose labels have the least room.
import { plotBands, plotEvaluation, plotRegions } from "../src/node.js";
import { band, box, empty, evaluated, grid, lattice, longName, times } from "./samples.js";

const wavy = (rows, size, center = 0) =>
  times(rows, (k) =>
    box(
      times(size, (j) => center + 3 * Math.sin(k * (j + 1))),
      1,
    ),
  );
const named = (count, make) => Object.fromEntries(times(count, (m) => [longName(m), make(m)]));
const headings = { title: longName(0).toUpperCase(), subtitle: longName(1).repeat(3) };

export const crowdedFigures = {
  "14 responses and 200 rows": () =>
    plotRegions(wavy(200, 14), { responses: times(14, longName), ids: times(200, longName) }),
  "long covariates of every type": () =>
    plotRegions(wavy(30, 2, 1e6), {
      ...headings,
      x: times(30, (k) => [
        1.7e9 + k,
        longName(k % 3),
        new Date(1e12 + k * 1e9),
        k * 1e-7,
        `c${k}`,
      ]),
      covariates: times(5, longName),
    }),
  "eight methods in a narrow plane": () =>
    plotRegions(
      named(8, (m) =>
        times(2, () => (m % 3 ? box([m, 1e9], [m % 2 ? Infinity : 1, 1e8]) : empty([0, 1e9]))),
      ),
      { ...headings, width: 240, ids: times(2, longName), observed: [[0, 0], null] },
    ),
  "heat maps": () =>
    plotRegions(
      times(5, () => grid([0, 0], { reach: 123_456, radius: 1e5 })),
      {
        responses: [
          "Содержание растворённого кислорода в воде, мг/л",
          "Συγκέντρωση διαλυμένου οξυγόνου",
        ],
      },
    ),
  "bands on a date axis": () =>
    plotBands(
      named(3, () => [
        band(
          times(90, (t) => new Date(1e12 + t * 1e7)),
          (t) => (t < 9 ? Infinity : 1e-6),
        ),
      ]),
      { yLabels: [longName(0)], xLabel: longName(1), titles: [longName(2)] },
    ),
  surfaces: () =>
    plotBands([band(lattice(6), (t) => 1e5 * t)], {
      yLabels: [longName(0)],
      surfaceLabels: times(2, longName),
    }),
  "an evaluation": () =>
    plotEvaluation(
      named(9, (m) => evaluated(0.9, m > 6 ? Infinity : 1e7 * m)),
      headings,
    ),
};
