import { readInteger } from "../data/check-options.js";
import { rowOf, type Table } from "../data/table.js";
import { plural } from "../data/wording.js";
import { option, say } from "../message.js";
import { regionAt } from "../methods/online/stream.js";
import type { Shape } from "../twin.js";
import { type Notice, notice } from "../warning.js";
import type { Track } from "./backtest.js";

export interface Sized {
  meanWidth(): number;
}

interface Run<R> {
  readonly alpha: number;
  readonly horizon: number;
  /** The origin of the first prediction. */
  readonly first: number;
  readonly predictions: Table;
  /** On the steps 1 to `horizon`, and on the times that follow an origin. */
  readonly shape: Shape<R>;
  shapeAt(origin: number): Shape<R>;
}

/** The newest band of a track, and the record of those whose paths are complete. */
export function reportOf<R extends Sized>(track: Track, run: Run<R>) {
  const { thresholds } = track;
  const { first, predictions } = run;
  const start = thresholds.findIndex(({ radius }) => radius < Infinity);
  const last = first + predictions.rows - 1;
  const regionFrom = (origin: number) =>
    regionAt(thresholds[origin - first], rowOf(predictions, origin - first));
  const bandAt = (origin: unknown) => {
    const t = readInteger(origin, "origin", first + start, last);
    return run.shapeAt(t).wrap(regionFrom(t));
  };
  const covered = track.covered.slice(start);
  const origins = covered.map((_, i) => first + start + i);
  const missRate = covered.filter((held) => !held).length / covered.length;
  const widths = origins.reduce((sum, t) => sum + run.shape.wrap(regionFrom(t)).meanWidth(), 0);
  let bands: R[] | undefined;
  const backtest = {
    missRate,
    missRateBound: track.strayMisses / covered.length,
    meanWidth: widths / covered.length,
    origins,
    covered,
    // For a long series they take far more memory than all the rest.
    get bands() {
      bands ??= origins.map(bandAt);
      return bands;
    },
    bandAt,
  };
  return { band: bandAt(last), backtest, warnings: doubts(run, covered.length, missRate) };
}

/** Bands from neighbouring origins miss together, so only paths that do not overlap count as trials. */
function doubts({ alpha, horizon }: Run<unknown>, bands: number, missRate: number): Notice[] {
  const separate = Math.ceil(bands / horizon);
  if (separate * alpha < 1) {
    return [
      notice(
        "short-backtest",
        say`The backtest spans only ${plural(separate, "separate path")} of
          ${plural(horizon, "step")}, too few to show that ${option("alpha")} ${alpha} is met. The
          band may be too narrow: add data, or lower ${option("horizon")}.`,
        { alpha, count: separate },
      ),
    ];
  }
  if (missRate <= 1.5 * alpha) return [];
  return [
    notice(
      "backtest-missed",
      say`The backtest missed ${(100 * missRate).toFixed(1)}% of its paths, well over
        ${option("alpha")} ${alpha}. The band may be too narrow. If the errors grow with the series,
        try ${option("transform", "log")}.`,
      { alpha, missRate },
    ),
  ];
}
