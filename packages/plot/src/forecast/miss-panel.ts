import * as Plot from "@observablehq/plot";
import { percent, plural } from "conformal-core/internal";
import { finiteRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { positionAxis } from "../axes/time.js";
import { missColor, muted } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { checkLength, evenlyPicked } from "../input/lists.js";
import type { ForecastPlotOptions, PlottableForecast } from "./options.js";

export const missPen = { stroke: missColor, strokeWidth: 1.3 };
export const aimPen = { stroke: muted, strokeWidth: 1, strokeDasharray: "5 3" };

/** The share of recent paths that were missed, along the whole backtest. */
export function missPanel(
  name: string,
  forecast: PlottableForecast,
  options: ForecastPlotOptions,
): Panel {
  const { alpha, band, history } = forecast;
  const { origins, covered } = forecast.backtest;
  checkLength("backtest.covered", covered, origins.length, "origin");
  // Neighbouring paths miss together, so the stretch holds several that do not overlap.
  const wanted = Math.max(50, 10 * band.prediction[0].length, covered.length / 25);
  const stretch = Math.ceil(Math.min(wanted, covered.length / 2));
  const sums = [0];
  for (const held of covered) sums.push(sums[sums.length - 1] + Number(!held));
  const shares = origins.slice(stretch - 1).map((origin, i) => {
    return [Number(history.times[origin]), (100 * (sums[i + stretch] - sums[i])) / stretch];
  });
  const line = evenlyPicked(shares, 1000).map(([point]) => point);
  const top = Math.max(200 * alpha, ...line.map(([, share]) => 1.05 * share));
  const total = percent(sums[covered.length] / covered.length, 1);
  return {
    title: [name, `Missed ${total} of ${plural(covered.length, "past path")}`],
    x: positionAxis(history.times, finiteRange(line.map(([time]) => time)), options).x,
    y: numberAxis([0, top], `% missed of the last ${plural(stretch, "path")}`),
    marks: () => [Plot.ruleY([100 * alpha], aimPen), Plot.line(line, missPen)],
  };
}
