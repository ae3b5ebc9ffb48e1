import { invalidOption, type Options, orDefault, readOptions } from "../data/check-options.js";
import {
  checkRowCount,
  invalidData,
  isRowSource,
  type RowList,
  readFilledList,
  readRowList,
} from "../data/read.js";
import type { Table } from "../data/table.js";
import { call, option, say } from "../message.js";
import { type Inputs, pickInputs } from "../models/covariates.js";
import type { Learner } from "../models/learner.js";
import { concurrentKind, linearKind, meanKind } from "../models/least-squares/learner.js";
import { builtInModel, learnerFor } from "../models/registry.js";
import type { MethodName } from "../results.js";
import { SCORES } from "../scores/metric.js";
import { MODULATIONS, type Modulation } from "../scores/modulations.js";
import type { Twin } from "../twin.js";
import { formOf } from "../vectors.js";
import { type ResponseShape, responseShape } from "./response-shape.js";
import { readSettings, SETTINGS, type Settings } from "./settings.js";
import { type Control, readControl, WORK_OPTIONS } from "./work.js";

/** What every predictor keeps of its options. */
export interface Context<R = unknown> {
  readonly twin: Twin<R>;
  readonly shape: ResponseShape<R>;
  readonly settings: Settings;
  readonly control: Control;
}

/** What a predictor with a model keeps. It holds none of the data. */
export interface ModelContext<R = unknown> extends Context<R> {
  readonly model: Learner;
  readonly scaleModel?: Learner;
  /** No rows, in the layout that new covariates must have. */
  readonly like: Inputs;
}

export interface Problem<R = unknown> {
  readonly context: ModelContext<R>;
  readonly x: Inputs;
  readonly y: Table;
}

/** A method's name and its options, beside the settings and the twin's own. */
export interface Signature {
  readonly name: MethodName;
  readonly options: readonly string[];
  /** The settings that it chooses for itself, and so does not take. */
  readonly without?: readonly string[];
  /** Whether it takes a score that has a `mixture`. */
  readonly learnsMixtures?: boolean;
}

export const DATA_OPTIONS = ["y", ...WORK_OPTIONS];
export const MODEL_OPTIONS = /* @__PURE__ */ ["x", "model", "scaleModel"].concat(DATA_OPTIONS);

/** Checks the options that all methods share. `base` is a context but for its shape. */
export function readMethodOptions<R>(twin: Twin<R>, method: Signature, given: unknown) {
  const shared = SETTINGS.filter((name) => !method.without?.includes(name));
  const known = new Set([...shared, ...method.options, ...twin.options]);
  const options = readOptions(given, method.name, [...known]);
  const settings = readSettings(options);
  const { score } = settings;
  if (SCORES[score].mixture && !method.learnsMixtures) {
    throw invalidOption(
      say`${option("score", score)} is learnt by ${call("auto")}, and ${call(method.name)} does not
        take it. Use that method, or another score.`,
    );
  }
  return { options, base: { twin, settings, control: readControl(options) } };
}

/** Checks those options, and flattens `y`. */
export function readContext<R>(twin: Twin<R>, method: Signature, given: unknown) {
  const { options, base } = readMethodOptions(twin, method, given);
  const responses = isRowSource(options.y) ? options.y : readFilledList(options.y, "y");
  const shape = responseShape(twin.shapeOf(responses, "y", options), base.settings);
  return { options, context: { ...base, shape }, y: shape.readOutcomes(responses, "y") };
}

const DEFAULT_MODELS = { mean: meanKind, linear: linearKind, concurrent: concurrentKind };

/** The same for a method that fits a model to `x`. `mayBorrow` is as for `readInputs`. */
export function readProblem<R>(
  twin: Twin<R>,
  method: Signature,
  given: unknown,
  mayBorrow = false,
) {
  const { options, context: base, y } = readContext(twin, method, given);
  const rows = readCovariateRows(twin, options.x, y.rows);
  if (y.rows < 2)
    throw invalidData("y", say`has 1 row, and ${call(method.name)} needs at least 2.`);

  const usual = DEFAULT_MODELS[options.x === undefined ? "mean" : formOf(base.shape).leastSquares];
  const chosen = orDefault(options.model, builtInModel(twin, usual));
  const model = learnerFor(chosen, "model", twin, base.shape);
  let scaleModel: Learner | undefined;
  if (options.scaleModel !== undefined) {
    refuseModulationWith("scaleModel", options);
    scaleModel = learnerFor(options.scaleModel, "scaleModel", twin, base.shape);
  }
  const x = readInputs({ ...base, model, scaleModel }, rows, "x", mayBorrow);
  const like = pickInputs(x, new Int32Array());
  const context: ModelContext<R> = { ...base, model, scaleModel, like };
  return { options, context, problem: { context, x, y } };
}

export function readCovariateRows(twin: Twin, x: unknown, count: number): RowList {
  if (x === undefined && twin.optionalCovariates) return Array.from({ length: count }, () => []);
  const rows = readRowList(x, "x");
  checkRowCount("x", rows.length, "y", count);
  return rows;
}

export function refuseModulationWith(name: string, { modulation }: Options): void {
  if (modulation === undefined || MODULATIONS[modulation as Modulation].needs === "nothing") return;
  throw invalidOption(
    name,
    say`takes the place of ${option("modulation", `${modulation}`)}. Give only one.`,
  );
}

/** With `mayBorrow`, the caller promises to keep nothing of the result, which may then not be a copy. */
export function readInputs(
  { model, scaleModel, control, like }: Omit<ModelContext, "like"> & { like?: Inputs },
  value: unknown,
  name: string,
  mayBorrow = false,
): Inputs {
  const rows = readRowList(value, name);
  const borrows = mayBorrow && !scaleModel && !control.executor;
  return {
    rows: rows.length,
    model: (borrows && model.borrow?.(rows, like?.model)) || model.read(rows, name, like?.model),
    scale: scaleModel?.read(rows, name, like?.scale),
  };
}

/** Whether the proofs that need a model to ignore the order of its rows are known not to apply. */
export function dependsOnOrder({ model, scaleModel }: ModelContext): boolean {
  return Boolean(model.dependsOnOrder || scaleModel?.dependsOnOrder);
}
