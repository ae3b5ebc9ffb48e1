import { cached } from "../data/cached.js";
import { createTable, pickRows, rowOf, rowRange, type Table } from "../data/table.js";
import type { MemberPredictions } from "../fitting/member.js";
import type { ResponseShape } from "../fitting/response-shape.js";
import { joined, option, say } from "../message.js";
import { everywhere, isUnbounded, marginOf, nowhere } from "../regions/bounded.js";
import { Box } from "../regions/box.js";
import { intervalOf } from "../regions/map-back.js";
import type { Support } from "../regions/support.js";
import type { Scorer } from "../scores/ball.js";
import { scorerOf } from "../scores/metric.js";
import { type Bounds, boundsOf, deepestRows } from "../statistics/depth.js";
import { UNBOUNDED } from "../statistics/rank.js";
import { selectKth } from "../statistics/select.js";
import { votedPieces } from "../statistics/vote.js";
import { addWarnings, type Notice, notice } from "../warning.js";

export interface SplitRule {
  readonly rule: "vote" | "depth";
  /** How many votes a value needs, or how many corners to keep. */
  readonly needed: number;
  /** The rank of each split's radius. */
  readonly ranks: Int32Array;
  /** Why some splits are unbounded, if they are. */
  readonly shortage?: Notice;
}

const NO_WINNER = notice(
  "empty-vote",
  say`The region is empty: no value lies in enough of the splits' regions. Lower ${option("tau")}.`,
);

type Vote = Bounds & { pieces: [number, number][] };

/** The intervals that won a vote on one response, and the box around them. */
class Pieces extends Box {
  readonly pieces: Vote["pieces"];

  constructor(prediction: number[], vote: Vote) {
    super(prediction, vote, []);
    this.pieces = vote.pieces;
  }

  override partsUnder(support: Support, isLost: boolean) {
    const pieces = isLost ? [[-Infinity, Infinity]] : this.pieces;
    return {
      pieces: pieces.map(([low, high]) => intervalOf(support, 0, low, high)).filter(Boolean),
    };
  }
}

/** Gives the function that combines the B splits' boxes for one new row. */
export function combineSplits(
  { rule, needed, ranks, shortage }: SplitRule,
  { size, sides }: ResponseShape,
) {
  const count = ranks.length;
  const balls = new WeakMap<Float64Array, { radius: number; scorer: Scorer }>();
  /** The B lower corners, then the B upper ones. An empty split's are infinite and crossed. */
  const corners = createTable(2 * count, size);

  return (predictions: MemberPredictions[], place: number): Box => {
    const prediction = new Array<number>(size).fill(0);
    predictions.forEach(({ center, local, measures: { metric, scores } }, b) => {
      const { radius, scorer } = cached(balls, scores, () => ({
        radius: selectKth(scores.slice(), ranks[b]),
        scorer: scorerOf(metric),
      }));
      for (let j = 0, at = place * size; j < size; j++, at++) {
        const stretch = local ? local.data[at] : 1;
        corners.data[b * size + j] = center.data[at] - scorer.reach(radius, j, -1) * stretch;
        corners.data[(count + b) * size + j] =
          center.data[at] + scorer.reach(radius, j, 1) * stretch;
        prediction[j] += (center.data[at] - prediction[j]) / (b + 1);
      }
    });
    const vote = rule === "vote" ? byVote(corners, needed) : undefined;
    const region =
      vote && size === 1
        ? new Pieces(prediction, vote)
        : new Box(prediction, vote ?? byDepth(corners, needed), []);
    if (region.isEmpty) addWarnings(region, NO_WINNER);
    else if (shortage && isUnbounded(region, sides)) {
      const { code, parts, fields } = shortage;
      addWarnings(region, notice(code, say`${UNBOUNDED} ${joined(...parts)}`, fields));
    }
    return region;
  };
}

/** `pieces` are those of the last coordinate. */
function byVote({ rows, columns, data }: Table, votes: number): Vote {
  const count = rows / 2;
  const voters = rowRange(0, count).filter((b) => data[b * columns] !== Infinity);
  const [lowers, uppers] = [new Float64Array(voters.length), new Float64Array(voters.length)];
  const bounds = nowhere(columns);
  let pieces: [number, number][] = [];
  for (let j = 0; j < columns; j++) {
    for (let v = 0; v < voters.length; v++) {
      const low = data[voters[v] * columns + j];
      const high = data[(count + voters[v]) * columns + j];
      // Intervals that meet in one point, as tied scores make them, must not be parted by rounding.
      lowers[v] = low - marginOf(low, high);
      uppers[v] = high + marginOf(low, high);
    }
    pieces = votedPieces(lowers, uppers, votes);
    if (pieces.length === 0) break;
    bounds.lower[j] = pieces[0][0];
    bounds.upper[j] = pieces[pieces.length - 1][1];
  }
  return { ...bounds, pieces };
}

/** The corners of an unbounded split are the least deep of all, and an empty split has none. */
function byDepth(corners: Table, keep: number): Bounds {
  const finite = rowRange(0, corners.rows).filter((row) => Number.isFinite(rowOf(corners, row)[0]));
  const anyUnbounded = corners.data.subarray(0, corners.data.length / 2).includes(-Infinity);
  if (finite.length < keep && anyUnbounded) return everywhere(corners.columns);
  if (finite.length === 0) return nowhere(corners.columns);
  const cloud = pickRows(corners, finite);
  return boundsOf(cloud, deepestRows(cloud, Math.min(keep, cloud.rows)));
}
