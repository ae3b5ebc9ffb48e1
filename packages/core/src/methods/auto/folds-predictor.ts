import { readOptions } from "../../data/check-options.js";
import { batchesOf, singleRow } from "../../data/table.js";
import type { MemberPredictions } from "../../fitting/member.js";
import type { Context } from "../../fitting/problem.js";
import { readLevel } from "../../fitting/settings.js";
import { Work } from "../../fitting/work.js";
import { meanOf } from "../../linear/vectors.js";
import { Box } from "../../regions/box.js";
import { cutTo } from "../../regions/support.js";
import type { Bounds } from "../../statistics/depth.js";
import { tooFewRows } from "../../statistics/rank.js";
import { weightedScores } from "../../statistics/weighted-scores.js";
import { addWarnings, type Notice } from "../../warning.js";
import { withoutAnswers } from "../distribution/held-out.js";
import { scoresAt } from "../learnt-score.js";
import { CROSSED } from "../plus-predictor.js";
import { refitCorners } from "../plus-rules.js";
import { type Behind, createPredictor, oneRow } from "../predictor.js";
import { strataOf } from "../weighting.js";
import type { AutoState } from "./predictor.js";
import { pickRowset, type Rowset, readRowset } from "./rowset.js";
import { predictTrained, restoreTrained, type SavedTrained, type Trained } from "./trained.js";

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
export function foldsPredictor<R>(behind: Behind<Context<R>, FoldsState>, known?: Trained[]) {
  const { context, state } = behind;
  const trained = known ?? state.folds.map((fold) => restoreTrained(fold, context.shape));
  const { shape, settings, control } = context;
  const { folds, like, observed, weighting, choices } = state;
  const hasOwnModel = like.own !== undefined;
  const fences = folds.flatMap(({ metric }) => metric.fence ?? []);
  /** For each row, the fence that its box stops at, if its score is low enough. */
  const stops = folds.flatMap(({ scores, metric: { fence } }) =>
    Array.from(scores, (score) => (fence && score < fence.score ? fence : undefined)),
  );
  const [{ shares }] = strataOf(weighting ?? { tau: 1 }, stops.length).strata.values();
  const [lowers, uppers] = [new Float64Array(stops.length), new Float64Array(stops.length)];

  const predictAll = async (x: Rowset, work: Work) => {
    const all: MemberPredictions[] = [];
    for (const [k, own] of trained.entries()) {
      const measures = { ...folds[k], notes: {} };
      all.push({ ...(await predictTrained(own, shape.parts, x, work)), measures });
    }
    return all;
  };

  const regionAt = (all: MemberPredictions[], row: number, alpha: number, warnings: Notice[]) => {
    const corners = refitCorners(all, row);
    const ranked = (ends: Float64Array) => weightedScores(ends, shares, alpha).radius(1);
    const bounds: Bounds = { lower: [], upper: [] };
    const mean: number[] = [];
    for (let j = 0; j < shape.size; j++) {
      corners(j, lowers, uppers);
      for (let i = 0; i < stops.length; i++) {
        // The lower ends are ranked from the top.
        lowers[i] = -Math.max(lowers[i], stops[i]?.lower[j] ?? -Infinity);
        uppers[i] = Math.min(uppers[i], stops[i]?.upper[j] ?? Infinity);
      }
      bounds.lower.push(-ranked(lowers));
      bounds.upper.push(ranked(uppers));
      mean.push(meanOf(all.map(({ center }) => center.data[row * shape.size + j])));
    }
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
      const x = xNew === undefined && observed ? observed : readRowset(shape, xNew, "xNew", like);
      const warnings = foldWarnings(state, alpha);
      const work = new Work(control, x.rows, "always");
      const regions: R[] = [];
      for (const rows of batchesOf(x.rows, BATCH)) {
        const all = await predictAll(pickRowset(x, rows), work);
        for (let row = 0; row < rows.length; row++) {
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
      const x = readRowset(shape, oneRow(context, xRow), "x", like);
      const all = await predictAll(x, new Work(control, 0, "always"));
      if (!y) return 0;
      const margins = folds.flatMap(({ metric, scores }, k) => {
        const [own] = scoresAt(metric, all[k], singleRow(y));
        return Array.from(scores, (score) => score - own);
      });
      return weightedScores(Float64Array.from(margins), shares, settings.alpha).pValue(0, 1);
    },
    ...withoutAnswers("folds", state.heldOut?.accuracy),
    choices: structuredClone(choices),
  };
  return createPredictor({ ...behind, hasOwnModel, missFactor: 2 }, methods);
}
