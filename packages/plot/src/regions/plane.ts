import * as Plot from "@observablehq/plot";
import { paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import { faint, muted } from "../figure/palette.js";
import type { Frame } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import * as signs from "../figure/signs.js";
import { evenlyPicked, readNumbers } from "../input/lists.js";
import { levelsOf } from "../input/methods.js";
import { pickedNote } from "../input/rows.js";
import { formatNumber } from "../text/numbers.js";
import type { Pair } from "./pairs.js";
import type { Region } from "./region.js";
import { describeRegion, type Row, reachOf, type Scene } from "./rows.js";
import { openSides, regionShape } from "./shapes.js";
import { allRegions, cutsOf, extentKeys, outcomeKeys, rowStatus } from "./status.js";

const mostDataPoints = 1000;
const sectionNote =
  "A region that is no longer an ellipsoid is drawn as the box around it, with its section " +
  "through the prediction inside.";
const partsNote = "A part of a union that is no longer an ellipsoid is drawn as the box around it.";
const dataDots = { fill: faint, r: 1.7 };

const opacityAmong = (methods: number) => Math.min(0.18, 0.26 / methods);
const allMiss = (regions: readonly Region[]) => regions.every((region) => region.misses);

/** The observation of a row: a cross if every one of the regions misses it. */
export function observedMark({ observed, regions, responses }: Row, [i, j]: Pair): Plot.Markish {
  if (!observed) return null;
  const lines = [i, j].map((k) => `${responses[k]}: ${formatNumber(observed[k])}`);
  const spots = [{ x: observed[i], y: observed[j], title: ["Observed", ...lines].join("\n") }];
  return allMiss(regions) ? signs.missed(spots, 4.8) : signs.observed(spots, 3.8);
}

function planeMarks(row: Row, pair: Pair, frame: Frame, data: number[][]) {
  const [i, j] = pair;
  const methods = row.regions.length;
  const titleOf = (region: Region) => describeRegion(row, region, pair);
  const shapes = row.regions
    .flatMap(levelsOf)
    .map((region) => regionShape(region, pair, frame, opacityAmong(methods), titleOf(region)));
  const centers = row.regions.map((region) => {
    const spots = [{ x: region.prediction[i], y: region.prediction[j], title: titleOf(region) }];
    return region.extent === "empty"
      ? signs.empty(spots, region.style.color)
      : signs.prediction(spots, region.style, 3.6);
  });
  return [
    data.length > 0 ? Plot.dot(data, { x: (y) => y[i], y: (y) => y[j], ...dataDots }) : null,
    shapes.map(({ area }) => area),
    [signs.limits(cutsOf([row], i), "x"), signs.limits(cutsOf([row], j), "y")],
    shapes.map(({ edge }) => edge),
    row.regions.map((region, m) => openSides(region, pair, frame, (m + 1) / (methods + 1))),
    centers,
    observedMark(row, pair),
  ];
}

/** A panel per row and pair of responses, with the regions of all methods laid over one another. */
export function planeView({ rows, responses, pairs, options, ranges }: Scene): Content {
  const past = options.data ?? [];
  const data = evenlyPicked(past, mostDataPoints).map(([y, k]) =>
    readNumbers(`data[${k}]`, y, responses.length, "response"),
  );
  const axis = (row: Row, j: number) => {
    const reach = (options.sameScale ? rows : [row]).flatMap((each) => reachOf(each, j));
    const range = ranges?.[j] ?? paddedRange([...reach, ...data.map((y) => y[j])]);
    return numberAxis(range, responses[j]);
  };
  const panels = rows.flatMap((row) =>
    pairs.map((pair) => ({
      title: [row.title],
      x: axis(row, pair[0]),
      y: axis(row, pair[1]),
      ...rowStatus(row, pair, ranges),
      marks: (frame: Frame) => planeMarks(row, pair, frame, data),
    })),
  );
  const methods = rows[0].regions;
  const levels = levelsOf(methods[0]).flatMap(({ level }) => level || []);
  const shade = methods.length === 1 ? methods[0].style.color : muted;
  const shadows = responses.length > 2 ? allRegions(rows) : [];
  const outcomes = rows.filter((row) => row.observed).map((row) => allMiss(row.regions));
  return {
    description: "Prediction regions",
    rows: inRows(panels, 3),
    aspect: 0.9,
    width: panels.length === 1 ? 500 : 720,
    keys: [
      ...methods.map(({ method, style, level }) => {
        const sign = keys.prediction(style);
        const area = keys.area(method || "Region and prediction", style.color, 0.2, style.dash);
        return level && !method ? sign : { ...area, marks: [area.marks, sign.marks] };
      }),
      ...levels.map((level, k) => keys.nested(level, shade, opacityAmong(methods.length), k)),
      ...outcomeKeys(outcomes),
      data.length > 0 && { label: "Data", marks: [Plot.dot([[0, 0]], dataDots)] },
      ...extentKeys(rows),
    ],
    notes: [
      shadows.some(({ contains }) => contains) && sectionNote,
      shadows.some(({ parts }) => parts?.some(({ shape }) => !shape)) && partsNote,
      pickedNote(data.length, past.length, "data point"),
    ],
  };
}
