import {
  invalidOption,
  type Options,
  orDefault,
  readChoice,
  readFraction,
  readInteger,
  readNumber,
  refuse,
} from "../data/check-options.js";
import { isList } from "../data/read.js";
import { otherRows } from "../data/table.js";
import { type Ensemble, fitWarnings, holdOut, mapPredictions } from "../fitting/ensemble.js";
import type { MemberPredictions } from "../fitting/member.js";
import { drawTrainingRows, readTrainingRows } from "../fitting/partition.js";
import { MODEL_OPTIONS, type ModelContext, readProblem } from "../fitting/problem.js";
import { RandomState } from "../fitting/random-state.js";
import { refuseSide } from "../fitting/settings.js";
import { Work } from "../fitting/work.js";
import { option, say } from "../message.js";
import { conformalRank, tolerantFloor, tooFew } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import { formOf } from "../vectors.js";
import { notice } from "../warning.js";
import { combineSplits, type SplitRule } from "./combine-splits.js";
import {
  type Behind,
  createPredictor,
  factsOf,
  type Method,
  observedRows,
  readNewRows,
  type State,
} from "./predictor.js";
import { RANDOM_SPLIT_OPTIONS } from "./weighting.js";

const RULES = ["vote", "depth"] as const;

export const multiSplitMethod: Method = {
  name: "multiSplit",
  options: [...MODEL_OPTIONS, ...RANDOM_SPLIT_OPTIONS, "rule", "splits", "tau", "lambda"],
  rules: RULES,
  // Curves default to fewer, but pricing them so would change the folds of a released evaluation.
  fits: ({ options }) => options.splits ?? 100,
  restore: multiSplitPredictor,
};

const MOST_SPLITS = 100_000;

const BY_DEPTH = notice(
  "unproven-depth",
  say`The depth rule has no guarantee. The default ${option("rule", "vote")} has one.`,
);
const WITH_LAMBDA = notice(
  "unproven-lambda",
  say`With ${option("lambda")} above 0, coverage rests on an unproven assumption.`,
);

interface MultiSplitState extends State, SplitRule {
  readonly ensemble: Ensemble;
  /** For another alpha: each split's level over alpha, if `impliedFactor` is not it, and the ranks' τ. */
  readonly factor?: number;
  readonly taus?: Float64Array;
}

/** B splits, each at level α(1 - share + λ/B), combined by a vote or by depth. */
export async function multiSplit<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, context } = readProblem(twin, multiSplitMethod, given);
  const { alpha } = context.settings;
  const n = problem.y.rows;
  const random = new RandomState(options);
  const { defaultSplits, defaultDepthShare } = formOf(context.shape);
  const calibrationRows = readSplits(options, random, n, defaultSplits);
  const count = calibrationRows.length;
  const { rule, needed, factor, lambda } = readRule(options, count, defaultDepthShare);
  const level = levelOf(alpha, factor, ["lambda", lambda]);
  if (rule === "depth")
    refuseSide(context.settings, "cannot be used with the depth rule, which needs both corners.");

  const plans = calibrationRows.map((held, b) => ({
    held,
    label: `in split ${b}`,
    alpha: level,
    tau: random.tau(),
  }));
  const ensemble = await holdOut(problem, plans, new Work(context.control, count));
  const taus = Float64Array.from(plans, ({ tau }) => tau);
  const { ranks, shortage } = ranksAt(calibrationRows, alpha, level, taus);
  const warnings = [...(shortage ? [shortage] : []), ...fitWarnings(problem, ensemble.measures)];
  const unproven = rule === "depth" ? BY_DEPTH : lambda > 0 ? WITH_LAMBDA : undefined;
  if (unproven) warnings.push(unproven);
  const guarantee = unproven ? null : 1 - alpha;
  const facts = factsOf(multiSplitMethod, context, { guarantee, warnings, seed: random.seed });
  const observed = observedRows(context, problem.x);
  const levels = {
    factor: factor === impliedFactor(rule, needed, count) ? undefined : factor,
    taus: random.randomized ? taus : undefined,
  };
  const state = { ensemble, rule, needed, ranks, shortage, observed, ...levels };
  return multiSplitPredictor({ context, facts, state });
}

function multiSplitPredictor<R>(behind: Behind<ModelContext<R>, MultiSplitState>) {
  const { context, state } = behind;
  const { shape, settings } = context;
  const { ensemble, needed, taus } = state;
  const rule = readChoice(state.rule, "rule", RULES);
  const { factor = impliedFactor(rule, needed, ensemble.measures.length) } = state;
  const ruleAt = (alpha: number, predictions: MemberPredictions[]): SplitRule => {
    if (alpha === settings.alpha) return state;
    const scores = predictions.map(({ measures }) => measures.scores);
    const level = levelOf(alpha, factor, ["alpha", alpha]);
    return { rule, needed, ...ranksAt(scores, alpha, level, taus) };
  };

  const predict = async (xNew?: unknown, options?: unknown): Promise<R[]> => {
    const { x, alpha } = readNewRows(context, state.observed, xNew, options);
    let combine: ReturnType<typeof combineSplits> | undefined;
    return mapPredictions(context, ensemble, x, (predictions, place) => {
      combine ??= combineSplits(ruleAt(alpha, predictions), shape);
      return shape.wrap(combine(predictions, place));
    });
  };
  return createPredictor(behind, { predict });
}

/** One less the share that must agree, as far as `needed` tells it. Markov's inequality allows this much. */
function impliedFactor(rule: SplitRule["rule"], needed: number, count: number): number {
  return 1 - (rule === "vote" ? needed - 1 : needed / 2) / count;
}

function levelOf(alpha: number, factor: number, [name, value]: [string, number]): number {
  const level = alpha * factor;
  if (level < 1) return level;
  throw invalidOption(
    name,
    `${value} puts each split at level ${level}, which must be below 1. Lower it.`,
  );
}

/** The rank of each split's radius among its calibration rows, and why some are unbounded. */
function ranksAt(splits: ArrayLike<number>[], alpha: number, level: number, taus?: Float64Array) {
  const ranks = Int32Array.from(splits, ({ length }, b) => conformalRank(length, level, taus?.[b]));
  const short = splits.filter(({ length }, b) => ranks[b] > length);
  if (short.length === 0) return { ranks, shortage: undefined };
  const start = `${short.length} of the ${splits.length} splits are unbounded: each runs at a stricter level, and`;
  const least = { count: short[0].length, noun: "calibration row", alpha: level };
  return { ranks, shortage: tooFew(start, least, { alpha }) };
}

/** The calibration rows of each split. All are drawn before any work is handed out. */
function readSplits(options: Options, random: RandomState, n: number, defaultCount: number) {
  const { splits } = options;
  if (isList(splits)) {
    refuse(
      options,
      "trainFraction",
      say`contradicts ${option("splits")} that list their rows. Give only one.`,
    );
    random.refuseIdleSeed(options, "splits");
    if (splits.length === 0)
      throw invalidOption("splits", "is empty. It must list at least one split.");
    return Array.from(splits, (train, b) =>
      otherRows(readTrainingRows(train, `splits[${b}]`, n), n),
    );
  }
  const fractions = orDefault(options.trainFraction, 0.5);
  const usual = isList(fractions) ? fractions.length : defaultCount;
  const count = readInteger(orDefault(splits, usual), "splits", 1, MOST_SPLITS);
  if (isList(fractions) && fractions.length !== count) {
    throw invalidOption(
      "trainFraction",
      `lists ${fractions.length} values for ${count} splits. Give one, or one each.`,
    );
  }
  return Array.from({ length: count }, (_, b) => {
    const fraction = isList(fractions)
      ? readFraction(fractions[b], `trainFraction[${b}]`)
      : readFraction(fractions, "trainFraction");
    return otherRows(drawTrainingRows(random, n, fraction), n);
  });
}

/** The option `tau` is a share of the votes or corners here, and not the τ of a randomized rank. */
function readRule(options: Options, count: number, depthShare: number) {
  const rule = readChoice(options.rule, "rule", RULES);
  const given = orDefault(options.tau, rule === "vote" ? 0.5 : depthShare);
  const share = readNumber(given, "tau", "at least 0 and below 1", (v) => v >= 0 && v < 1);
  const lambda = readNumber(orDefault(options.lambda, 0), "lambda", "0 or more", (v) => v >= 0);
  const needed =
    rule === "vote"
      ? Math.min(count, tolerantFloor(share * count) + 1)
      : tolerantFloor(2 * share * count);
  if (needed > 0) return { rule, needed, factor: 1 - share + lambda / count, lambda };
  throw invalidOption(
    "tau",
    say`${share} keeps none of the corners of ${count} splits. Raise ${option("tau")} or
      ${option("splits")}.`,
  );
}
