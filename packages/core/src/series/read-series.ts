import { invalidOption, type Options, readFraction, readInteger } from "../data/check-options.js";
import { invalidData, isList, readFilledList, readRows, widthOf } from "../data/read.js";
import { createTable, type Table } from "../data/table.js";
import { grouped, plural } from "../data/wording.js";
import { ConformalError } from "../error.js";
import { responseShape } from "../fitting/response-shape.js";
import { readSettings, type Settings } from "../fitting/settings.js";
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
    longest >= 1 && `lower \`horizon\` to ${grouped(longest)}`,
    lags && "use shorter `lags`",
    warmUpOf(alpha) > warmUpOf(0.5) && "raise `alpha`",
  ];
  throw invalidData(
    "series",
    `has ${plural(values.rows, "step")}, and \`horizon\` ${grouped(horizon)} needs at least ` +
      `${grouped(neededFor(horizon))}, to fit a model, size the band and test it. ` +
      `${fixes.filter(Boolean).join(", or ")}.`,
  );
}

export function checkSize({ values, known, horizon }: Series, { lags, waves }: Terms): void {
  const features = values.columns * lags.length + 2 * waves.length + known.columns * horizon;
  if (features > MOST_FEATURES) {
    throw new ConformalError(
      "too-large",
      `The lags and covariates make ${plural(features, "term")}, over the limit of ` +
        `${grouped(MOST_FEATURES)}. Use fewer \`lags\`, responses or covariates, or lower \`horizon\`.`,
    );
  }
  if (values.data.length * horizon > MOST_PREDICTIONS) {
    throw new ConformalError(
      "too-large",
      `The backtest would hold ${plural(values.data.length * horizon, "prediction")}, over the limit ` +
        `of ${grouped(MOST_PREDICTIONS)}. Keep only the latest steps, or lower \`horizon\`.`,
    );
  }
}
