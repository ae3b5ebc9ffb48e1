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
import { otherRows, type Rows } from "../data/table.js";
import { Chance } from "../fitting/chance.js";
import { type Ensemble, holdOut, mapForecasts } from "../fitting/ensemble.js";
import { drawTrainingRows, readTrainingRows } from "../fitting/partition.js";
import { readProblem, type Setting } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import type { PredictorFacts } from "../results.js";
import { conformalRank, tolerantFloor, tooFew } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import { combineSplits, type SplitRule } from "./combine-splits.js";
import {
  createPredictor,
  factsOf,
  observedRows,
  readPredictArguments,
  type State,
} from "./predictor.js";

const OWN = [
  "rule",
  "splits",
  "trainFraction",
  "tau",
  "lambda",
  "seed",
  "randomized",
  "randomizedSeed",
];
const MOST_SPLITS = 100_000;

export interface MultiSplitState extends State, SplitRule {
  readonly ensemble: Ensemble;
}

/** B splits, each at level α(1 - τ + λ/B), combined by a vote or by depth. */
export async function multiSplit<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, setting } = readProblem(twin, "multiSplit", given, OWN);
  const n = problem.y.rows;
  const chance = new Chance(options);
  const calibrationRows = readSplits(options, chance, n, twin.defaultSplits);
  const count = calibrationRows.length;
  const { rule, needed, level, lambda } = readRule(options, twin, setting.alpha, count);

  const plans = calibrationRows.map((held, b) => ({
    held,
    label: `in split ${b}`,
    alpha: level,
    tau: chance.tau(),
  }));
  const ensemble = await holdOut(problem, plans, new Work(setting.control, count));
  const ranks = Int32Array.from(plans, ({ held, tau }) => conformalRank(held.length, level, tau));

  const short = calibrationRows.filter((held, b) => ranks[b] > held.length);
  const shortage = short.length
    ? `${short.length} of the ${count} splits are unbounded: each runs at a stricter level, and ` +
      tooFew(short[0].length, "calibration row", level)
    : undefined;
  const warnings = [...(shortage ? [shortage] : []), ...Object.values(ensemble.notes)];
  if (rule === "depth")
    warnings.push('The depth rule has no guarantee. The default rule "vote" has one.');
  else if (lambda > 0)
    warnings.push("With lambda above 0, coverage rests on an unproven assumption.");
  const guarantee = rule === "vote" && lambda === 0 ? 1 - setting.alpha : null;
  const facts = factsOf("multiSplit", setting, guarantee, chance.seed, warnings);
  const observed = observedRows(setting, problem.x);
  return multiSplitPredictor(setting, facts, { ensemble, rule, needed, ranks, shortage, observed });
}

export function multiSplitPredictor<R>(
  setting: Setting<R>,
  facts: PredictorFacts,
  state: MultiSplitState,
) {
  const combine = combineSplits(state, setting.shape.size);
  const predict = async (xNew?: unknown, options?: unknown): Promise<R[]> => {
    const x = readPredictArguments(setting, state.observed, xNew, options);
    return mapForecasts(setting, state.ensemble, x, (forecasts, place) =>
      setting.shape.wrap(combine(forecasts, place)),
    );
  };
  return createPredictor({ basis: setting, facts, state: () => state }, { predict });
}

/** The calibration rows of each split. All are drawn before any work is handed out. */
function readSplits(options: Options, chance: Chance, n: number, defaultCount: number): Rows[] {
  const { splits } = options;
  if (isList(splits)) {
    refuse(options, "trainFraction", "contradicts splits that list their rows. Give only one.");
    chance.refuseIdleSeed(options, "splits");
    if (splits.length === 0)
      throw invalidOption("splits is empty. It must list at least one split.");
    return Array.from(splits, (train, b) =>
      otherRows(readTrainingRows(train, `splits[${b}]`, n), n),
    );
  }
  const fractions = orDefault(options.trainFraction, 0.5);
  const usual = isList(fractions) ? fractions.length : defaultCount;
  const count = readInteger(orDefault(splits, usual), "splits", 1, MOST_SPLITS);
  if (isList(fractions) && fractions.length !== count) {
    throw invalidOption(
      `trainFraction lists ${fractions.length} values for ${count} splits. Give one, or one each.`,
    );
  }
  return Array.from({ length: count }, (_, b) => {
    const fraction = isList(fractions)
      ? readFraction(fractions[b], `trainFraction[${b}]`)
      : readFraction(fractions, "trainFraction");
    return otherRows(drawTrainingRows(chance, n, fraction), n);
  });
}

function readRule(options: Options, twin: Twin, alpha: number, count: number) {
  const rule = readChoice(options.rule, "rule", ["vote", "depth"] as const);
  const usualTau = rule === "vote" ? 0.5 : twin.defaultDepthTau;
  const tau = readNumber(
    orDefault(options.tau, usualTau),
    "tau",
    "at least 0 and below 1",
    (v) => v >= 0 && v < 1,
  );
  const lambda = readNumber(orDefault(options.lambda, 0), "lambda", "0 or more", (v) => v >= 0);
  const level = alpha * (1 - tau + lambda / count);
  if (level >= 1) {
    throw invalidOption(
      `lambda ${lambda} puts each split at level ${level}, which must be below 1. Lower it.`,
    );
  }
  const needed =
    rule === "vote"
      ? Math.min(count, tolerantFloor(tau * count) + 1)
      : tolerantFloor(2 * tau * count);
  if (needed === 0) {
    throw invalidOption(
      `tau ${tau} keeps none of the corners of ${count} splits. Raise tau or splits.`,
    );
  }
  return { rule, needed, level, lambda };
}
