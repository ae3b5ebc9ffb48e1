import { rowOf, type Table, transpose } from "../../data/table.js";
import { dot } from "../../linear/vectors.js";
import { bisect } from "../../statistics/bisect.js";
import { joinColumns, pickColumns } from "./columns.js";
import { compress } from "./components.js";
import type { Regressor } from "./learner.js";
import type { Sample } from "./sample.js";

/** A tree sets fewer levels apart by itself. */
const FEWEST_LEVELS = 6;
const MOST_LEVELS = 2000;
/** A row's own outcome is in its level's effect, and in a small level it is most of it. */
const ROWS_PER_LEVEL = 3;
/** The share of rows that are alone in their level is that of new rows whose level is unseen (Good 1953). */
const MOST_ALONE = 0.03;
/** Neighbouring levels must differ by so many standard errors more than chance, and by this share of the variance. */
const LEAST_EVIDENCE = 4;
const LEAST_SHARE = 0.05;
const TARGETS = 3;
const MOST_CODES = 4;

/** The effect on one target of each of a feature's `levels`, which are in rising order. */
interface Code {
  readonly feature: number;
  readonly levels: Float64Array;
  readonly effects: Float64Array;
}

/**
 * Adds the effects of each feature that acts as a code, such as the number of a city: its values recur,
 * and neighbouring ones have unlike outcomes. A tree needs two cuts to set each level apart, but one
 * cut on the effects parts all the high levels from all the low.
 */
export function withCodes<State>(inner: Regressor<State>): Regressor<State & { codes?: Code[] }> {
  return {
    *fit(sample) {
      // A level may belong to one group, and its effect would then give that group's outcomes away.
      const codes = sample.groups ? [] : yield* learnCodes(sample);
      const { state, outOfSample } = yield* inner.fit({ ...sample, x: coded(sample.x, codes) });
      return { state: { ...state, codes }, outOfSample };
    },
    predict: (state, x) => inner.predict(state, coded(x, state.codes ?? [])),
  };
}

function* learnCodes({ x, y, parts }: Sample) {
  const targets = transpose(compress(y, parts, TARGETS).targets);
  const found: { code: Code; share: number }[] = [];
  for (let feature = 0; feature < x.columns; feature++) {
    const { data } = pickColumns(x, feature, 1);
    const levels = recurringLevels(data);
    if (!levels) continue;
    const levelOf = Int32Array.from(data, (value) => nearest(levels, value));
    for (let k = 0; k < targets.rows; k++) {
      const { effects, share } = effectsOf(rowOf(targets, k), levelOf, levels.length);
      if (share > LEAST_SHARE) found.push({ code: { feature, levels, effects }, share });
    }
    yield 0;
  }
  found.sort((a, b) => b.share - a.share);
  return found.slice(0, MOST_CODES).map(({ code }) => code);
}

/** The values that occur more than once, if they are those of nearly all the rows. */
function recurringLevels(values: Float64Array): Float64Array | undefined {
  const most = Math.min(MOST_LEVELS, values.length / ROWS_PER_LEVEL);
  const counts = new Map<number, number>();
  for (let i = 0; i < values.length; i++) {
    counts.set(values[i], (counts.get(values[i]) ?? 0) + 1);
    if (counts.size > most) return undefined;
  }
  const levels = Float64Array.from(counts.keys()).filter((level) => counts.get(level) !== 1);
  const isCode =
    levels.length >= FEWEST_LEVELS && counts.size - levels.length <= MOST_ALONE * values.length;
  return isCode ? levels.sort() : undefined;
}

/**
 * Each level's mean of a centred target, shrunk by empirical Bayes. The `share` of the variance that no
 * smooth curve would explain comes from the successive differences of the means (von Neumann 1941).
 */
function effectsOf(target: Float64Array, levelOf: Int32Array, levels: number) {
  const rows = target.length;
  const [sums, counts] = [new Float64Array(levels), new Float64Array(levels)];
  for (let i = 0; i < rows; i++) {
    sums[levelOf[i]] += target[i];
    counts[levelOf[i]]++;
  }
  const means = sums.map((sum, level) => sum / counts[level]);
  const total = dot(target, 0, target, 0, rows);
  const between = dot(sums, 0, means, 0, levels);
  const noise = Math.max(0, total - between) / (rows - levels);
  let rough = 0;
  for (let level = 1; level < levels; level++) {
    const step = means[level] - means[level - 1];
    rough += (step * step) / (1 / counts[level] + 1 / counts[level - 1]) / (levels - 1);
  }
  const isRough = rough > noise * (1 + LEAST_EVIDENCE * Math.sqrt(3 / levels));
  // The rows that the common mean is worth: the variance within levels over that between them.
  const prior = ((rows / levels) * noise) / Math.max(noise, between / (levels - 1) - noise);
  return {
    effects: sums.map((sum, level) => Math.fround(sum / (counts[level] + prior))),
    share: isRough ? ((rough - noise) * levels) / total : 0,
  };
}

/** An unseen value goes with the nearest level, as it does in a tree. */
function nearest(levels: Float64Array, value: number): number {
  return bisect(0, levels.length - 1, (at) => 2 * value <= levels[at] + levels[at + 1]);
}

function coded(x: Table, codes: readonly Code[]): Table {
  if (codes.length === 0) return x;
  const added = codes.map(({ feature, levels, effects }) => {
    const column = pickColumns(x, feature, 1);
    return { ...column, data: column.data.map((value) => effects[nearest(levels, value)]) };
  });
  return joinColumns(x.rows, [x, ...added]);
}
