import type { MethodName } from "conformal-core";
import {
  call,
  METHODS,
  type Options,
  option,
  readChoice,
  readOptions,
  SETTINGS,
  say,
  type Twin,
} from "conformal-core/internal";
import { badUsage } from "../refusal.js";
import { type ColumnOptions, type TwinName, traitRoles } from "../schema.js";
import { listed, quote } from "../wording.js";
import { checkShape, columnOptionNames, readColumnOptions, settleGaps } from "./column-options.js";
import { takes } from "./numeric.js";
/** A method, and the options that fall to it. */
export interface Step {
  /** What an evaluation calls it. */
  label: string;
  method: MethodName;
  options: Options;
}

/** What is to be done with a table. It is settled before the table is read. */
export interface Plan {
  twin: Twin;
  steps: Step[];
  columns: ColumnOptions;
  seed?: number;
  /** Whether no method was named, so that curves with no common grid may go to `irregular`. */
  mayBeIrregular: boolean;
}

/** The options that a method takes here as they are. Its data come from the table. */
export function ownOptionsOf({ name: twin }: Twin, name: MethodName): string[] {
  const { options, without = [] } = METHODS[name];
  const fromTable = [...columnOptionNames(twin), "times", "seed", ...without];
  const score = twin === "multi" ? ["score"] : [];
  return [...SETTINGS, ...options, ...score, "onProgress", "signal"].filter(
    (each) => !fromTable.includes(each),
  );
}

export function methodsOf(twin: TwinName): MethodName[] {
  return Object.values(METHODS).flatMap(({ name }) =>
    twin === "fd" || !takes(name, "times") ? name : [],
  );
}

/** The methods that these names stand for, given the columns. No name means `auto`, where a model is to be fitted. */
export function resolveMethods(
  twin: TwinName,
  names: readonly (MethodName | undefined)[],
  columns: ColumnOptions,
): MethodName[] {
  const { predicted, lower, upper, irregular, at } = columns;
  if ((lower === undefined) !== (upper === undefined)) {
    throw badUsage(
      say`${option("lower")} and ${option("upper")} go together. Give the columns of both quantiles.`,
    );
  }
  if (predicted !== undefined && lower !== undefined) {
    throw badUsage(
      say`Give either ${option("predicted")}, or ${option("lower")} and ${option("upper")}.`,
    );
  }
  // Split conformal around predictions that are already made is calibration.
  const given =
    predicted !== undefined ? "calibrate" : lower !== undefined ? "calibrateQuantiles" : undefined;
  return names.map((asked) => {
    const isIrregular = irregular || (asked === undefined && at !== undefined);
    const name =
      asked && asked !== "split" ? asked : isIrregular ? "irregular" : (given ?? asked ?? "auto");
    const method = option("method", name);
    if (takes(name, "x") && given) {
      throw badUsage(
        say`${method} fits a model, so it cannot use ${option(lower === undefined ? "predicted" : "lower")}. Leave one of them out.`,
      );
    }
    if (takes(name, "lower") && lower === undefined) {
      throw badUsage(
        say`${method} needs ${option("lower")} and ${option("upper")}, the columns that hold a model's quantiles.`,
      );
    }
    if (!takes(name, "x") && !takes(name, "lower") && predicted === undefined) {
      throw badUsage(
        say`${method} needs ${option("predicted")}, the columns that hold a model's predictions.`,
      );
    }
    if (!methodsOf(twin).includes(name))
      throw badUsage(say`${method} is for curves. Use conformal fd.`);
    return name;
  });
}

/**
 * Checks the options of `fit`, or of `evaluate` with its `methods`: a label and some options for
 * each. An option beside them goes to every method that takes it.
 */
export function planOf(
  twin: Twin,
  given: unknown,
  methods?: [label: string, options: unknown][],
): Plan {
  const owner = methods ? "evaluate" : "fit";
  const all = methodsOf(twin.name);
  const ownNames = ["method", ...new Set(all.flatMap((name) => ownOptionsOf(twin, name)))];
  const columnNames = columnOptionNames(twin.name);
  const options = readOptions(given, owner, [...columnNames, "seed", ...ownNames]);
  const columns = readColumnOptions(options, columnNames);
  checkShape(twin.name, columns);

  const asked = (methods ?? [["", {}]]).map(([label, each]) => ({
    label,
    own: readOptions(each, `The method ${quote(label)}`, ownNames),
  }));
  const names = asked.map(({ own }) => own.method ?? options.method);
  const resolved = resolveMethods(
    twin.name,
    names.map((name) => (name === undefined ? name : readChoice(name, "method", methodsOf("fd")))),
    columns,
  );
  const isGiven = (name: string) => options[name] !== undefined;
  const refuseIdle = (
    name: string,
    methods: MethodName[],
    isTaken: (method: MethodName) => boolean,
  ) => {
    if (methods.some(isTaken)) return;
    const takers = all
      .filter(isTaken)
      .map((each, at) => (at === 0 ? option("method", each) : call(each)));
    throw badUsage(
      say`${option(name)} does not apply to ${listed(methods.map(call), ", ")}. It is for ${listed(takers, " or ")}.`,
    );
  };
  const takesOwn = (name: string) => (method: MethodName) =>
    name === "method" || ownOptionsOf(twin, method).includes(name);
  for (const name of ownNames.filter(isGiven)) refuseIdle(name, resolved, takesOwn(name));
  // An evaluation uses the traits itself.
  for (const name of ["x", "scale", ...(methods ? [] : traitRoles)].filter(isGiven)) {
    refuseIdle(name, resolved, (method) => takes(method, name));
  }
  const steps = asked.map(({ label, own }, index): Step => {
    const method = resolved[index];
    const defined = Object.entries(own).filter(([, value]) => value !== undefined);
    for (const [name] of defined) refuseIdle(name, [method], takesOwn(name));
    const entries = [...Object.entries(options), ...defined];
    const kept = entries.filter(
      ([name, value]) => value !== undefined && ownOptionsOf(twin, method).includes(name),
    );
    return { label: label || method, method, options: Object.fromEntries(kept) };
  });
  const { partial, dropIncomplete } = columns;
  const isChosen = names.some((name) => name !== undefined) || columns.irregular;
  // Where no method is named, gaps in covariates are filled, whichever method it comes to.
  const impute = columns.impute || (!isChosen && takes(resolved[0], "x"));
  return {
    ...{ twin, steps, seed: options.seed as number | undefined },
    columns: settleGaps({ ...columns, impute }, resolved),
    mayBeIrregular: !isChosen && resolved[0] === "auto" && !partial && !dropIncomplete,
  };
}
