import { ConformalError } from "conformal-core";
import { finiteRange, loneAxis, type Range } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content } from "../figure/figure.js";
import { cellRange } from "../figure/heat-map.js";
import type { Frame, Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import { areaSample, keys, lineSample } from "../figure/signs.js";
import { formatNumber } from "../text/numbers.js";
import type { RegionPlotOptions } from "./options.js";
import {
  border,
  curveMarks,
  heatMarks,
  level,
  onHeat,
  pValueColors,
  type Subject,
} from "./p-value-marks.js";
import type { Pair } from "./pairs.js";
import type { Row } from "./rows.js";
import { cutOff, extentKeys, statusOf } from "./status.js";

/** The p-value of every candidate: a heat map per row, method and pair, or a curve for one response. */
export function pValuesView(
  rows: Row[],
  responses: readonly string[],
  pairs: Pair[],
  options: RegionPlotOptions,
  ranges?: Range[],
): Content {
  const subjects = rows.flatMap((row) =>
    row.regions.map((region): Subject => {
      if (region.grid) return { row, region, grid: region.grid };
      throw new ConformalError(
        "invalid-option",
        'The view "p-values" needs grid regions. Call full with a grid, or choose another view.',
      );
    }),
  );
  const axis = (subject: Subject, j: number) => {
    if (ranges) return numberAxis(ranges[j], responses[j]);
    const peers = options.sameScale ? subjects : [subject];
    const cells = peers.flatMap(({ grid }) => cellRange(grid.axes[j]));
    const points = peers.flatMap(({ row, region }) => [
      region.prediction[j],
      row.observed?.[j] ?? NaN,
    ]);
    // A point off the grid widens the panel enough for its sign to fit.
    const [low, high] = finiteRange([...cells, ...points]);
    const room = points.flatMap((point) => [point - (high - low) / 25, point + (high - low) / 25]);
    const scale = numberAxis(finiteRange([...cells, ...room]), responses[j]);
    const [value, ...others] = new Set(peers.flatMap(({ grid }) => grid.axes[j]));
    return others.length > 0 ? scale : loneAxis(scale, { value, label: formatNumber(value) });
  };
  const panels = subjects.flatMap((subject): Panel[] => {
    const { row, region } = subject;
    const headings = (shown: readonly number[]) => {
      const { isCut, status } = cutOff([{ ...row, regions: [region] }], shown, ranges);
      return {
        title: [row.title, region.method],
        status: [...statusOf([region]), ...status],
        isCut,
      };
    };
    if (responses.length === 1) {
      const marks = (frame: Frame) => curveMarks(subject, responses, frame);
      return [
        { ...headings([0]), x: axis(subject, 0), y: numberAxis([0, 1.04], "p-value"), marks },
      ];
    }
    return pairs.map((pair) => ({
      ...headings(pair),
      x: axis(subject, pair[0]),
      y: axis(subject, pair[1]),
      colors: pValueColors(),
      marks: (frame) => heatMarks(subject, responses, pair, frame),
    }));
  });
  const alphas = [...new Set(subjects.map(({ grid }) => formatNumber(grid.alpha)))].join(" or ");
  const { style } = subjects[0].region;
  const observed = subjects.filter(({ row }) => row.observed);
  return {
    description: "P-values of full conformal prediction",
    rows: inRows(panels, 3),
    aspect: responses.length === 1 ? 0.7 : 1,
    width: panels.length === 1 ? 500 : panels.length === 2 ? 720 : 800,
    keys: [
      ...(responses.length === 1
        ? [
            { label: "Region", marks: [areaSample(style.color)] },
            { label: `α = ${alphas}`, marks: [lineSample(level)] },
            keys.prediction(style),
          ]
        : [
            { label: `Region: p-value above ${alphas}`, marks: [lineSample(border)] },
            keys.prediction(onHeat),
          ]),
      ...(observed.some(({ region }) => !region.misses) ? [keys.observed()] : []),
      ...(observed.some(({ region }) => region.misses) ? [keys.missed()] : []),
      ...extentKeys(rows),
    ],
    notes:
      responses.length > 2 ? ["A colour is the highest p-value over the other responses."] : [],
  };
}
