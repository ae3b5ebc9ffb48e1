import {
  invalidOption,
  orDefault,
  readChoice,
  readEach,
  readFlag,
  readInteger,
  readNumber,
  readOptions,
  refuse,
} from "../../data/check-options.js";
import { type Label, readLabels } from "../../data/labels.js";
import { isList } from "../../data/read.js";
import { describe } from "../../data/wording.js";

export const PENALTY_RULES = ["min", "1se"] as const;
const PENALTY_OPTIONS = ["lambda", "rule", "folds", "standardize", "intercept"];

/** The checked options, with their defaults filled in. They are written into saved files. */
export interface Penalty {
  readonly mixing: number;
  /** Distinct and falling. Absent where the data set them. */
  readonly lambdas?: number[];
  readonly rule: "min" | "1se";
  readonly folds: number | Label[];
  readonly standardize: boolean;
  readonly intercept: boolean;
}

/** The options given to `owner`, which takes `mixing` too unless that is `fixed`. */
export function readPenalty(given: unknown, owner: string, fixed?: number): Penalty {
  const options = readOptions(given, owner, [
    ...(fixed === undefined ? ["mixing"] : []),
    ...PENALTY_OPTIONS,
  ]);
  const lambdas = options.lambda === undefined ? undefined : readLambdas(options.lambda);
  if (lambdas?.length === 1) {
    for (const name of ["rule", "folds"]) {
      refuse(options, name, "helps to choose among lambdas, and lambda gives one. Leave it out.");
    }
  }
  const mixing = fixed ?? orDefault(options.mixing, 0.5);
  return {
    mixing: readNumber(mixing, "mixing", "a number from 0 to 1", (v) => v >= 0 && v <= 1),
    lambdas,
    rule: readChoice(options.rule, "rule", PENALTY_RULES),
    folds: readFolds(orDefault(options.folds, 10)),
    standardize: readFlag(options.standardize, "standardize", true),
    intercept: readFlag(options.intercept, "intercept", true),
  };
}

function readLambdas(value: unknown): number[] {
  const lambdas = readEach(value, "lambda", (entry, name) =>
    readNumber(entry, name, "a number of at least 0", (v) => v >= 0),
  );
  return [...new Set(lambdas)].sort((a, b) => b - a);
}

function readFolds(value: unknown): number | Label[] {
  if (!isList(value)) return readInteger(value, "folds", 2);
  const labels = readLabels(value, "folds", "folds", value.length);
  if (new Set(labels).size >= 2) return labels;
  const found = labels.length === 0 ? "is empty" : `has only the label ${describe(labels[0])}`;
  throw invalidOption("folds", `${found}. Cross-validation needs at least 2 different labels.`);
}
