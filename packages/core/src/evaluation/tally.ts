import { pick, type RowTraits, rowsByLabel } from "../data/labels.js";
import { type Rows, rowRange, singleRow, spansOf } from "../data/table.js";
import { meanOf } from "../linear/vectors.js";
import { isUnbounded } from "../regions/bounded.js";
import type { Coverage, Evaluation, PredictorFacts, SizeCoverage } from "../results.js";
import { wilsonInterval } from "../statistics/binomial.js";
import type { Inspection } from "../twin.js";
import { formOf } from "../vectors.js";
import { type Notice, noticesOf, worded, wordsOf } from "../warning.js";
import type { Outcomes } from "./outcomes.js";
import { calibrationSize, judgeCoverage, meanOverGroups } from "./shortfall.js";

const MOST_WARNINGS = 10;
const ABSENT = 2;

type Claims = Pick<PredictorFacts, "alpha" | "guarantee" | "warnings">;

export type Tally<R> = ReturnType<typeof tallyOf<R>>;

/** One method's record on held-out rows. */
export function tallyOf<R>(outcomes: Outcomes<R>, traits: RowTraits) {
  const n = outcomes.count;
  const [covered, isBounded, sizes] = [new Uint8Array(n), new Uint8Array(n), new Float64Array(n)];
  /** For each response, 1 where it lay within its ends, 0 where not, and ABSENT where it had a gap. */
  const withinPart = Array.from({ length: outcomes.responses }, () => new Uint8Array(n));
  /** With the first row that gave each, so that their order does not depend on timing. */
  const seenWarnings = new Map<string, { warning: Notice; row: number }>();
  let alpha = 0;
  let guarantee: number | null = 1;
  let fewestCalibrated = Infinity;

  function note(warnings: readonly Notice[], row: number): void {
    for (const warning of warnings) {
      const words = wordsOf(warning);
      if (row < (seenWarnings.get(words)?.row ?? Infinity))
        seenWarnings.set(words, { warning, row });
    }
  }

  function add(predictor: Claims, held: Rows, results: R[]): void {
    const claimed = predictor.guarantee;
    if (claimed) fewestCalibrated = Math.min(fewestCalibrated, calibrationSize(predictor));
    alpha = predictor.alpha;
    guarantee =
      typeof claimed === "number" && guarantee !== null ? Math.min(claimed, guarantee) : null;
    note(noticesOf({ warnings: predictor.warnings ?? [] }), held[0]);
    held.forEach((row, i) => {
      const { shape, y } = outcomes.at(row);
      const [outcome] = shape.toRows(singleRow(y.map((value) => value || 0)));
      const seen = formOf(shape).inspect(results[i], outcome);
      const unbounded = seen.unbounded ?? isUnbounded(seen);
      const isOneSided = !unbounded && isUnbounded(seen);
      sizes[row] = isOneSided ? formOf(shape).sizeOf(oneSidedWidths(seen)) : seen.size;
      isBounded[row] = Number(!unbounded);
      note(noticesOf(seen), row);
      spansOf(shape.parts).forEach(({ start, end }, part) => {
        const values = y.subarray(start, end);
        const isOutside = values.some(
          (value, at) => value < seen.lower[start + at] || value > seen.upper[start + at],
        );
        withinPart[part][row] = values.every(Number.isNaN) ? ABSENT : Number(!isOutside);
      });
      // Only a box is made for outcomes with gaps, so its ends decide.
      const isWithin = withinPart.every((within) => within[row] > 0);
      covered[row] = Number(y.some(Number.isNaN) ? isWithin : seen.covered);
    });
  }

  function bySize(): SizeCoverage[] {
    const order = rowRange(0, n).sort((a, b) => sizes[a] - sizes[b] || a - b);
    return (n < 3 ? [] : [0, 1, 2]).map((third) => {
      const rows = order.subarray(Math.round((third * n) / 3), Math.round(((third + 1) * n) / 3));
      const meanSize = rows.reduce((sum, row) => sum + sizes[row], 0) / rows.length;
      return { ...coverageOf(covered, rows, traits), meanSize };
    });
  }

  function summarise(seconds: number): Evaluation {
    const all = rowRange(0, n);
    const bounded = all.filter((row) => isBounded[row]);
    const sorted = sizes.toSorted();
    const byStratum = Array.from(rowsByLabel(traits.strata ?? []), ([stratum, rows]) => ({
      stratum,
      ...coverageOf(covered, rows, traits),
    }));
    const warnings = [...seenWarnings.values()].sort((a, b) => a.row - b.row);
    const { coverage, trials } = sharesOf(covered, all, traits);
    const groupCoverage = traits.groups && meanOverGroups(covered, traits.groups);
    // The folds may all calibrate on much the same rows, so their luck is counted as that of one.
    const size = Math.min(fewestCalibrated, trials);
    return {
      alpha,
      guarantee,
      shortfall: judgeCoverage(groupCoverage ?? coverage, trials, guarantee, size),
      ...coverageOf(covered, all, traits),
      meanSize: meanOf(sorted),
      medianSize: (sorted[(n - 1) >> 1] + sorted[n >> 1]) / 2,
      unbounded: n - bounded.length,
      boundedCoverage: bounded.length > 0 ? sharesOf(covered, bounded, traits).coverage : null,
      ...(traits.groups && { groupCoverage }),
      seconds,
      byResponse: withinPart.map((within) => {
        const present = all.filter((row) => within[row] !== ABSENT);
        return sharesOf(within, present, traits).coverage;
      }),
      bySize: bySize(),
      ...(traits.strata && { byStratum }),
      warnings: worded(warnings.slice(0, MOST_WARNINGS).map(({ warning }) => warning)),
    };
  }

  note(outcomes.warnings, -1);
  return { add, summarise };
}

/** An open end has no size to compare, so the prediction stands in for it. */
function oneSidedWidths({ prediction, lower, upper }: Inspection): number[] {
  const closed = (end: number, j: number) => (Number.isFinite(end) ? end : prediction[j]);
  return lower.map((low, j) => Math.max(0, closed(upper[j], j) - closed(low, j)));
}

/** Weighted rows count as (Σw)² / Σw² trials, and the rows of a group as one. */
function sharesOf(hits: Uint8Array, rows: Rows, { weights, groups }: RowTraits) {
  const largest = weights ? rows.reduce((most, row) => Math.max(most, weights[row]), 0) : 0;
  let [covered, hitWeight, allWeight, squares] = [0, 0, 0, 0];
  for (const row of rows) {
    const weight = weights && largest > 0 ? weights[row] / largest : 1;
    covered += hits[row];
    hitWeight += hits[row] * weight;
    allWeight += weight;
    squares += weight * weight;
  }
  const coverage = hitWeight / allWeight;
  const trials = Math.min(
    allWeight ** 2 / squares,
    groups ? new Set(pick(groups, rows)).size : Infinity,
  );
  return { covered, coverage, trials };
}

function coverageOf(hits: Uint8Array, rows: Rows, traits: RowTraits): Coverage {
  const { covered, coverage, trials } = sharesOf(hits, rows, traits);
  return {
    coverage,
    coverageInterval: wilsonInterval(coverage, trials),
    covered,
    total: rows.length,
  };
}
