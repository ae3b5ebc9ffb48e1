import { invalidOption, type Options, readFraction, readInteger } from "../data/check-options.js";
import { invalidData, isList, readFilledList, readRows, widthOf } from "../data/read.js";
import { createTable, type Table } from "../data/table.js";
import { grouped, plural } from "../data/wording.js";
import { refusal } from "../error.js";
import { responseShape } from "../fitting/response-shape.js";
import { readSettings, type Settings } from "../fitting/settings.js";
import { option, say, separated } from "../message.js";
import { LONGEST_DELAY } from "../methods/online/online.js";
import { warmUpOf } from "../methods/online/tracking.js";
import type { Twin } from "../twin.js";
import { firstOrigin } from "./terms.js";
import type { Series, Terms } from "./windows.js";

const MOST_FEATURES = 2000;
/** Steps times horizon times components: every past prediction is kept. */
const MOST_PREDICTIONS = 100_000_000;

/** The settings at each of the levels that `alpha` gives. */
export function readLevels(options: Options): Settings[] {
  const { alpha } = options;
  if (!isList(alpha)) return [readSettings(options)];
  if (alpha.length === 0) throw invalidOption("alpha", "is empty. Give a level, or leave it out.");
  return Array.from(alpha, (level, i) =>
    readSettings({ ...options, alpha: readFraction(level, `alpha[${i}]`) }),
  );
}

/** The series on the scale of its transform, and as it was given. */
export function readSeries(twin: Twin, options: Options, settings: Settings) {
  const horizon = readInteger(options.horizon, "horizon", 1, LONGEST_DELAY);
  const rows = readFilledList(options.series, "series");
  const observed = readRows(rows, "series");
  if (observed.columns === 0) throw invalidData("series[0]", "is empty. It needs a value.");
  const onePoint = twin.shape({ grid: new Array(widthOf(rows)).fill([0]) });
  const copy = () => ({ ...observed, data: observed.data.slice() });
  const shape = responseShape({ ...onePoint, readRows: copy }, settings);
  const values = shape.readOutcomes(rows, "series");
  const series: Series = { values, horizon, known: readKnown(options.x, values.rows, horizon) };
  return { series, observed };
}

function readKnown(x: unknown, length: number, horizon: number): Table {
  if (x === undefined) return createTable(length + horizon, 0);
  const known = readRows(x, "x");
  if (known.rows === length + horizon) return known;
  throw invalidData(
    "x",
    `has ${plural(known.rows, "row")}, but needs ${grouped(length + horizon)}: one for each step ` +
      `of the series, and ${grouped(horizon)} for the steps to come.`,
  );
}

/** A band needs a first fit and a warm-up, whose paths must be complete, and then a backtest. */
export function checkLength(
  { values, horizon }: Series,
  lags: number[] | undefined,
  alpha: number,
) {
  const neededFor = (steps: number) => firstOrigin(lags, steps) + warmUpOf(alpha) + 2 * steps - 1;
  if (values.rows >= neededFor(horizon)) return;
  const longest = horizon - Math.ceil((neededFor(horizon) - values.rows) / 3);
  const fixes = [
    "Add data",
    longest >= 1 && say`lower ${option("horizon")} to ${grouped(longest)}`,
    lags && say`use shorter ${option("lags")}`,
    warmUpOf(alpha) > warmUpOf(0.5) && say`raise ${option("alpha")}`,
  ];
  throw invalidData(
    "series",
    say`has ${plural(values.rows, "step")}, and ${option("horizon")} ${grouped(horizon)} needs at
      least ${grouped(neededFor(horizon))}, to fit a model, size the band and test it.
      ${separated(
        fixes.flatMap((fix) => fix || []),
        ", or ",
      )}.`,
  );
}

export function checkSize({ values, known, horizon }: Series, { lags, waves }: Terms): void {
  const features = values.columns * lags.length + 2 * waves.length + known.columns * horizon;
  if (features > MOST_FEATURES) {
    throw refusal(
      "too-large",
      say`The lags and covariates make ${plural(features, "term")}, over the limit of
        ${grouped(MOST_FEATURES)}. Use fewer ${option("lags")}, responses or covariates, or lower
        ${option("horizon")}.`,
    );
  }
  if (values.data.length * horizon > MOST_PREDICTIONS) {
    throw refusal(
      "too-large",
      say`The backtest would hold ${plural(values.data.length * horizon, "prediction")}, over the
        limit of ${grouped(MOST_PREDICTIONS)}. Keep only the latest steps, or lower
        ${option("horizon")}.`,
    );
  }
}
