import * as Plot from "@observablehq/plot";
import { finiteRange, paddedRange, type Range } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { positionAxis } from "../axes/time.js";
import { type Component, readComponents } from "../bands/components.js";
import { curveMarks, observedPen } from "../bands/curve-marks.js";
import { valuesOf } from "../bands/ranges.js";
import { describePoint } from "../bands/words.js";
import { hoverStrips } from "../figure/hover-strips.js";
import { faint } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { checkLength, readNumbers, readRanges } from "../input/lists.js";
import { readMethods } from "../input/methods.js";
import type { ForecastPlotOptions, PlottableForecast } from "./options.js";

const hour = 3_600_000;
const gapAsNull = (value: number) => (Number.isNaN(value) ? null : value);

/** The latest past bands that do not overlap, with what then happened. */
function pastBands({ backtest, history }: PlottableForecast, horizon: number, start: number) {
  const { origins } = backtest;
  const shown = origins.filter(
    (origin) => origin >= start && (origins[origins.length - 1] - origin) % horizon === 0,
  );
  if (shown.length === 0) return [];
  const bands = shown.map((origin) => backtest.bandAt(origin));
  const observed = shown.map((t) =>
    history.values.map((values) => values.slice(t, t + horizon).map(gapAsNull)),
  );
  const [method] = readMethods(bands, "band", undefined);
  const options = { observed, fill: faint };
  return bands.map((_, row) => readComponents(method, 0, row, history.values.length, options));
}

/** For each component, its recent history between the past bands, and then the band at each level. */
export function seriesPanels(
  title: string[],
  levels: readonly PlottableForecast[],
  outer: PlottableForecast,
  options: ForecastPlotOptions,
) {
  const { times, values } = outer.history;
  const size = values.length;
  if (options.yLabels) checkLength("yLabels", options.yLabels, size, "component");
  const limits = readRanges("yLimits", options.yLimits, size, "component");
  const alphas = levels.length > 1 ? levels.map(({ alpha }) => alpha) : undefined;
  const bands = alphas ? levels.map(({ band }) => [band]) : [outer.band];
  const [method] = readMethods(bands, "band", alphas);
  const future = readComponents(method, 0, 0, size, { yLabels: options.yLabels });

  const ahead = future[0].points.map(({ at }) => at[0]);
  const steps = Math.round(options.steps ?? Math.max(60, 8 * ahead.length));
  const start = Math.max(0, times.length - steps);
  const behind = times.slice(start).map(Number);
  const past = pastBands(outer, ahead.length, start);
  // A band of one point is drawn a step wide.
  const half = ahead.length === 1 ? (ahead[0] - behind[behind.length - 1]) / 2 : 0;
  const spanOf = ({ points }: Component): Range => [
    points[0].at[0] - half,
    points[points.length - 1].at[0] + half,
  ];
  const domain = finiteRange([behind[0] - half, ...spanOf(future[0])]);
  const { x, nameOf } = positionAxis(times, domain, options);

  // A line through the hours when a shop is closed would show values that never were.
  const least = Math.min(...behind.slice(1).map((time, t) => time - behind[t]));
  const isAfterBreak = (t: number) =>
    times[0] instanceof Date && least <= 3 * hour && behind[t] - behind[t - 1] > 2 * least;

  const panels = future.map((component, c): Panel => {
    const recent = values[c].slice(start).map(gapAsNull);
    const history = readNumbers(`history.values[${c}]`, recent, behind.length, "time", {
      gaps: true,
    });
    const drawn = [...past.map((band) => band[c]), component];
    const ends = drawn.flatMap(valuesOf);
    return {
      title,
      x,
      y: numberAxis(limits?.[c] ?? paddedRange([...history, ...ends]), component.label),
      isCut: limits !== undefined,
      marks: (frame) => {
        const line = history.flatMap((value, t) =>
          (isAfterBreak(t) ? [null, value] : [value]).map((y) => [behind[t], y]),
        );
        const marks = drawn.map((each) =>
          curveMarks({ ...each, isObserved: false }, spanOf(each), frame),
        );
        return [
          // The signs of the misses come last of a band's marks, and belong on top of the line.
          marks.map((each) => each.slice(0, -1)),
          Plot.line(line, observedPen),
          marks.map((each) => each.at(-1)),
          hoverStrips(ahead, spanOf(component), (t) =>
            describePoint(component, t, nameOf(ahead[t])),
          ),
        ];
      },
    };
  });
  return { panels, future, past: past.flat() };
}
