import type { PredictorFacts } from "conformal-core";
import { plotEvaluation, type ReportOptions, toPng, toReport, toSvg } from "conformal-plot/node";
import {
  type Cases,
  type Comparison,
  dashed,
  firstRows,
  inWords,
  type Listing,
  list,
  type Predictions,
  percent,
  provenPercent,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { comparisonListing, sizeName } from "./comparison.js";
import { extensionOf } from "./destinations.js";
import { type Figure, figuresOf } from "./figures.js";
import { readableListing } from "./readable.js";
import { allWarnings, type Facts, visitsCovered } from "./summary.js";
import type { OutputFile } from "./write.js";

/** `past` are the cases that were fitted, which are drawn behind the regions or bands. */
export function drawPredictions(
  path: string,
  results: Predictions,
  predictor: PredictorFacts,
  { Guarantee, ...facts }: Facts,
  past: Cases | undefined,
  flags: Flags,
): OutputFile {
  const {
    schema,
    levels,
    targets: { areFitted },
  } = results;
  const [{ alpha, guarantee }] = levels;
  const method = dashed(predictor.method);
  const subject = `${inWords(levels.map((level) => percent(1 - level.alpha)))} prediction ${schema.curves ? "bands" : "regions"}`;
  const title = flags.title ?? `${subject} for ${list(schema.responses, 4)}`;
  const promise = areFitted
    ? "Drawn at curves that the method has seen; the guarantee is for new ones."
    : `Proven coverage${schema.curves?.irregular ? ` of ${visitsCovered(schema)}` : ""}: ${guarantee ? `at least ${inWords(levels.map((level) => provenPercent(level.guarantee ?? 0)))}` : "none"}.`;
  const subtitle = `${flags.title === undefined ? "" : `${subject}. `}Method: ${method}. ${promise}`;
  const missRateBound = "missRateBound" in predictor ? Number(predictor.missRateBound) : undefined;
  const statement = `${Guarantee[0].toUpperCase()}${Guarantee.slice(1)}.`;
  const listing = readableListing(results, schema.responses.length > 3, Number);
  return render(path, figuresOf(results, flags, past), subtitle, listing, {
    title,
    fitted: facts,
    methods: { [method]: { alpha, guarantee, missRateBound, statement } },
    warnings: allWarnings(results),
  });
}

export function drawComparison(
  path: string,
  comparison: Comparison,
  facts: Facts,
  warnings: string[],
  flags: Flags,
): OutputFile {
  const { schema, results, scheme } = comparison;
  const title = flags.title ?? `Methods compared on ${list(schema.responses, 4)}`;
  const figure: Figure = (caption) =>
    plotEvaluation(results, { ...caption, sizeLabel: sizeName(schema) });
  return render(path, [figure], `Evaluation: ${scheme}`, comparisonListing(comparison), {
    title,
    fitted: facts,
    methods: results,
    warnings,
  });
}

/** A picture is the first figure under a caption. A report has them all, and says the rest itself. `findBy` is its table's. */
export function render(
  path: string,
  figures: Figure[],
  subtitle: string,
  listing: Listing,
  report: ReportOptions,
  findBy?: number[],
): OutputFile {
  if (extensionOf(path) !== ".html") {
    const figure = figures[0]({ title: report.title, subtitle });
    return { path, content: extensionOf(path) === ".png" ? toPng(figure) : [toSvg(figure)] };
  }
  const { columns, total } = listing;
  const rows = [...firstRows(listing, findBy ? 1_000_000 : 1000).rows()];
  const missed =
    columns.at(-1) === "missed" ? [...rows.keys()].filter((row) => rows[row].at(-1)) : [];
  const table = { columns, rows, total, missed, findBy };
  return {
    path,
    content: [toReport({ ...report, figures: figures.map((draw) => draw({})), table })],
  };
}
