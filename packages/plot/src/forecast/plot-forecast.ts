import { ConformalError } from "conformal-core";
import { hasMethod, isList } from "conformal-core/internal";
import { curveKeys } from "../bands/curve.js";
import { observedPen } from "../bands/curve-marks.js";
import { drawFigure } from "../figure/figure.js";
import { faint } from "../figure/palette.js";
import { inRows } from "../figure/panel-grid.js";
import { areaSample, keys, lineSample } from "../figure/signs.js";
import { checkOptions, isRecord } from "../input/options.js";
import { usualPanels } from "../input/rows.js";
import { grouped, percent } from "../text/numbers.js";
import { aimPen, missPanel, missPen } from "./miss-panel.js";
import { type ForecastPlotOptions, forecastRules, type PlottableForecast } from "./options.js";
import { seriesPanels } from "./series-panels.js";

/** One forecast, or the list that `forecast` gives for several levels. */
export type ForecastLevels = PlottableForecast | readonly PlottableForecast[];

function isForecast(value: unknown): value is PlottableForecast {
  if (!isRecord(value) || !isRecord(value.band) || !isRecord(value.history)) return false;
  return isList(value.history.values) && hasMethod(value.backtest, "bandAt");
}

function readSeries(given: unknown): [string, PlottableForecast[]][] {
  const entries: [string, unknown][] =
    isRecord(given) && !isForecast(given) ? Object.entries(given) : [["", given]];
  const series = entries.map(([name, value]) => [name, [value].flat()] as const);
  const isRight = (levels: unknown[]) => levels.length > 0 && levels.every(isForecast);
  if (series.length > 0 && series.every(([, levels]) => isRight(levels))) {
    return series as [string, PlottableForecast[]][];
  }
  const message =
    "plotForecast takes what forecast returned, once awaited, or that for each of several named series.";
  throw new ConformalError("invalid-data", message);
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
  forecasts: ForecastLevels | Readonly<Record<string, ForecastLevels>>,
  options: ForecastPlotOptions = {},
): SVGSVGElement {
  checkOptions("plotForecast", options, forecastRules);
  const all = readSeries(forecasts);
  const perSeries = all[0][1][0].history.values.length + 1;
  const shown = all
    .slice(0, Math.max(1, Math.floor(usualPanels / perSeries)))
    .map(([name, levels]) => {
      const outer = levels.reduce((widest, level) => (level.alpha < widest.alpha ? level : widest));
      const { panels, future, past } = seriesPanels(name, levels, outer, options);
      // A rate needs at least two past bands.
      const record = outer.backtest.origins.length > 1 ? [missPanel(name, outer, options)] : [];
      return { panels: [...panels, ...record], future, past, outer };
    });

  const [{ future, outer }] = shown;
  const columns = all.length === 1 ? Math.ceil(perSeries / 4) : Math.min(3, perSeries);
  const past = shown.flatMap((series) => series.past);
  const isMissed = past.some(({ points }) => points.some((point) => point.misses));
  const content = {
    description: "A forecast band, and the record of the bands before it",
    rows: shown.flatMap(({ panels }) => inRows(panels, columns)),
    aspect: columns === 1 ? 0.26 : 0.45,
    width: columns === 1 ? 860 : 440 * columns,
    keys: [
      { label: "Observed", marks: [lineSample(observedPen)] },
      ...curveKeys(
        future,
        future.map(() => ({ curves: [], hasVisits: false })),
      ),
      ...(past.length > 0 ? [{ label: "Past bands", marks: [areaSample(faint)] }] : []),
      ...(isMissed ? [keys.missed("Outside its band")] : []),
      { label: "Paths missed", marks: [lineSample(missPen)] },
      { label: `Aim: ${percent(outer.alpha, 6)}`, marks: [lineSample(aimPen)] },
    ],
    notes: [
      "A path is missed if any of its points leaves the band. Each past band saw only what came before it;",
      future[0].points.length > 1 ? "those drawn do not overlap." : "each is for one step.",
      ...(shown.length < all.length
        ? [`Showing the first ${shown.length} of ${grouped(all.length)} series.`]
        : []),
    ],
  };
  return drawFigure(content, options);
}
