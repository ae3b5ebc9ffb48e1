import { type Options, orDefault, readChoice, readInteger, refuse } from "../data/check-options.js";
import { rowRange } from "../data/table.js";
import { fitWarnings, holdOut } from "../fitting/ensemble.js";
import { ALL_ROWS, leaveOneOutPlans } from "../fitting/plan.js";
import { type Context, dependsOnOrder, MODEL_OPTIONS, readProblem } from "../fitting/problem.js";
import { refuseSide } from "../fitting/settings.js";
import { Work } from "../fitting/work.js";
import { option, say } from "../message.js";
import { tooFewRows } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import { notice } from "../warning.js";
import { hasClosedForm, scoreInClosedForm } from "./leave-one-out.js";
import { plusPredictor, usualKeep } from "./plus-predictor.js";
import { factsOf, type Method, observedRows } from "./predictor.js";

const RULES = ["quantile", "depth"];

export const jackknifePlusMethod: Method = {
  name: "jackknifePlus",
  options: [...MODEL_OPTIONS, "rule", "keep"],
  rules: RULES,
  missFactor: 2,
  fits: ({ refits }) => refits || 2,
  restore: plusPredictor,
};

const DEPTH_WARNING = notice(
  "unproven-depth",
  say`The depth rule has no guarantee, and covers less the more coordinates there are: on curves,
    often below 0.7 at a nominal 0.9. The default ${option("rule", "quantile")} has one.`,
);

const ORDER_MATTERS = notice(
  "order-matters",
  "The model's own folds are fixed by row position, so it depends on the order of its rows and no " +
    "coverage is guaranteed. Give it a number of folds in place of the labels.",
);

/** Each row is scored by the fit without it, and each of those fits proposes two corners. */
export async function jackknifePlus<R>(twin: Twin<R>, given: unknown) {
  const read = readProblem(twin, jackknifePlusMethod, given);
  const { x, y } = read.problem;
  const { keep, warnings, guarantee, settings } = readRule(read.options, read.context, y.rows);
  const context = { ...read.context, settings };
  const problem = { context, x, y };
  const byDepth = keep !== undefined;

  // A closed form serves most rows, and gives the prediction of the fit to all of them too.
  const last = hasClosedForm(context) ? [] : [ALL_ROWS];
  const work = new Work(context.control, y.rows + last.length);
  const closed = await scoreInClosedForm(problem, work, byDepth);
  const refitRows = closed?.refitRows ?? rowRange(0, y.rows);
  const ensemble = await holdOut(problem, [...leaveOneOutPlans(refitRows, byDepth), ...last], work);

  const unproven = dependsOnOrder(context);
  if (unproven) warnings.push(ORDER_MATTERS);
  warnings.push(...fitWarnings(problem, [...(closed ? [closed] : []), ...ensemble.measures]));
  const facts = factsOf(jackknifePlusMethod, context, {
    guarantee: unproven ? null : guarantee,
    warnings,
  });
  const source = closed ? { closed: { x, y, refitRows } } : { observed: observedRows(context, x) };
  const state = { count: y.rows, keep, ensemble, ...source };
  return plusPredictor({ context, facts, state }, closed);
}

function readRule(options: Options, { shape, settings }: Context, n: number) {
  const { alpha } = settings;
  if (readChoice(options.rule, "rule", RULES) === "quantile") {
    refuse(
      options,
      "keep",
      say`belongs to the depth rule. Add ${option("rule", "depth")}, or leave it out.`,
    );
    return { settings, guarantee: 1 - 2 * alpha, warnings: tooFewRows(n, alpha) };
  }
  refuse(options, "scaleModel", "cannot be used with the depth rule, which takes raw residuals.");
  refuseSide(settings, "cannot be used with the depth rule, which needs both corners.");
  const idle = ["score", "modulation"]
    .filter((name) => options[name] !== undefined)
    .map((name) => {
      const text = say`${option(name)} has no effect under the depth rule, which takes raw residuals.`;
      return notice("idle-option", text, { option: name });
    });
  return {
    settings: { ...settings, score: "max", modulation: "identity" } as const,
    keep: readInteger(orDefault(options.keep, usualKeep(shape, n, alpha)), "keep", 1, 2 * n),
    guarantee: null,
    warnings: [DEPTH_WARNING, ...idle],
  };
}
