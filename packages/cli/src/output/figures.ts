import {
  type FigureOptions,
  type PlottableBand,
  type PlottableRegion,
  plotBands,
  plotRegions,
  type RegionPlotOptions,
} from "conformal-plot/node";
import { badUsage, count } from "conformal-table/internal";
import type { Forecast } from "../analysis/forecast.js";
import { withNulls } from "../analysis/gaps.js";
import { levelsOf } from "../analysis/levels.js";
import { isSequential } from "../analysis/methods.js";
import { outcomeAt } from "../analysis/visits.js";
import { isWhole, type Outcome } from "../cases/cases.js";
import { originalValues } from "../cases/indicators.js";
import type { PictureFlags } from "../usage/picture-options.js";

/** Draws a figure under a caption. */
export type Figure = (caption: FigureOptions) => SVGSVGElement;

type View = NonNullable<PictureFlags["view"]>;

/** The ends that --axis-limits gives all the responses, or each. */
export function axisLimitsOf({ axisLimits: given }: PictureFlags, responses: string[]) {
  if (given && given.length !== 1 && given.length !== responses.length) {
    throw badUsage(
      `--axis-limits has ${count(given.length, "range")} for ${count(responses.length, "response")}. Give one for all, or one for each.`,
    );
  }
  return given?.length === 1 ? given[0] : given;
}

/** The figures that suit a forecast, the most telling one first. */
export function forecastFigures(
  forecast: Forecast,
  flags: PictureFlags,
  past: readonly Outcome[],
): Figure[] {
  const { layout, cases, pastTimes } = forecast;
  const { regions, alphas } = nested(forecast);
  const { responses, curves } = layout;
  const { view } = flags;
  const limits = axisLimitsOf(flags, responses);
  if (!curves) return regionFigures(forecast, viewsOf(forecast, view), limits, past);
  if (view) throw badUsage("--view is for regions, and these are bands. Leave it out.");
  const figure: Figure = (caption) =>
    plotBands(regions as PlottableBand[], {
      ...caption,
      alphas,
      ids: headingsOf(forecast),
      observed: withNulls(
        forecast.regions.map((band, index) => outcomeAt(layout, cases, index, band)),
        "y",
        layout,
      ),
      data: withNulls(pastTimes ? past : past.filter(isWhole), "y", layout),
      dataTimes: pastTimes,
      yLabels: responses,
      yLimits: limits,
      xLabel: curves.columns ? "" : curves.steps ? "step" : (curves.time ?? "time"),
      pointLabels: curves.columns?.slice(-curves.grid[0].length),
      grid: curves.irregular ? undefined : curves.grid,
      timeAxis: curves.kind === "number" ? undefined : curves.kind,
    });
  return [figure];
}

/** The regions as the figures take them: a list for each level, where there are several. */
function nested(forecast: Forecast): { regions: unknown; alphas?: number[] } {
  const levels = levelsOf(forecast);
  if (levels.length === 1) return { regions: forecast.regions };
  return {
    regions: levels.map(({ regions }) => regions),
    alphas: levels.map(({ predictor }) => predictor.alpha),
  };
}

/** A bare number or category over a panel says little, so it comes with what it is. */
function headingsOf({ layout, cases, kinds }: Forecast): string[] {
  const { noun } = cases.origin;
  return cases.ids.map((id) => {
    if (kinds) return kinds.length > 0 ? `${kinds.join(", ")}: ${id}` : `Any new ${noun}`;
    return /^\d+$/.test(`${id}`)
      ? `${(typeof id === "string" && layout.id) || noun} ${id}`
      : `${id}`;
  });
}

function viewsOf({ layout, regions, predictor, otherLevels }: Forecast, asked?: View): View[] {
  const { length } = layout.responses;
  const hasGrids = regions.every((region) => "pValues" in region);
  if (asked === "p-values" && !hasGrids) {
    throw badUsage("--view p-values needs a grid. Add --method full --grid-points 100.");
  }
  if (asked === "plane" && length === 1) {
    throw badUsage("--view plane needs two responses, and there is one. Use --view intervals.");
  }
  const joint: View[] =
    hasGrids && !otherLevels?.length ? ["p-values"] : length === 2 ? ["plane"] : [];
  // A series is read along its steps.
  const usual: View[] = isSequential(predictor.method)
    ? ["intervals", ...joint]
    : [...joint, "intervals"];
  return [...new Set(asked ? [asked, ...usual] : usual)];
}

function regionFigures(
  forecast: Forecast,
  views: View[],
  axisLimits: RegionPlotOptions["axisLimits"],
  past: readonly Outcome[],
): Figure[] {
  const { layout, cases } = forecast;
  const { regions, alphas } = nested(forecast);
  const { responses, covariates } = layout;
  // With many responses there is room for one covariate only, and none has a claim to be that one.
  const hasRoom = responses.length <= 6 || covariates.length === 1;
  const along = () =>
    covariates.length > 0 &&
    hasRoom &&
    !(layout.impute && cases.x.some((row) => row.some(Number.isNaN))) && {
      x: cases.x.map((row, index) => originalValues(covariates, row, cases.unseen?.[index])),
      covariates: covariates.map(({ name }) => name),
    };
  return views.map(
    (view) => (caption) =>
      plotRegions(regions as PlottableRegion[], {
        ...{ ...caption, view, responses, axisLimits, alphas, ids: headingsOf(forecast) },
        observed: cases.y as (number[] | null)[],
        ...(view === "intervals" ? along() : { data: past.filter(isWhole) as number[][] }),
      }),
  );
}
