import {
  type FigureOptions,
  type PlottableBand,
  type PlottableRegion,
  plotBands,
  plotDistribution,
  plotRegions,
} from "conformal-plot/node";
import {
  badUsage,
  type Cases,
  count,
  type Drawn,
  headingOf,
  type Predictions,
  plotOptionsOf,
  showsCovered,
  UNKNOWN,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { derivedNumbers } from "./readable.js";

/** Draws a figure under a caption: of all the results, or of `only` one. */
export type Figure = (caption: FigureOptions, only?: number) => SVGSVGElement;

/** The options that have an entry for each case. */
const byCase = new Set(["ids", "observed", "x", "dataOf", "given"]);

type View = NonNullable<Flags["view"]>;

/** The ends that --axis-limits gives all the responses, or each. */
export function axisLimitsOf({ axisLimits: given }: Flags, responses: string[]) {
  if (given && given.length !== 1 && given.length !== responses.length) {
    throw badUsage(
      `--axis-limits has ${count(given.length, "range")} for ${count(responses.length, "response")}. Give one for all, or one for each.`,
    );
  }
  return given?.length === 1 ? given[0] : given;
}

export function drawnOf({ regions, kinds, targets: { cases } }: Predictions): Drawn[] {
  return regions[0].map((region, index) => ({ region, cases, index, kinds }));
}

/** The figures that suit some results, the most telling one first. */
export function figuresOf(results: Predictions, flags: Flags, past: Cases | undefined): Figure[] {
  const { schema, levels, pointwise } = results;
  const drawn = drawnOf(results);
  const alphas = levels.length > 1 ? levels.map(({ alpha }) => alpha) : undefined;
  const limits = axisLimitsOf(flags, schema.responses);
  const figureOf = (view?: View): Figure => {
    let all: Record<string, unknown> | undefined;
    return (caption, only) => {
      all ??= plotOptionsOf(schema, drawn, past, view);
      const own = (list: unknown) =>
        only === undefined || !Array.isArray(list) ? list : [list[only]];
      const labels = Object.fromEntries(
        Object.entries(all).map(([name, value]) => [name, byCase.has(name) ? own(value) : value]),
      );
      // The figures take a list for each level, where there are several.
      const regions = alphas ? results.regions.map(own) : own(results.regions[0]);
      const options = { ...labels, ...caption, alphas, pointwise };
      return view
        ? plotRegions(regions as PlottableRegion[], { ...options, view, axisLimits: limits })
        : plotBands(regions as PlottableBand[], { ...options, yLimits: limits });
    };
  };
  if (schema.curves && flags.view)
    throw badUsage("--view is for regions, and these are bands. Leave it out.");
  const usual = schema.curves ? [figureOf()] : viewsOf(results, flags.view).map(figureOf);
  const chances = chanceFigures(results, drawn);
  return opensWithChances(results, flags) ? [...chances, ...usual] : [...usual, ...chances];
}

/** Whether a threshold makes the distributions the first picture. A curve has too many to draw. */
export const opensWithChances = ({ schema, questions }: Predictions, { view }: Flags) =>
  !schema.curves && !view && Boolean(questions?.above ?? questions?.below);

/** The distributions with their tails, if a threshold is given: of each response, and each derived number. */
function chanceFigures(results: Predictions, drawn: Drawn[]): Figure[] {
  const { schema, questions, levels, observed } = results;
  if (!questions?.above && !questions?.below) return [];
  const { responses, curves } = schema;
  const numbers = [
    ...(curves ? [] : responses).map((name, at) => ({ name, at, kind: "" })),
    ...derivedNumbers(schema, drawn[0]?.region.derived),
  ];
  if (numbers.length === 0) return [];
  const byName = <T>(value: (at: number, kind: string) => T) =>
    Object.fromEntries(numbers.map(({ name, at, kind }) => [name, value(at, kind)]));
  const [above, below] = [questions.above, questions.below].map(
    (thresholds) => thresholds && byName((at) => thresholds[at]),
  );
  const figure: Figure = (caption, only) => {
    const some = only === undefined ? drawn : [drawn[only]];
    const rows = some.map(({ region: { distributions: all } }) =>
      byName((at, kind) => (kind ? all?.derived?.[kind] : all)?.[at] ?? UNKNOWN),
    );
    return plotDistribution(rows, {
      ...{ ...caption, above, below, alpha: levels[0].alpha },
      ids: some.map((each) => headingOf(schema, each)),
      observed: some.map(({ index }) => byName((at, kind) => !kind && observed?.(index)?.[at])),
    });
  };
  return [figure];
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
