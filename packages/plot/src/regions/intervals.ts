import * as Plot from "@observablehq/plot";
import { grouped, plural } from "conformal-core/internal";
import { paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import type { Content, Note } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import { muted } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import { levelsOf } from "../input/methods.js";
import { usualPanels } from "../input/rows.js";
import { covariateNames, readCovariates } from "./covariates.js";
import { barPen, intervalMarks, missesAt } from "./interval-marks.js";
import type { RegionPlotOptions } from "./options.js";
import { type Row, reachOf, type Scene } from "./rows.js";
import { allRegions, cutOff, extentKeys, outcomeKeys } from "./status.js";

/** How many covariates get a column of panels. */
export function covariatesShown(responses: number, options: RegionPlotOptions): number {
  const room = Math.floor(usualPanels / responses);
  return Math.max(1, Math.min(covariateNames(options).length, 6, room));
}

const shadowNote =
  "A region that is no box is drawn as its shadow on each response, so a point can lie in " +
  "every interval and still be outside the region.";

function notesOn(rows: Row[], hidden: readonly string[]): Note[] {
  const all = allRegions(rows);
  const tallies = (["unbounded", "empty"] as const).map((extent) => {
    const amount = all.filter((region) => region.extent === extent).length;
    const verb = amount === 1 ? "is" : "are";
    return (
      amount > 0 && `${grouped(amount)} of ${plural(all.length, "region")} drawn ${verb} ${extent}.`
    );
  });
  const names = hidden.length <= 12 ? `: ${hidden.join(", ")}` : "";
  return [
    ...tallies,
    all.some((region) => !region.isBox && region.extent === "bounded") && shadowNote,
    hidden.length > 0 && `Not shown: ${plural(hidden.length, "more covariate")}${names}.`,
  ];
}

/** Each response against each covariate, with an interval for every row and method. */
export function intervalsView({ rows, responses, options, ranges }: Scene): Content {
  const covariates = readCovariates(rows, options, covariatesShown(responses.length, options));
  const reaches = responses.map((_, j) => rows.flatMap((row) => reachOf(row, j)));
  const shared = options.sameScale ? paddedRange(reaches.flat()) : undefined;
  const matrix = responses.map((response, j) =>
    covariates.map(
      (covariate): Panel => ({
        x: covariate.axis,
        y: numberAxis(ranges?.[j] ?? shared ?? paddedRange(reaches[j]), response),
        ...cutOff(rows, [j], ranges),
        marks: (frame) => intervalMarks(rows, j, covariate, frame),
      }),
    ),
  );
  const methods = rows[0].regions;
  const intervals = rows.length * methods.length;
  const roomy = intervals <= 12 ? 3 : intervals <= 50 ? 2 : 1;
  const across = Math.max(roomy, Math.min(4, Math.ceil(responses.length / 4)));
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
      ...levelsOf(methods[0]).flatMap(({ level, style }, depth) => {
        const pen = barPen(methods.length === 1 ? style.color : muted, Infinity, depth);
        return level ? { label: level, marks: [Plot.ruleX([0], pen)] } : [];
      }),
      ...outcomeKeys(outcomes),
      ...extentKeys(rows),
    ],
    notes: notesOn(rows, covariateNames(options).slice(covariates.length)),
  };
}
