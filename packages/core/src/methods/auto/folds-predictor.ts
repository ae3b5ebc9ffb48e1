import { readOptions } from "../../data/check-options.js";
import { rowsByLabel } from "../../data/labels.js";
import { rowRange, singleRow } from "../../data/table.js";
import type { Predictions } from "../../fitting/member.js";
import type { Context } from "../../fitting/problem.js";
import { readLevel } from "../../fitting/settings.js";
import { Work } from "../../fitting/work.js";
import { Box } from "../../regions/box.js";
import { cutTo } from "../../regions/support.js";
import type { PredictorFacts } from "../../results.js";
import { scorerOf } from "../../scores/metric.js";
import type { Bounds } from "../../statistics/depth.js";
import { tooFewRows } from "../../statistics/rank.js";
import { weightedScores } from "../../statistics/weighted-scores.js";
import { addWarnings, type Notice } from "../../warning.js";
import { withoutAnswers } from "../distribution/held-out.js";
import { scoresAt } from "../learnt-score.js";
import { CROSSED } from "../plus-predictor.js";
import { createPredictor, oneRow } from "../predictor.js";
import type { AutoState } from "./predictor.js";
import { pickRowset, type Rowset, readRowset } from "./rowset.js";
import { predictTrained, restoreTrained, type SavedTrained } from "./trained.js";

export interface FoldsState extends AutoState {
  /** What was learnt without each fold, and the scores of its rows. `weighting` follows their order. */
  readonly folds: readonly (SavedTrained & { readonly scores: Float64Array })[];
}

/** New rows are predicted by all the folds so many at a time. */
const BATCH = 512;

export function foldWarnings({ folds, weighting }: FoldsState, alpha: number): Notice[] {
  if (weighting?.groups) return tooFewRows(new Set(weighting.groups).size, alpha, "group");
  const rows = folds.reduce((sum, { scores }) => sum + scores.length, 0);
  return tooFewRows(rows, alpha);
}

/** Each row proposes the box of its own score under its own fold's fit, and the ends take their ranks. */
export function foldsPredictor<R>(
  context: Context<R>,
  facts: PredictorFacts,
  state: FoldsState,
  trained = state.folds.map((fold) => restoreTrained(fold, context.shape)),
) {
  const { shape, settings, control } = context;
  const { folds, like, observed, weighting, choices } = state;
  const hasOwnModel = like.own !== undefined;
  const scorers = folds.map(({ metric }) => scorerOf(metric));
  const fences = folds.flatMap(({ metric }) => metric.fence ?? []);
  const values = new Float64Array(folds.reduce((sum, { scores }) => sum + scores.length, 0));
  const shares = weighting?.groups && new Float64Array(values.length);
  for (const rows of rowsByLabel(weighting?.groups ?? []).values()) {
    for (const row of rows) (shares as Float64Array)[row] = 1 / rows.length;
  }

  const read = (value: unknown, name: string) =>
    readRowset(shape, value, name, hasOwnModel, like.model);
  const predictAll = async (x: Rowset, work: Work) => {
    const all: Predictions[] = [];
    for (const own of trained)
      all.push(await predictTrained(own, shape.parts, x, work, "while predicting new rows"));
    return all;
  };

  /** The end of coordinate j, toward `direction`, at the new row whose entries start at `first`. */
  const endOf = (
    all: Predictions[],
    first: number,
    j: number,
    direction: -1 | 1,
    alpha: number,
  ) => {
    let next = 0;
    folds.forEach(({ scores, metric: { fence } }, k) => {
      const center = direction * all[k].center.data[first + j];
      const local = all[k].local?.data[first + j] ?? 1;
      const cut = fence ? direction * (direction > 0 ? fence.upper : fence.lower)[j] : Infinity;
      for (const score of scores) {
        const end = center + scorers[k].reach(score, j, direction) * local;
        values[next++] = fence && score < fence.score ? Math.min(end, cut) : end;
      }
    });
    return direction * weightedScores(values, shares, alpha, 1).radius(1);
  };

  const regionAt = (all: Predictions[], row: number, alpha: number, warnings: Notice[]) => {
    const first = row * shape.size;
    const each = (value: (j: number) => number) =>
      Array.from({ length: shape.size }, (_, j) => value(j));
    const bounds: Bounds = {
      lower: each((j) => endOf(all, first, j, -1, alpha)),
      upper: each((j) => endOf(all, first, j, 1, alpha)),
    };
    const mean = each(
      (j) => all.reduce((sum, { center }) => sum + center.data[first + j], 0) / all.length,
    );
    // A row is beyond the data only if it is so for every fold.
    const beyond = all
      .map((own) => own.warnings?.get(row) ?? [])
      .reduce((a, b) => (b.length < a.length ? b : a));
    // The box allows for rounding at its ends, which must not take it past a floor that it stops at.
    const cut = (side: keyof Bounds, none: number) =>
      bounds[side].map((end, j) => (fences.some((fence) => fence[side][j] === end) ? end : none));
    const limits = fences[0] && { lower: cut("lower", -Infinity), upper: cut("upper", Infinity) };
    const region = new Box(mean, bounds, [...warnings, ...beyond]);
    if (region.isEmpty) addWarnings(region, CROSSED);
    return shape.wrap(region, limits && cutTo(shape.support, limits));
  };

  const methods = {
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      const alpha = readLevel(readOptions(given, "predict", ["alpha"]), settings);
      const x = xNew === undefined && observed ? observed : read(xNew, "xNew");
      const warnings = foldWarnings(state, alpha);
      const work = new Work(control, x.rows, "always");
      const regions: R[] = [];
      for (let start = 0; start < x.rows; start += BATCH) {
        const some = pickRowset(x, rowRange(start, Math.min(x.rows, start + BATCH)));
        const all = await predictAll(some, work);
        for (let row = 0; row < some.rows; row++) {
          regions.push(regionAt(all, row, alpha, warnings));
          if (work.step()) await work.pause();
        }
      }
      return regions;
    },
    /** That of cross-conformal prediction. The box holds every outcome for which it is above alpha. */
    async pValue(xRow: unknown, yRow: unknown, given?: unknown): Promise<number> {
      readOptions(given, "pValue", []);
      const y = shape.readCandidate(yRow);
      const all = await predictAll(
        read(oneRow(context, xRow), "x"),
        new Work(control, 0, "always"),
      );
      if (!y) return 0;
      const margins = folds.flatMap(({ metric, scores }, k) => {
        const [own] = scoresAt(metric, all[k], singleRow(y));
        return Array.from(scores, (score) => score - own);
      });
      return weightedScores(Float64Array.from(margins), shares, settings.alpha, 1).pValue(0, 1);
    },
    ...withoutAnswers("folds", state.heldOut?.accuracy),
    choices: structuredClone(choices),
  };
  return createPredictor({ context, facts, state, hasOwnModel, missFactor: 2 }, methods);
}
