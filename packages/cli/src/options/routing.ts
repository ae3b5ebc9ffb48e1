import type { MethodName } from "conformal-core";
import { METHODS } from "conformal-core/internal";
import {
  badUsage,
  checkAnswers,
  dashed,
  isSequential,
  list,
  methodsOf,
  QUESTIONS,
  resolveMethods,
  type TwinName,
  traitRoles,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { flagOf } from "../terminal/terms.js";
import { penalisedModels } from "../usage/model-options.js";
import { flagsTakenBy } from "./methods.js";
import { penaltyOptions } from "./models.js";
/**
 * Settles the methods, and checks that each flag has one that takes it, before any file is read. The
 * flags come back each under the name that says whose it is. With no `usual` method the library chooses.
 */
export function routeFlags(twin: TwinName, given: Flags, usual?: MethodName) {
  const names = [...new Set(resolveMethods(twin, given.method ?? [usual], given))];
  checkMode(given, names);
  const flags = assignSharedFlags(given, names);
  const all = methodsOf("fd");
  const isTakenBy = (flag: keyof Flags) => (name: MethodName) =>
    flagsTakenBy(name).includes(flag) &&
    (flag !== "rule" || METHODS[name].rules?.includes(flags.rule ?? ""));
  const shownNames = list(names.map(dashed));

  // --seed is always in force, an evaluation takes the traits itself, and the library checks gaps.
  const free = ["seed", "at", "partial", ...(flags.evaluate ? traitRoles : [])];
  for (const flag of new Set(all.flatMap(flagsTakenBy))) {
    if (flags[flag] === undefined || free.includes(flag) || names.some(isTakenBy(flag))) continue;
    const typed = flag === "cvFolds" && given.cvFolds === undefined ? "--folds" : flagOf(flag);
    const takers = all.filter(isTakenBy(flag)).map(dashed);
    throw badUsage(
      `${flag === "rule" ? `--rule ${flags.rule}` : typed} does not apply to ${shownNames}. It is for --method ${takers.join(" or ")}.`,
    );
  }
  const question = QUESTIONS.find((flag) => flags[flag] !== undefined);
  if (question) checkAnswers(names[0], question);
  if (flags.modulation && names.every((name) => METHODS[name].without?.includes("modulation"))) {
    throw badUsage(`--modulation does not apply to ${shownNames}, which chooses its own.`);
  }
  if (flags.penalty !== undefined) {
    const isConcurrent = [flags.model ?? "concurrent", flags.scaleModel].includes("concurrent");
    if (!isConcurrent || !names.some(isTakenBy("model"))) {
      throw badUsage("--penalty is for --model concurrent, with a method that takes a model.");
    }
  }
  return { names, flags };
}

function checkMode(flags: Flags, names: MethodName[]): void {
  if (flags.newSheet !== undefined && flags.new === undefined) {
    throw badUsage("--new-sheet names a sheet of the --new workbook. Add --new FILE.");
  }
  if (flags.threads !== undefined && flags.redis !== undefined) {
    throw badUsage("--threads and --redis are two places to run the refits. Give one of them.");
  }
  if (!flags.evaluate && names.length > 1) {
    throw badUsage("Several methods can only be compared. Add --evaluate, or name one method.");
  }
  if (!flags.evaluate) return;
  const idle = (["new", "save", "train", "pointwise", "derive", ...QUESTIONS] as const).find(
    (flag) => flags[flag] !== undefined,
  );
  if (idle) {
    throw badUsage(
      `--evaluate refits on parts of the table, so ${flagOf(idle)} does not apply. Leave one of them out.`,
    );
  }
  if (flags.folds !== undefined && names.every(isSequential)) {
    throw badUsage(
      `--method ${dashed(names[0])} is evaluated along the rows, in order. Leave out --folds.`,
    );
  }
}

/** Methods, models and the evaluation share the names folds, rule and lambda. */
function assignSharedFlags(given: Flags, names: MethodName[]): Flags {
  const flags = { ...given };
  const isPenalised = [flags.model, flags.scaleModel].some((name) =>
    penalisedModels.includes(name ?? ""),
  );
  const move = (from: keyof Flags, to: keyof Flags) => {
    if (flags[from] === undefined) return;
    if (flags[to] !== undefined)
      throw badUsage(`--${from} and ${flagOf(to)} mean the same here. Give one of them.`);
    Object.assign(flags, { [to]: flags[from], [from]: undefined });
  };
  if (flags.rule === "min" || flags.rule === "1se") move("rule", "modelRule");
  if (!flags.evaluate)
    move("folds", isPenalised && names[0] !== "cvPlus" ? "modelFolds" : "cvFolds");
  if (isPenalised && !names.includes("multiSplit")) move("lambda", "modelLambda");
  if (isPenalised && flags.lambda && !flags.modelLambda) {
    throw badUsage(
      "With multi-split, --lambda is the method's. Give the penalty as --model-lambda.",
    );
  }
  if (flags.lambda && flags.lambda.length > 1)
    throw badUsage("The --lambda of multi-split is one number.");

  if (flags.modelFolds !== undefined && flags.modelLambda?.length === 1)
    throw badUsage("--model-folds chooses among lambdas, and only one is given. Leave it out.");
  if (flags.mixing !== undefined && ![flags.model, flags.scaleModel].includes("elastic-net")) {
    throw badUsage("--mixing is for --model elastic-net.");
  }
  const [idle] = Object.keys(penaltyOptions(flags));
  if (idle && !isPenalised) {
    const typed = ["standardize", "intercept"].includes(idle) ? `--no-${idle}` : `--model-${idle}`;
    const shown = idle === "rule" ? `--rule ${flags.modelRule}` : typed;
    throw badUsage(`${shown} is for --model ${penalisedModels.join(" or ")}.`);
  }
  return flags;
}
