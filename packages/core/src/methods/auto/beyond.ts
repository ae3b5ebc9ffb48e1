import type { Design } from "../../data/design.js";
import {
  byColumn,
  createTable,
  pickRows,
  rowRange,
  spansOf,
  type Table,
} from "../../data/table.js";
import { addTables, dot } from "../../linear/vectors.js";
import { columnOf, say } from "../../message.js";
import { toFeatures, widened } from "../../models/features/features.js";
import type { FeatureFit } from "../../models/features/learner.js";
import { lengthsOf } from "../../models/imputed/read.js";
import { predictRidge, type RidgeState } from "../../models/ridge/ridge.js";
import type { Metric } from "../../scores/metric.js";
import { isPinned } from "../../scores/pinning.js";
import type { Range } from "../../statistics/depth.js";
import { momentsOf } from "../../statistics/moments.js";
import { selectKth } from "../../statistics/select.js";
import { type Notice, notice } from "../../warning.js";
import { withinEnds } from "./ends.js";
import { excessOf, extremesOf, rangesOf } from "./ranges.js";

/** So many training ranges out, a value is as likely a mistake as not, and the line is followed no further. */
const FARTHEST = 20;
/** At most about this share of ordinary rows get the warning, however many covariates they have. */
const WARNED_SHARE = 0.03;
/** A kernel follows a bend this many ranges out. Where a line explains nearly all, there is none to follow. */
const MARGIN = 0.25;
const NEARLY_ALL = 0.98;
const MOST_WARNINGS = 3;
/** With so many rows for each slope, a line that explains half the variance is half trusted. */
const SLOPE_ROWS = 10;

/**
 * What happens beyond the training data. The candidates see a covariate held near its range, since
 * trees and kernels level off there anyway. From that point on, the centre follows a line. Plain data.
 */
export interface Beyond {
  /** Of each covariate, on the training rows. */
  readonly ranges: readonly Range[];
  /** A row that lies more than so many ranges outside one gets a warning. */
  readonly tolerance: number;
  /** The line takes over so many ranges outside one, and is followed up to the `farthest`. */
  readonly margin: number;
  readonly farthest: number;
  readonly line: FeatureFit<RidgeState>;
  /** For each coordinate: the share of the line's rise that the centre follows, and the share in doubt. */
  readonly followed: Float64Array;
  readonly doubted: Float64Array;
}

/** The predictions are out of sample. `held` is the weight, in each part, of the models that level off. */
export function learnBeyond(
  { x, y, parts }: { x: Design; y: Table; parts: readonly number[] },
  line: { state: FeatureFit<RidgeState>; predictions: Table },
  candidates: readonly Table[],
  held: readonly number[],
): Beyond {
  const extremes = extremesOf(x, lengthsOf(x));
  // Each training row against the range of the others shows how far out ordinary new rows will lie.
  const excesses = new Float64Array(x.rows);
  rangesOf(extremes, 1).forEach((range, a) => {
    for (let i = 0; i < x.rows; i++)
      excesses[i] = Math.max(excesses[i], excessOf(extremes, a, i, range));
  });
  const usual = selectKth(excesses, x.rows - Math.ceil(WARNED_SHARE * x.rows));

  const byLine = explainedBy(line.predictions, y, parts);
  const byModels = candidates.map((predictions) => explainedBy(predictions, y, parts));
  // The line is trusted as far as it explains what the best candidate does, and its slopes are sure.
  const trust = parts.map((_, part) => {
    const both = [byLine[part], Math.max(...byModels.map((each) => each[part]))];
    if (!(Math.min(...both) > 0)) return 0;
    const noise = (SLOPE_ROWS * (1 - both[0]) * line.state.features.covariates.length) / x.rows;
    return (Math.min(...both) / Math.max(...both)) * (both[0] / (both[0] + noise));
  });
  const flat = (value: (part: number) => number) => Float64Array.from(byColumn(parts, value));
  return {
    ranges: rangesOf(extremes),
    // The range of a few rows is much narrower than that of their kind.
    tolerance: Math.max(0.25, 8 / x.rows, usual),
    margin: byLine.every((share) => share > NEARLY_ALL) ? 0 : MARGIN,
    farthest: FARTHEST,
    line: line.state,
    followed: flat((part) => trust[part] * held[part]),
    doubted: flat((part) => 1 - Math.min(trust[part], Math.max(0, byLine[part]))),
  };
}

/** The share of each part's variance that the predictions explain: R², and 0 for a constant. */
function explainedBy(predictions: Table, y: Table, parts: readonly number[]): number[] {
  const { sd } = momentsOf(y);
  const errors = momentsOf(addTables(y, predictions, -1));
  return spansOf(parts).map(({ start, length }) => {
    const squares = (values: Float64Array) => dot(values, start, values, start, length);
    const [total, left] = [squares(sd), squares(errors.sd) + squares(errors.mean)];
    return total > 0 ? 1 - left / total : 0;
  });
}

/**
 * For new rows: what to add to the centre and to the local scale, and their warnings. The region
 * widens by the part of the rise that is in doubt, and by all of it for a wild value. So one such
 * calibration row has an ordinary score, and cannot set a vast radius for all.
 */
export function extrapolate(beyond: Beyond, x: Design, metric: Metric) {
  const { scale } = metric;
  const { ranges, tolerance, farthest, followed, doubted } = beyond;
  const extremes = extremesOf(x, lengthsOf(x));
  const excesses = (row: number) => ranges.map((range, a) => excessOf(extremes, a, row, range));
  const outside = rowRange(0, x.rows).filter((row) =>
    ranges.some((range, a) => excessOf(extremes, a, row, range) > 0),
  );
  const rises = risesOf(beyond, { ...x, ...pickRows(x, outside) });
  const size = scale.length;
  const [shift, widening] = [createTable(x.rows, size), createTable(x.rows, size)];
  const warnings = new Map<number, Notice[]>();
  outside.forEach((row, i) => {
    const own = excesses(row);
    const far = [...own.keys()].filter((a) => own[a] > tolerance).sort((a, b) => own[b] - own[a]);
    if (far.length > 0) warnings.set(row, far.slice(0, MOST_WARNINGS).map(beyondData));
    const wildness = Math.min(1, own.reduce((a, b) => Math.max(a, b)) / farthest) ** 4;
    for (let j = 0; j < size; j++) {
      if (isPinned(metric, j)) continue;
      const rise = rises.data[i * size + j];
      shift.data[row * size + j] = followed[j] * rise;
      widening.data[row * size + j] = (Math.max(doubted[j], wildness) * Math.abs(rise)) / scale[j];
    }
  });
  return { shift, widening, warnings };
}

/** The rows as the candidates see them, with each covariate held near its range. Gaps stay. */
export function heldIn({ ranges, margin }: Beyond, x: Design): Design {
  return withinEnds(x, widened(ranges, lengthsOf(x), margin));
}

/** How far the line rises from where the candidates' covariates are held to where they truly are. */
function risesOf({ ranges, farthest, margin, line: { features, model } }: Beyond, x: Design) {
  const [far, near] = [farthest, margin].map((reach) => {
    const cleaning = { ...features.cleaning, ...widened(ranges, lengthsOf(x), reach) };
    return predictRidge(model, toFeatures(x, { ...features, cleaning }));
  });
  return addTables(far, near, -1);
}

function beyondData(covariate: number): Notice {
  const text = say`${columnOf("xNew", covariate)} lies beyond the data that the models were fitted to.
    This region is an extrapolation, and may cover less than stated.`;
  return notice("beyond-data", text, { covariate });
}
