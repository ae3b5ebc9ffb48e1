import { ConformalError } from "conformal-core";
import { mostMethods } from "../input/methods.js";
import {
  between,
  colors,
  type FigureOptions,
  figureRules,
  isRecord,
  oneOf,
  type Rule,
  text,
} from "../input/options.js";

/** What a figure reads of one method's evaluation. Every entry that `evaluate` returns is one. */
export interface PlottableEvaluation {
  /** The miscoverage level. The nominal coverage is 1 - alpha. */
  readonly alpha: number;
  /** The share of held-out rows that were covered. */
  readonly coverage: number;
  /** A 95% confidence interval for the coverage. */
  readonly coverageInterval: readonly [number, number];
  /** With groups, the mean of each group's coverage, which is what their guarantee is about. */
  readonly groupCoverage?: number;
  /** The mean size of the regions; `Infinity` if one is unbounded. */
  readonly meanSize: number;
  /** The median size of the regions. */
  readonly medianSize: number;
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

export const evaluationRules: Record<keyof EvaluationPlotOptions, Rule> = {
  size: oneOf("mean", "median"),
  sizeLabel: text,
  fill: colors,
  ...figureRules,
};

const share = between(0, 1);
const fields: Record<string, Rule> = {
  alpha: share,
  coverage: share,
  coverageInterval: [
    (value) => Array.isArray(value) && value.length === 2 && value.every(share[0]),
    "two numbers from 0 to 1",
  ],
  groupCoverage: [(value) => value === undefined || share[0](value), share[1]],
  meanSize: between(0, Infinity),
  medianSize: between(0, Infinity),
};

/** Checks what `evaluate` returned, and lists its entries. */
export function readEvaluation(evaluation: Readonly<Record<string, PlottableEvaluation>>) {
  const entries = isRecord(evaluation) ? Object.entries(evaluation) : [];
  if (entries.length === 0) {
    const message =
      'The evaluation must be what "await evaluate(...)" gives: an entry for each method.';
    throw new ConformalError("invalid-data", message);
  }
  if (entries.length > mostMethods) {
    const message = `${entries.length} methods are too many for one figure. Give at most ${mostMethods}.`;
    throw new ConformalError("too-large", message);
  }
  for (const [name, entry] of entries) {
    for (const [field, [test, expected]] of Object.entries(fields)) {
      if (isRecord(entry) && test(entry[field])) continue;
      throw new ConformalError(
        "invalid-data",
        `evaluation["${name}"].${field} must be ${expected}.`,
      );
    }
  }
  return entries;
}
