import {
  type PlottableBand,
  type PlottableRegion,
  plotBands,
  plotEvaluation,
  plotRegions,
  type RegionPlotOptions,
  type ReportOptions,
  toPng,
  toReport,
  toSvg,
} from "conformal-plot/node";
import type { Comparison } from "../analysis/comparison.js";
import type { Forecast } from "../analysis/forecast.js";
import { nameOfCall } from "../analysis/methods.js";
import type { Outcome } from "../cases/cases.js";
import { originalValues } from "../cases/indicators.js";
import { percent, provenPercent } from "../wording.js";
import { comparisonListing, sizeName } from "./comparison-output.js";
import { extensionOf } from "./destinations.js";
import { exactCells, forecastListing } from "./forecast-output.js";
import type { Listing, Value } from "./listing.js";
import type { Facts } from "./summary.js";
import type { OutputFile } from "./write.js";

/** A picture shows the first of its figures, and a report all of them. */
type Figure = () => SVGSVGElement;

/** `past` are the responses that were fitted, drawn behind regions in the plane. */
export function drawForecast(
  path: string,
  forecast: Forecast,
  facts: Facts,
  past?: readonly Outcome[],
): OutputFile {
  const { layout, predictor, warnings, areFitted } = forecast;
  const { alpha, guarantee } = predictor;
  const method = nameOfCall(predictor.method);
  const title = `${percent(1 - alpha)} prediction ${layout.curves ? "bands" : "regions"}`;
  const promise = areFitted
    ? "Drawn at curves that the method has seen; the guarantee is for new ones."
    : `Proven coverage: ${guarantee ? `at least ${provenPercent(guarantee)}` : "none"}.`;
  const caption = { title, subtitle: `Method: ${method}. ${promise}`, ids: labelsOf(forecast) };
  const figures = layout.curves
    ? [() => bandFigure(forecast, caption)]
    : regionFigures(forecast, caption, past);
  const missRateBound = "missRateBound" in predictor ? Number(predictor.missRateBound) : undefined;
  return render(path, figures, forecastListing(forecast, "report", exactCells), {
    title: `${title} for ${layout.responses.join(", ")}`,
    fitted: facts,
    methods: { [method]: { alpha, guarantee, missRateBound } },
    warnings,
  });
}

/** A bare number over a panel says little, so it comes with what it counts. */
function labelsOf({ layout, cases }: Forecast): string[] {
  return cases.ids.map((id) => {
    const noun = (typeof id === "string" && layout.id) || cases.origin.noun;
    return /^\d+$/.test(`${id}`) ? `${noun} ${id}` : `${id}`;
  });
}

function regionFigures(
  { layout, cases, regions, entries }: Forecast,
  caption: object,
  past: readonly Outcome[] = [],
): Figure[] {
  const { responses, covariates } = layout;
  const draw = (options: RegionPlotOptions) => () =>
    plotRegions(regions as PlottableRegion[], {
      ...{ ...caption, responses, observed: cases.y as (number[] | null)[] },
      ...(past.length > 0 && { data: past as number[][] }),
      ...options,
    });
  // Without covariates, the library shows each region's own shape where it can.
  const shapes = draw({});
  if (covariates.length === 0) return [shapes];
  const intervals = draw({
    view: "intervals",
    x: cases.x.map((row, index) => originalValues(covariates, row, cases.unseen?.[index])),
    covariates: covariates.map(({ name }) => name),
  });
  const inPlane = responses.length === 2 && regions.length <= 12;
  if (regions.every((region) => "pValues" in region)) return [shapes, intervals];
  if (!inPlane) return [intervals];
  return regions.length === 1 || entries[0].shape ? [shapes, intervals] : [intervals, shapes];
}

function bandFigure({ layout, cases, regions }: Forecast, caption: object): SVGSVGElement {
  const { kind, grid, time = "time" } = layout.curves ?? {};
  return plotBands(regions as PlottableBand[], {
    ...caption,
    observed: cases.y,
    yLabels: layout.responses,
    xLabel: time,
    grid,
    timeAxis: kind === "number" ? undefined : kind,
  });
}

export function drawComparison(
  path: string,
  comparison: Comparison,
  facts: Facts,
  warnings: string[],
): OutputFile {
  const { layout, results, scheme } = comparison;
  const title = `Methods compared on ${layout.responses.join(", ")}`;
  const figure = () =>
    plotEvaluation(results, {
      title,
      subtitle: `Evaluation: ${scheme}`,
      sizeLabel: sizeName(layout),
    });
  return render(path, [figure], comparisonListing(comparison), {
    title,
    fitted: facts,
    methods: results,
    warnings,
  });
}

function render(
  path: string,
  figures: Figure[],
  listing: Listing,
  report: ReportOptions,
): OutputFile {
  if (extensionOf(path) === ".png") return { path, content: toPng(figures[0]()) };
  if (extensionOf(path) === ".svg") return { path, content: [toSvg(figures[0]())] };
  const rows: Value[][] = [];
  for (const row of listing.rows()) if (rows.push(row) === 1000) break;
  const table = { columns: listing.columns, rows, total: listing.total };
  return {
    path,
    content: [toReport({ ...report, figures: figures.map((draw) => draw()), table })],
  };
}
