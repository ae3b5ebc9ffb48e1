import {
  grouped,
  hasMethod,
  invalidData,
  isList,
  namedResults,
  type Options,
  percent,
  plural,
} from "conformal-core/internal";
import { curveKeys } from "../bands/curve.js";
import { observedPen } from "../bands/curve-marks.js";
import { fanNotes } from "../bands/fan.js";
import { drawFigure } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import { faint } from "../figure/palette.js";
import { inRows } from "../figure/panel-grid.js";
import { checkOptions, isRecord } from "../input/options.js";
import { usualPanels } from "../input/rows.js";
import { aimPen, missPanel, missPen } from "./miss-panel.js";
import { type ForecastPlotOptions, forecastRules, type PlottableForecast } from "./options.js";
import { seriesPanels } from "./series-panels.js";

/** One forecast, or the list that `forecast` gives for several levels. */
export type ForecastLevels = PlottableForecast | readonly PlottableForecast[];

function isForecast(value: unknown): value is PlottableForecast {
  if (!isRecord(value) || !isRecord(value.band) || !isRecord(value.history)) return false;
  return isList(value.history.values) && hasMethod(value.backtest, "bandAt");
}

/** A forecast of one series of a table, which brings its own labels. */
export interface NamedSeries {
  /** The label of the series. */
  readonly id: string;
  /** What its band rests on. */
  readonly basis: string;
}

/** What `forecast` gives for records at one level, or one of its `forecasts`. */
export type RecordForecasts =
  | NamedSeries
  | {
      /** One for each series. */
      readonly forecasts: readonly NamedSeries[];
    };

/** The heading of a series, and its levels, which are made only if it is drawn. */
type Series = [name: string, levels: () => PlottableForecast[]];

function readSeries(given: unknown, options: ForecastPlotOptions): [Series[], ForecastPlotOptions] {
  const named = [given].flat().flatMap((each) => Object(each).forecasts ?? each);
  const numeric = namedResults.get(named[0])?.(named, options as Options);
  if (numeric) return [numeric.results as Series[], numeric.options];
  const entries: [string, unknown][] =
    isRecord(given) && !isForecast(given) ? Object.entries(given) : [["", given]];
  const series = entries.map(([name, value]) => [name, [value].flat()] as const);
  const isRight = (levels: unknown[]) => levels.length > 0 && levels.every(isForecast);
  if (series.length > 0 && series.every(([, levels]) => isRight(levels))) {
    return [series.map(([name, levels]) => [name, () => levels as PlottableForecast[]]), options];
  }
  throw invalidData(
    "plotForecast takes what forecast returned, once awaited, or that for each of several named series.",
  );
}

/** The rate of misses can be followed where there is a band from every step, and a miss is a whole path's. */
const hasRecord = ({ basis = "tracked", pointwise, backtest }: PlottableForecast) =>
  basis === "tracked" && !pointwise && backtest.origins.length > 1;

/** What the heading of a series says where it has no panel for its misses. */
function recordInWords({ basis, pointwise, backtest }: PlottableForecast): string {
  const { covered, missRate = 0 } = backtest;
  const missed = pointwise
    ? `${percent(missRate, 1)} of past values`
    : `${covered.filter((held) => !held).length} of ${plural(covered.length, "past path")}`;
  return [basis && `Basis: ${basis}.`, covered.length > 0 ? `Missed ${missed}` : "No past bands"]
    .filter(Boolean)
    .join(" ");
}

/** What is proven, once for each basis. The bound of a tracked band differs from series to series. */
function provenNotes(forecasts: PlottableForecast[]): string[] {
  const weakest = forecasts.toSorted(
    (a, b) => b.backtest.origins.length - a.backtest.origins.length,
  );
  const byBasis = new Map(weakest.map(({ basis, proven }) => [basis, proven]));
  return [...byBasis].flatMap(([basis, proven]) => (proven ? `Basis ${basis}: ${proven}` : []));
}

/**
 * Draws a series with the band for its next steps, the bands that were issued before and where they
 * missed, and the miss rate along the whole backtest. Several levels make a fan chart, whose past is
 * that of the highest level.
 *
 * @param forecasts What `forecast` returned, or that for each of several named series.
 * @throws ConformalError if an option is unknown, or the input is no forecast.
 * @example
 * ```ts
 * plotForecast(await forecast({ series, times, horizon: 14 }), { yLabels: ["units"] });
 * ```
 */
export function plotForecast(
  forecasts:
    | ForecastLevels
    | Readonly<Record<string, ForecastLevels>>
    | RecordForecasts
    | readonly RecordForecasts[],
  options: ForecastPlotOptions = {},
): SVGSVGElement {
  checkOptions("plotForecast", options, forecastRules);
  const [all, labelled] = readSeries(forecasts, options);
  const size = all[0][1]()[0].history.values.length;
  const shown = all
    .slice(0, Math.max(1, Math.floor(usualPanels / (size + 1))))
    .map(([name, make]) => {
      const levels = make();
      const outer = levels.reduce((widest, level) => (level.alpha < widest.alpha ? level : widest));
      const title = hasRecord(outer) ? [name] : [name, recordInWords(outer)];
      const { panels, future, past } = seriesPanels(title, levels, outer, labelled);
      const record = hasRecord(outer) ? [missPanel(name, outer, labelled)] : [];
      return { panels: [...panels, ...record], future, past, outer };
    });

  const [{ future, outer }] = shown;
  const showsRates = shown.some((series) => hasRecord(series.outer));
  const perSeries = size + Number(showsRates);
  const isTiled = perSeries === 1 && shown.length > 1;
  const across = all.length === 1 ? Math.ceil(perSeries / 4) : Math.min(3, perSeries);
  const columns = isTiled ? 2 : across;
  const groups = shown.map(({ panels }) => panels);
  const past = shown.flatMap((series) => series.past);
  const futures = shown.flatMap((series) => series.future);
  const isMissed = past.some(({ points }) => points.some((point) => point.misses));
  const content = {
    description: "A forecast band, and the record of the bands before it",
    rows: (isTiled ? [groups.flat()] : groups).flatMap((panels) => inRows(panels, columns)),
    aspect: columns === 1 && (options.width ?? Infinity) > 600 ? 0.26 : 0.45,
    width: columns === 1 ? 860 : 440 * columns,
    keys: [
      keys.line("Observed", observedPen),
      ...curveKeys(future),
      past.length > 0 && keys.area("Past bands", faint),
      isMissed && keys.missed("Outside its band"),
      showsRates && keys.line("Paths missed", missPen),
      showsRates && keys.line(`Aim: ${percent(outer.alpha, 6)}`, aimPen),
    ],
    notes: [
      ...provenNotes(shown.map((series) => series.outer)),
      outer.pointwise
        ? "The band holds each step on its own."
        : "A path is missed if any of its points leaves the band.",
      ...fanNotes(futures, "step"),
      past.length > 0 && "Each past band saw only what came before it.",
      shown.length < all.length &&
        `Showing the first ${shown.length} of ${grouped(all.length)} series.`,
    ],
  };
  return drawFigure(content, options);
}
