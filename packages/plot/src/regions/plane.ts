import * as Plot from "@observablehq/plot";
import { plural } from "conformal-core/internal";
import { paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content } from "../figure/figure.js";
import { faint } from "../figure/palette.js";
import type { Frame, Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import {
  areaSample,
  emptySigns,
  keys,
  missedSigns,
  observedSigns,
  predictionSigns,
} from "../figure/signs.js";
import { readNumbers } from "../input/lists.js";
import { formatNumber, grouped } from "../text/numbers.js";
import type { RegionPlotOptions } from "./options.js";
import type { Pair } from "./pairs.js";
import { describeRegion, type Region, type Row, reachOf } from "./rows.js";
import { openSides, regionShape } from "./shapes.js";
import { extentKeys, statusOf } from "./status.js";

const mostDataPoints = 1000;
const dataDots = { fill: faint, r: 1.7 };

const allMiss = (regions: readonly Region[]) => regions.every((region) => region.misses);

/** The observation of a row: a cross if every one of the regions misses it. */
export function observedMark(
  { observed }: Row,
  regions: readonly Region[],
  responses: readonly string[],
  [i, j]: Pair,
): Plot.Markish {
  if (!observed) return null;
  const lines = [i, j].map((k) => `${responses[k]}: ${formatNumber(observed[k])}`);
  const spots = [{ x: observed[i], y: observed[j], title: ["Observed", ...lines].join("\n") }];
  return allMiss(regions) ? missedSigns(spots, 4.8) : observedSigns(spots, 3.8);
}

function planeMarks(
  row: Row,
  responses: readonly string[],
  pair: Pair,
  frame: Frame,
  data: number[][],
) {
  const [i, j] = pair;
  const methods = row.regions.length;
  const layers = row.regions.map((region, m) => {
    const title = describeRegion(row, region, responses, pair);
    const spots = [{ x: region.prediction[i], y: region.prediction[j], title }];
    return {
      ...regionShape(region, pair, frame, Math.min(0.18, 0.26 / methods), title),
      arrows: openSides(region, pair, frame, (m + 1) / (methods + 1)),
      center:
        region.extent === "empty"
          ? emptySigns(spots, region.style.color)
          : predictionSigns(spots, region.style, 3.6),
    };
  });
  return [
    data.length > 0 ? Plot.dot(data, { x: (y) => y[i], y: (y) => y[j], ...dataDots }) : null,
    layers.map(({ area }) => area),
    layers.map(({ edge, arrows }) => [edge, arrows]),
    layers.map(({ center }) => center),
    observedMark(row, row.regions, responses, pair),
  ];
}

/** A panel per row and pair of responses, with the regions of all methods laid over one another. */
export function planeView(
  rows: Row[],
  responses: readonly string[],
  pairs: Pair[],
  options: RegionPlotOptions,
): Content {
  const past = options.data ?? [];
  const stride = Math.ceil(past.length / mostDataPoints);
  const data = past.flatMap((y, k) =>
    k % stride === 0 ? [readNumbers(`data[${k}]`, y, responses.length, "response")] : [],
  );
  const axis = (row: Row, j: number) => {
    const reach = (options.sameScale ? rows : [row]).flatMap((each) => reachOf(each, j));
    return numberAxis(paddedRange([...reach, ...data.map((y) => y[j])]), responses[j]);
  };
  const panels = rows.flatMap((row) =>
    pairs.map(
      (pair): Panel => ({
        title: [row.title],
        status: statusOf(row.regions),
        x: axis(row, pair[0]),
        y: axis(row, pair[1]),
        marks: (frame) => planeMarks(row, responses, pair, frame, data),
      }),
    ),
  );
  const methods = rows[0].regions;
  const observed = rows.filter((row) => row.observed);
  return {
    description: "Prediction regions",
    rows: inRows(panels, 3),
    aspect: 0.9,
    width: panels.length === 1 ? 500 : 720,
    keys: [
      ...methods.map(({ method, style }) => ({
        label: method || "Region and prediction",
        marks: [areaSample(style.color, style.dash), keys.prediction(style).marks],
      })),
      ...(observed.some((row) => !allMiss(row.regions)) ? [keys.observed()] : []),
      ...(observed.some((row) => allMiss(row.regions)) ? [keys.missed()] : []),
      ...(data.length > 0 ? [{ label: "Data", marks: [Plot.dot([[0, 0]], dataDots)] }] : []),
      ...extentKeys(rows),
    ],
    notes:
      stride > 1
        ? [
            `Showing ${grouped(data.length)} of ${plural(past.length, "data point")}, evenly picked.`,
          ]
        : [],
  };
}
