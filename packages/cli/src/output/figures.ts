import {
  type FigureOptions,
  type PlottableBand,
  type PlottableRegion,
  plotBands,
  plotRegions,
} from "conformal-plot/node";
import {
  badUsage,
  type Cases,
  count,
  type Predictions,
  plotOptionsOf,
  showsCovered,
} from "conformal-table/internal";
import type { PictureFlags } from "../flags.js";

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

/** The figures that suit some results, the most telling one first. */
export function figuresOf(
  results: Predictions,
  flags: PictureFlags,
  past: Cases | undefined,
): Figure[] {
  const {
    schema,
    levels,
    kinds,
    targets: { cases },
  } = results;
  const drawn = results.regions[0].map((region, index) => ({ region, cases, index, kinds }));
  // The figures take a list for each level, where there are several.
  const regions: unknown = levels.length > 1 ? results.regions : results.regions[0];
  const alphas = levels.length > 1 ? levels.map(({ alpha }) => alpha) : undefined;
  const limits = axisLimitsOf(flags, schema.responses);
  if (!schema.curves) {
    return viewsOf(results, flags.view).map(
      (view) => (caption) =>
        plotRegions(regions as PlottableRegion[], {
          ...plotOptionsOf(schema, drawn, past, view),
          ...caption,
          view,
          alphas,
          axisLimits: limits,
        }),
    );
  }
  if (flags.view) throw badUsage("--view is for regions, and these are bands. Leave it out.");
  return [
    (caption) =>
      plotBands(regions as PlottableBand[], {
        ...plotOptionsOf(schema, drawn, past),
        ...caption,
        alphas,
        yLimits: limits,
      }),
  ];
}

function viewsOf(
  { schema, regions: [regions], method, levels }: Predictions,
  asked?: View,
): View[] {
  const { length } = schema.responses;
  const hasGrids = regions.every((region) => "pValues" in region);
  if (asked === "p-values" && !hasGrids) {
    throw badUsage("--view p-values needs a grid. Add --method full --grid-points 100.");
  }
  if (asked === "plane" && length === 1) {
    throw badUsage("--view plane needs two responses, and there is one. Use --view intervals.");
  }
  const joint: View[] =
    hasGrids && levels.length === 1 ? ["p-values"] : length === 2 ? ["plane"] : [];
  // A series is read along its steps.
  const usual: View[] = showsCovered({ method })
    ? ["intervals", ...joint]
    : [...joint, "intervals"];
  return [...new Set(asked ? [asked, ...usual] : usual)];
}
