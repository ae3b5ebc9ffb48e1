import * as Plot from "@observablehq/plot";
import { plural } from "conformal-core/internal";
import { clamp, paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content } from "../figure/figure.js";
import type { Frame, Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import {
  emptySigns,
  keys,
  missedSigns,
  observedSigns,
  predictionSigns,
  unboundedSigns,
} from "../figure/signs.js";
import { mostPanels } from "../input/results.js";
import { grouped } from "../text/numbers.js";
import { type Covariate, covariateNames, readCovariates } from "./covariates.js";
import { acceptedStretches } from "./grid.js";
import type { RegionPlotOptions } from "./options.js";
import { describeRegion, type Region, type Row, reachOf } from "./rows.js";
import { extentKeys } from "./status.js";

/** How many covariates get a column of panels. */
export function covariatesShown(responses: number, options: RegionPlotOptions): number {
  const room = Math.floor(mostPanels / responses);
  return Math.max(1, Math.min(covariateNames(options).length, 6, room));
}

/** The intervals of response `j` that make up a region. */
function piecesOf(region: Region, j: number): number[][] {
  if (region.extent === "empty") return [];
  if (region.grid?.isWhole && region.extent === "bounded" && region.lower.length === 1) {
    return acceptedStretches(region.grid);
  }
  return region.pieces ?? [[region.lower[j], region.upper[j]]];
}

/** Whether the observed value of response `j` lies outside its own interval. */
function missesAt(row: Row, region: Region, j: number): boolean {
  if (!row.observed || region.lower.length === 1 || region.extent === "empty") return region.misses;
  return row.observed[j] < region.lower[j] || row.observed[j] > region.upper[j];
}

function intervalMarks(
  rows: Row[],
  responses: readonly string[],
  j: number,
  covariate: Covariate,
  frame: Frame,
): Plot.Markish[] {
  const methods = rows[0].regions;
  const room = frame.width / (rows.length * methods.length);
  const r = clamp(room / 2.5, [1.5, 3.4]);
  const dodge = (clamp(room * 0.7, [1, 11]) * (frame.x[1] - frame.x[0])) / frame.width;
  const layers = methods.map(({ style }, m) => {
    const items = rows.map((row, k) => {
      const region = row.regions[m];
      const where = covariate.values ? `\n${covariate.axis.label}: ${covariate.values[k]}` : "";
      const x = clamp(covariate.positions[k] + (m - (methods.length - 1) / 2) * dodge, frame.x);
      const title = describeRegion(row, region, responses, [j]) + where;
      return { row, region, x, y: region.prediction[j], title };
    });
    const held = items.filter(({ region }) => region.extent !== "empty");
    const bars = held.flatMap(({ region, x, title }) =>
      piecesOf(region, j).map(([low, high]) => ({ x, low, high, title })),
    );
    const tips = (end: "low" | "high", y: number) =>
      bars.filter((bar) => !Number.isFinite(bar[end])).map(({ x, title }) => ({ x, y, title }));
    const observed = (outside: boolean) =>
      items.flatMap(({ row, region, x, title }) =>
        row.observed && missesAt(row, region, j) === outside
          ? { x, y: row.observed[j], title }
          : [],
      );
    return [
      Plot.ruleX(bars, {
        x: "x",
        y1: (bar) => clamp(bar.low, frame.y),
        y2: (bar) => clamp(bar.high, frame.y),
        title: "title",
        stroke: style.color,
        strokeWidth: clamp(room / 3, [0.8, 2]),
        strokeOpacity: room < 4 ? 0.45 : 0.85,
      }),
      [
        unboundedSigns(tips("low", frame.y[0]), "down", style.color),
        unboundedSigns(tips("high", frame.y[1]), "up", style.color),
        predictionSigns(held, style, r),
        observedSigns(observed(false), r * 0.85),
      ],
      [
        missedSigns(observed(true), Math.max(2.8, r * 1.2)),
        emptySigns(
          items.filter(({ region }) => region.extent === "empty"),
          style.color,
        ),
      ],
    ];
  });
  // All bars lie under all points, and the rare signs on top.
  return [0, 1, 2].map((depth) => layers.map((layer) => layer[depth]));
}

function notesOn(rows: Row[], hiddenCovariates: readonly string[]): string[] {
  const all = rows.flatMap((row) => row.regions);
  const notes = (["unbounded", "empty"] as const).flatMap((extent) => {
    const amount = all.filter((region) => region.extent === extent).length;
    const verb = amount === 1 ? "is" : "are";
    return amount > 0
      ? `${grouped(amount)} of ${plural(all.length, "region")} drawn ${verb} ${extent}.`
      : [];
  });
  if (all.some((region) => !region.isBox && region.extent === "bounded")) {
    notes.push(
      "An ellipsoid or grid region is drawn as the box around it, so a point can lie in every " +
        "interval and still be outside the region.",
    );
  }
  if (hiddenCovariates.length > 0) {
    const names = hiddenCovariates.length <= 12 ? `: ${hiddenCovariates.join(", ")}` : "";
    notes.push(`Not shown: ${plural(hiddenCovariates.length, "more covariate")}${names}.`);
  }
  return notes;
}

/** Each response against each covariate, with an interval for every row and method. */
export function intervalsView(
  rows: Row[],
  responses: readonly string[],
  options: RegionPlotOptions,
): Content {
  const covariates = readCovariates(rows, options, covariatesShown(responses.length, options));
  const reaches = responses.map((_, j) => rows.flatMap((row) => reachOf(row, j)));
  const shared = options.sameScale ? paddedRange(reaches.flat()) : undefined;
  const matrix = responses.map((response, j) =>
    covariates.map(
      (covariate): Panel => ({
        x: covariate.axis,
        y: numberAxis(shared ?? paddedRange(reaches[j]), response),
        marks: (frame) => intervalMarks(rows, responses, j, covariate, frame),
      }),
    ),
  );
  const methods = rows[0].regions;
  const intervals = rows.length * methods.length;
  const across = intervals <= 12 ? 3 : intervals <= 50 || responses.length > 4 ? 2 : 1;
  const wrapped = responses.length === 1 ? inRows(matrix[0], 3) : inRows(matrix.flat(), across);
  const grid = responses.length > 1 && covariates.length > 1 ? matrix : wrapped;
  const columns = grid[0].length;
  const outcomes = rows.flatMap((row) =>
    row.observed
      ? row.regions.flatMap((region) => responses.map((_, j) => missesAt(row, region, j)))
      : [],
  );
  return {
    description: "Prediction intervals",
    rows: grid,
    aspect: columns === 1 ? (grid.length === 1 ? 0.5 : 0.3) : columns === 2 ? 0.6 : 0.85,
    width:
      columns === 1 && intervals <= 12
        ? 480
        : Math.max(720, columns * (intervals > 50 ? 240 : 190)),
    keys: [
      ...methods.map(({ method, style }) => {
        const { label, marks } = keys.prediction(style, method || "Prediction and interval");
        return {
          label,
          marks: [Plot.ruleX([0], { stroke: style.color, strokeWidth: 1.5 }), marks],
        };
      }),
      ...(outcomes.includes(false) ? [keys.observed()] : []),
      ...(outcomes.includes(true) ? [keys.missed()] : []),
      ...extentKeys(rows),
    ],
    notes: notesOn(rows, covariateNames(options).slice(covariates.length)),
  };
}
