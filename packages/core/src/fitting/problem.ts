import {
  invalidOption,
  type Options,
  orDefault,
  readChoice,
  readFraction,
  readOptions,
} from "../data/check-options.js";
import { checkRowCount, invalidData, readFilledList, readList } from "../data/read.js";
import type { Table } from "../data/table.js";
import { type Inputs, pickInputs } from "../models/covariates.js";
import type { Learner } from "../models/learner.js";
import { builtInModel, learnerFor } from "../models/registry.js";
import { MODULATIONS, SCORES, type Scoring } from "../scores/metric.js";
import type { Shape, Twin } from "../twin.js";
import { type Control, readControl, WORK_OPTIONS } from "./work.js";

/** What every predictor keeps of its options. */
export interface Basis<R = unknown> extends Scoring {
  readonly twin: Twin<R>;
  readonly shape: Shape<R>;
  readonly alpha: number;
  readonly control: Control;
}

/** What a predictor with a model keeps. It holds none of the data. */
export interface Setting<R = unknown> extends Basis<R> {
  readonly model: Learner;
  readonly scaleModel?: Learner;
  /** No rows, in the layout that new covariates must have. */
  readonly like: Inputs;
}

export interface Problem<R = unknown> {
  readonly setting: Setting<R>;
  readonly x: Inputs;
  readonly y: Table;
}

export function readScoring(options: Options): Scoring & { alpha: number } {
  return {
    alpha: readFraction(orDefault(options.alpha, 0.1), "alpha"),
    score: readChoice(options.score, "score", SCORES),
    modulation: readChoice(options.modulation, "modulation", MODULATIONS),
  };
}

/** Checks the options that all methods share, and flattens `y`. `own` names the method's others. */
export function readBasis<R>(twin: Twin<R>, method: string, given: unknown, own: string[]) {
  const known = ["y", "alpha", "modulation", ...own, ...twin.options, ...WORK_OPTIONS];
  const options = readOptions(given, method, known);
  const scoring = readScoring(options);
  const control = readControl(options);
  const responses = readFilledList(options.y, "y");
  const shape = twin.shapeOf(responses, "y", options);
  const basis: Basis<R> = { twin, shape, control, ...scoring };
  return { options, basis, y: shape.readRows(responses, "y") };
}

/** The same for a method that fits a model to `x`. `briefly` is as for `readInputs`. */
export function readProblem<R>(
  twin: Twin<R>,
  method: string,
  given: unknown,
  own: string[],
  briefly = false,
) {
  const { options, basis, y } = readBasis(twin, method, given, [
    "x",
    "model",
    "scaleModel",
    ...own,
  ]);
  const { shape } = basis;
  const rows = readCovariateRows(twin, options.x, y.rows);
  if (y.rows < 2) throw invalidData(`y has 1 row, and ${method} needs at least 2.`);

  const chosen = orDefault(
    options.model,
    builtInModel(twin, twin.defaultModel(options.x !== undefined)),
  );
  const model = learnerFor(chosen, "model", twin, shape);
  let scaleModel: Learner | undefined;
  if (options.scaleModel !== undefined) {
    refuseModulationWith("scaleModel", options);
    scaleModel = learnerFor(options.scaleModel, "scaleModel", twin, shape);
  }
  const x = readInputs({ ...basis, model, scaleModel }, rows, "x", briefly);
  const setting: Setting<R> = {
    ...basis,
    model,
    scaleModel,
    like: pickInputs(x, new Int32Array()),
  };
  const problem: Problem<R> = { setting, x, y };
  return { options, problem, setting };
}

export function readCovariateRows(twin: Twin, x: unknown, count: number): ArrayLike<unknown> {
  if (x === undefined && twin.optionalCovariates) return Array.from({ length: count }, () => []);
  const rows = readList(x, "x");
  checkRowCount("x", rows.length, "y", count);
  return rows;
}

export function refuseModulationWith(name: string, { modulation }: Options): void {
  if (modulation === undefined || modulation === "identity") return;
  throw invalidOption(`${name} takes the place of modulation "${modulation}". Give only one.`);
}

/** With `briefly`, the caller promises to keep nothing of the result, which may then not be a copy. */
export function readInputs(
  { model, scaleModel, control, like }: Omit<Setting, "like"> & { like?: Inputs },
  value: unknown,
  name: string,
  briefly = false,
): Inputs {
  const rows = readList(value, name);
  const mayBorrow = briefly && !scaleModel && !control.executor;
  return {
    rows: rows.length,
    model: (mayBorrow && model.borrow?.(rows, like?.model)) || model.read(rows, name, like?.model),
    scale: scaleModel?.read(rows, name, like?.scale),
  };
}

/** Whether the proofs that need a model to ignore the order of its rows are known not to apply. */
export function dependsOnOrder({ model, scaleModel }: Setting): boolean {
  return Boolean(model.dependsOnOrder || scaleModel?.dependsOnOrder);
}
