import type { Evaluation } from "conformal-core";
import { invalidData } from "conformal-core/internal";
import { checkMethodCount } from "../input/methods.js";
import {
  type FigureOptions,
  figureRules,
  is,
  isRecord,
  type Rule,
  type Rules,
} from "../input/options.js";

/** What a figure reads of one method's evaluation. Every entry that `evaluate` returns is one. */
export interface PlottableEvaluation
  extends Readonly<
    Pick<Evaluation, "alpha" | "coverage" | "groupCoverage" | "meanSize" | "medianSize">
  > {
  /** A 95% confidence interval for the coverage. */
  readonly coverageInterval: readonly [number, number];
  /** How many regions were unbounded. */
  readonly unbounded?: number;
}

/** The options of {@link plotEvaluation}. */
export interface EvaluationPlotOptions extends FigureOptions {
  /** Which size to draw. The default is `"mean"`, or `"median"` if that keeps more methods finite. */
  size?: "mean" | "median";
  /** What the size is, such as `"area (mm²)"`. It follows "Mean" or "Median" on the axis. */
  sizeLabel?: string;
  /** A CSS colour, or one for each method. The defaults suit colour-blind readers. */
  fill?: string | readonly string[];
}

export const evaluationRules: Rules<EvaluationPlotOptions> = {
  size: is.oneOf("mean", "median"),
  sizeLabel: is.text,
  fill: is.colors,
  ...figureRules,
};

const share = is.between(0, 1);
const fields: Record<string, Rule> = {
  alpha: share,
  coverage: share,
  coverageInterval: [
    (value) => Array.isArray(value) && value.length === 2 && value.every(share[0]),
    "two numbers from 0 to 1",
  ],
  groupCoverage: [(value) => value === undefined || share[0](value), share[1]],
  meanSize: is.between(0, Infinity),
  medianSize: is.between(0, Infinity),
};

/** Checks what `evaluate` returned, and lists its entries. */
export function readEvaluation(evaluation: Readonly<Record<string, PlottableEvaluation>>) {
  const entries = isRecord(evaluation) ? Object.entries(evaluation) : [];
  if (entries.length === 0) {
    throw invalidData(
      'The evaluation must be what "await evaluate(...)" gives: an entry for each method.',
    );
  }
  checkMethodCount(entries.length);
  for (const [name, entry] of entries) {
    for (const [field, [test, expected]] of Object.entries(fields)) {
      if (isRecord(entry) && test(entry[field])) continue;
      throw invalidData(`evaluation["${name}"].${field} must be ${expected}.`);
    }
  }
  return entries;
}
