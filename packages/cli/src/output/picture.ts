import { plotEvaluation, type ReportOptions, toPng, toReport, toSvg } from "conformal-plot/node";
import {
  accuracyOf,
  type Cases,
  type Comparison,
  dashed,
  type Fit,
  firstRows,
  headingOf,
  inWords,
  type Listing,
  list,
  type Predictions,
  percent,
  provenPercent,
  showsCovered,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { comparisonListing, sizeName } from "./comparison.js";
import { extensionOf } from "./destinations.js";
import { drawnOf, type Figure, figuresOf, opensWithChances } from "./figures.js";
import { answerOf } from "./headline.js";
import { reportListing } from "./report-listing.js";
import { allWarnings, type Facts, visitsCovered } from "./summary.js";
import type { OutputFile } from "./write.js";

/** A report of more cells would be too large to open. */
const mostCells = 5_000_000;

/** `past` are the cases that were fitted, which are drawn behind the regions or bands. */
export function drawPredictions(
  path: string,
  results: Predictions,
  fit: Fit,
  { Guarantee, ...facts }: Facts,
  past: Cases | undefined,
  flags: Flags,
  importance: ReportOptions["importance"],
): OutputFile {
  const { schema, levels, pointwise } = results;
  const { areFitted, cases } = results.targets;
  const [{ alpha, guarantee }] = levels;
  const { predictor } = fit;
  const method = dashed(predictor.method);
  const subject = `${inWords(levels.map((level) => percent(1 - level.alpha)))} prediction ${schema.curves ? "bands" : "regions"}`;
  const isChances = opensWithChances(results, flags);
  const title =
    flags.title ?? `${isChances ? "Chances" : subject} for ${list(schema.responses, 4)}`;
  const alone = pointwise ? `each ${schema.curves ? "point" : "response"} on its own` : "";
  const held = schema.curves?.irregular ? visitsCovered(schema) : alone;
  const promise = areFitted
    ? "Drawn at curves that the method has seen; the guarantee is for new ones."
    : `Proven coverage${held && ` of ${held}`}: ${guarantee ? `at least ${inWords(levels.map((level) => provenPercent(level.guarantee ?? 0)))}` : "none"}.`;
  const subtitle = `${flags.title === undefined ? "" : `${subject}. `}Method: ${method}. ${promise}`;
  const missRateBound = "missRateBound" in predictor ? Number(predictor.missRateBound) : undefined;
  const statement = `${Guarantee[0].toUpperCase()}${Guarantee.slice(1)}.`;
  const figures = figuresOf(results, flags, past);
  const hasPanels = schema.curves || isChances;
  const caption = { title, subtitle: isChances ? `Method: ${method}.` : subtitle };
  return render(path, figures, caption, () => {
    const names = drawnOf(results).map((each) => headingOf(schema, each));
    // A series is read along its steps, and its latest is the one to know.
    const featured = showsCovered(results) ? names.length - 1 : 0;
    const name = names[featured].replace(/^Any new/, "any new").replace(": ", " ");
    return {
      answer: answerOf(results, featured, name, results.kinds ? "kinds" : `${cases.noun}s`),
      cases: hasPanels ? { names, draw: (index, size) => figures[0](size, index) } : undefined,
      accuracy: accuracyOf(fit),
      importance,
      methods: { [method]: { alpha, guarantee, missRateBound, statement } },
      ...{ fitted: facts, warnings: allWarnings(results), listing: reportListing(results) },
    };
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
  return render(path, [figure], { title, subtitle: `Evaluation: ${scheme}` }, () => ({
    fitted: facts,
    methods: results,
    warnings,
    listing: comparisonListing(comparison),
  }));
}

/** A picture is the first figure under a caption. A report has them all, and says the rest itself. */
export function render(
  path: string,
  figures: Figure[],
  caption: { title: string; subtitle: string },
  reportOf: () => ReportOptions & { listing: Listing },
): OutputFile {
  if (extensionOf(path) !== ".html") {
    const figure = figures[0](caption);
    return { path, content: extensionOf(path) === ".png" ? toPng(figure) : [toSvg(figure)] };
  }
  const drawn = figures.map((draw) => draw({}));
  const { listing, ...report } = reportOf();
  const { columns, total } = listing;
  const rows = [...firstRows(listing, Math.ceil(mostCells / columns.length)).rows()];
  const cut =
    rows.length < total ? ["The table is too long for this page. --out FILE writes it all."] : [];
  const warnings = [...(report.warnings ?? []), ...cut];
  const missed =
    columns.at(-1) === "missed" ? [...rows.keys()].filter((row) => rows[row].at(-1)) : [];
  const table = { columns, rows, total, missed };
  return {
    path,
    content: [toReport({ ...report, title: caption.title, warnings, figures: drawn, table })],
  };
}
