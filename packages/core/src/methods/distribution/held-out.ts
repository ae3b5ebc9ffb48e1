import { invalidOption, type Options, readFlag } from "../../data/check-options.js";
import { createTable, type Rows, type Table, toList } from "../../data/table.js";
import { describe } from "../../data/wording.js";
import { refusal } from "../../error.js";
import type { Context } from "../../fitting/problem.js";
import { type Mention, option, say } from "../../message.js";
import type { Accuracy } from "../../results.js";
import { divideBy } from "../../scores/local-scale.js";
import type { Metric } from "../../scores/metric.js";
import { type Derivation, readDerivations } from "../../statistics/derivations.js";
import { accuracyOf, type Errors } from "./accuracy.js";
import { type Alignment, aligned } from "./alignment.js";
import { axesOf, fenced } from "./axis.js";
import { derivedAxis, derivedPlacement, subjectsOf } from "./derived.js";

export const ANSWER_OPTIONS = ["pointwise", "derive"];

/** What the calibration rows tell beside their scores. Plain data, and part of the saved format. */
export interface HeldOut {
  readonly accuracy: Accuracy[];
  /** Signed, and divided by the local scale. A saved file leaves them out where they are very many. */
  readonly residuals?: Table;
  /** For each coordinate, what the residuals are measured from in place of the centre and the scale. */
  readonly alignments?: Alignment[][];
  /** Those of each derived number, with a column for a vector or for each curve. */
  readonly derived?: { name: string; isOwn?: boolean; residuals: Table }[];
}

/** The part of a predictor's state that answers for one number at a time. */
export interface AnswerState {
  readonly heldOut?: HeldOut;
  /** What `predict` gives unless it is told otherwise. */
  readonly pointwise?: true;
  readonly derive?: string[];
  /** What a file cannot hold, or need not: the user's own functions, and which rows were held out. */
  readonly unsaved?: { readonly derivations?: Derivation[]; readonly held?: Rows };
}

/** Reads the options before the fit. `spare` are derivations to calibrate in case they are asked for later. */
export function readAnswerOptions(options: Options, spare: Derivation[] = []) {
  const asked = readDerivations(options.derive);
  const unasked = spare.filter(({ name }) => !asked?.some((each) => each.name === name));
  return {
    pointwise: readFlag(options.pointwise, "pointwise") || undefined,
    derive: asked?.length ? asked.map(({ name }) => name) : undefined,
    derivations: [...(asked ?? []), ...unasked],
  };
}

/** For `evaluate`, which tests whole outcomes, and a variant that has no one set of calibration rows. */
export function refuseAnswers(options: Options, other: Mention): void {
  const name = ANSWER_OPTIONS.find((each) => options[each]);
  if (!name) return;
  throw invalidOption(name, say`and ${other} do not go together. Give only one.`);
}

/** What a variant with no one set of calibration rows has in place of the answers. */
export function withoutAnswers(other: string, accuracy?: Accuracy[]) {
  return {
    accuracy: structuredClone(accuracy),
    async distribution(): Promise<never> {
      const text = say`A distribution needs one set of calibration rows. Fit without ${option(other)}.`;
      throw refusal("unsupported", text);
    },
  };
}

/** The outcomes in the user's units. A transform and its inverse would move one off a threshold. */
export function outcomesOf({ settings, shape }: Context, y: Table, given: unknown): Table {
  return settings.transform ? shape.readRows(given, "y") : y;
}

/** `given` is the user's `y`. */
export function answerState(
  context: Context,
  metric: Metric,
  { y, given }: { y: Table; given: unknown },
  errors: Errors & Pick<HeldOut, "alignments">,
  { derivations, ...defaults }: ReturnType<typeof readAnswerOptions>,
): AnswerState {
  const { held, residuals, local, alignments } = errors;
  const { columns } = y;
  const axes = axesOf(context, metric);
  const outcomes = outcomesOf(context, y, given);
  const subjects = subjectsOf(context, axes);
  const derived = derivations.map((derivation) => {
    const own = subjects.map((some) => derivedAxis(derivation, some, metric.fence?.score));
    const table = createTable(held.length, subjects.length);
    held.forEach((row, i) => {
      const places = axes.map((_, j) => ({
        center: y.data[row * columns + j] - residuals.data[i * columns + j],
        unit: (local?.data[i * columns + j] ?? 1) * metric.scale[j],
      }));
      const values = subjectsOf(context, toList(outcomes.data, row * columns, columns));
      subjectsOf(context, places).forEach((some, k) => {
        const { center, unit } = derivedPlacement(derivation, subjects[k], some);
        const value = derivation.of(values[k]);
        // A prediction that has overflowed lies above any outcome.
        const residual = Number.isNaN(center) ? -Infinity : (value - center) / unit;
        table.data[i * own.length + k] = fenced(own[k], residual, value);
      });
    });
    return { name: derivation.name, isOwn: !derivation.isRising || undefined, residuals: table };
  });

  const measured = (residual: number, at: number) => {
    const j = at % columns;
    const outcome = y.data[held[(at - j) / columns] * columns + j];
    const place = {
      center: errors.center?.data[at] ?? outcome - residual,
      unit: local?.data[at] ?? 1,
    };
    const { center, unit } = aligned(place, alignments?.[j]);
    return fenced(axes[j], (residual + (place.center - center)) / unit, outcome);
  };
  return {
    ...defaults,
    heldOut: {
      accuracy: accuracyOf(context, axes, { y, outcomes }, errors),
      residuals:
        metric.fence || alignments
          ? { ...residuals, data: residuals.data.map(measured) }
          : divideBy(residuals, local),
      alignments,
      derived: derived.length > 0 ? derived : undefined,
    },
    unsaved: { derivations, held },
  };
}

/**
 * The derivations that a call asks for, with their residuals. A loaded predictor passes over the user's
 * own, unless it is handed them.
 */
export function readDerived(
  { derive }: Options,
  { heldOut, unsaved, derive: usual = [] }: AnswerState,
) {
  const calibrated = (name: string) => heldOut?.derived?.find((each) => each.name === name);
  const known = (name: string) =>
    calibrated(name)?.isOwn
      ? (unsaved?.derivations?.filter((each) => each.name === name) ?? [])
      : (readDerivations([name]) ?? []);
  return (readDerivations(derive) ?? usual.flatMap(known)).map((derivation) => {
    const found = calibrated(derivation.name);
    // Another function under a calibrated name would take a guarantee that it has not earned.
    if (found && (derivation.isRising ? !found.isOwn : derive === undefined))
      return { ...derivation, residuals: found.residuals };
    throw invalidOption(
      "derive",
      say`has ${describe(derivation.name)}, which the predictor was not calibrated for. Give ${option("derive")} when you fit it.`,
    );
  });
}
