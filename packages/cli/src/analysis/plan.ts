import { badUsage, flagOf, list } from "conformal-table/internal";
import type { TwinName } from "../cases/layout.js";
import type { Flags } from "../flags.js";
import { settleGapFlags } from "./gaps.js";
import { isSequential, methods, methodsOf } from "./methods.js";
import { modelFlags, penalisedModels } from "./models.js";

/** A method, and the flags that fall to it. */
export interface Step {
  name: string;
  flags: Flags;
}

export interface Plan {
  steps: Step[];
  /** All the flags, each under the name that says whose it is. */
  flags: Flags;
}

const routed = [...new Set(Object.values(methods).flatMap(({ takes }) => takes))];

/** Settles the methods and gives each its flags, before any file is read. */
export function makePlan(command: TwinName, given: Flags): Plan {
  const names = methodNames(given);
  checkMode(command, given, names);
  const flags = settleGapFlags(assignSharedFlags(given, names), names);
  const takes = (name: string, flag: keyof Flags) =>
    methods[name].takes.includes(flag) &&
    (flag !== "rule" || methods[name].rules?.includes(flags.rule ?? ""));

  for (const flag of routed) {
    // --seed is always in force, and an evaluation takes the traits itself.
    const isTaken =
      flag === "seed" || (flags.evaluate && ["strata", "weights", "groups"].includes(flag));
    if (flags[flag] === undefined || isTaken || names.some((name) => takes(name, flag))) continue;
    const takers = Object.keys(methods).filter((name) => takes(name, flag));
    const shown =
      flag === "rule"
        ? `--rule ${flags.rule}`
        : flag === "cvFolds" && given.cvFolds === undefined
          ? "--folds"
          : flagOf(flag);
    throw badUsage(
      `${shown} does not apply to ${list(names)}. It is for --method ${takers.join(" or ")}.`,
    );
  }
  if (flags.modulation && names.every((name) => methods[name].without?.includes("modulation"))) {
    throw badUsage(`--modulation does not apply to ${list(names)}, which chooses its own.`);
  }
  if (flags.penalty !== undefined) {
    const isConcurrent = [flags.model ?? "concurrent", flags.scaleModel].includes("concurrent");
    if (!isConcurrent || !names.some((name) => takes(name, "model"))) {
      throw badUsage("--penalty is for --model concurrent, with a method that takes a model.");
    }
  }
  const steps = names.map((name) => {
    const own = routed.filter((flag) => flags[flag] !== undefined && takes(name, flag));
    return { name, flags: Object.fromEntries(own.map((flag) => [flag, flags[flag]])) };
  });
  return { steps, flags };
}

function methodNames({ method = ["split"], predicted, lower, upper, irregular }: Flags): string[] {
  if ((lower === undefined) !== (upper === undefined)) {
    throw badUsage("--lower and --upper go together. Give the columns of both quantiles.");
  }
  if (predicted !== undefined && lower !== undefined) {
    throw badUsage("Give either --predicted, or --lower and --upper.");
  }
  // Split conformal around predictions that are already made is calibration.
  const split =
    predicted !== undefined ? "calibrate" : lower !== undefined ? "calibrate-quantiles" : "split";
  const names = [
    ...new Set(method.map((name) => (name !== "split" ? name : irregular ? "irregular" : split))),
  ];
  for (const name of names) {
    const { takes } = methods[name];
    if (takes.includes("predicted") && predicted === undefined) {
      throw badUsage(
        `--method ${name} needs --predicted, the columns that hold a model's predictions.`,
      );
    }
    if (takes.includes("lower") && lower === undefined) {
      throw badUsage(
        `--method ${name} needs --lower and --upper, the columns that hold a model's quantiles.`,
      );
    }
    if (takes.includes("x") && split !== "split") {
      throw badUsage(
        `--method ${name} fits a model, so it cannot use ${predicted === undefined ? "--lower" : "--predicted"}. Leave one of them out.`,
      );
    }
  }
  return names;
}

function checkMode(command: TwinName, flags: Flags, names: string[]): void {
  const foreign = names.find((name) => !methodsOf(command).includes(name));
  if (foreign) throw badUsage(`--method ${foreign} is for curves. Use conformal fd.`);
  if (command === "fd" && flags.wide && flags.time !== undefined) {
    throw badUsage("--time is for a long table, and --wide for a wide one. Give one of them.");
  }
  if (command === "fd" && !flags.wide && [flags.id, flags.time, flags.y].includes(undefined)) {
    throw badUsage(
      "A long table (a row for each point) needs --id, --time and --y. " +
        "For a table with a row for each curve, add --wide.",
    );
  }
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
  const idle = (["new", "save", "train"] as const).find((flag) => flags[flag] !== undefined);
  if (idle) {
    throw badUsage(
      `--evaluate refits on parts of the table, so ${flagOf(idle)} does not apply. Leave one of them out.`,
    );
  }
  if (flags.folds !== undefined && names.every(isSequential)) {
    throw badUsage(
      `--method ${names[0]} is evaluated along the rows, in order. Leave out --folds.`,
    );
  }
}

/** Methods, models and the evaluation share the names folds, rule and lambda. */
function assignSharedFlags(given: Flags, names: string[]): Flags {
  const flags = { ...given };
  const isPenalised = [flags.model, flags.scaleModel].some((name) =>
    penalisedModels.includes(name ?? ""),
  );
  const move = (from: keyof Flags, to: keyof Flags) => {
    if (flags[from] === undefined) return;
    if (flags[to] !== undefined)
      throw badUsage(`${flagOf(from)} and ${flagOf(to)} mean the same here. Give one of them.`);
    Object.assign(flags, { [to]: flags[from], [from]: undefined });
  };
  if (flags.rule === "min" || flags.rule === "1se") move("rule", "modelRule");
  if (!flags.evaluate)
    move("folds", isPenalised && names[0] !== "cv-plus" ? "modelFolds" : "cvFolds");
  if (isPenalised && !names.includes("multi-split")) move("lambda", "modelLambda");
  if (isPenalised && flags.lambda && !flags.modelLambda) {
    throw badUsage(
      "With multi-split, --lambda is the method's. Give the penalty as --model-lambda.",
    );
  }
  if (flags.lambda && flags.lambda.length > 1)
    throw badUsage("The --lambda of multi-split is one number.");

  if (flags.mixing !== undefined && ![flags.model, flags.scaleModel].includes("elastic-net")) {
    throw badUsage("--mixing is for --model elastic-net.");
  }
  const [idle] = Object.keys(modelFlags(flags));
  if (idle && !isPenalised) {
    const typed = ["standardize", "intercept"].includes(idle) ? `--no-${idle}` : `--model-${idle}`;
    const shown = idle === "rule" ? `--rule ${flags.modelRule}` : typed;
    throw badUsage(`${shown} is for --model ${penalisedModels.join(" or ")}.`);
  }
  return flags;
}
