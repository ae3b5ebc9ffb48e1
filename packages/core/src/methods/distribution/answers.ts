import { type Options, readFlag } from "../../data/check-options.js";
import type { Table } from "../../data/table.js";
import { rowRange } from "../../data/table.js";
import { describe } from "../../data/wording.js";
import { refusal } from "../../error.js";
import type { Context } from "../../fitting/problem.js";
import type { Text } from "../../message.js";
import { option, say } from "../../message.js";
import type { Derivation } from "../../statistics/derivations.js";
import { fewestRows } from "../../statistics/rank.js";
import { addWarnings, type Notice, notice } from "../../warning.js";
import type { Calibrated } from "../calibration.js";
import type { Weighting } from "../weighting.js";
import { aligned } from "./alignment.js";
import { axesOf, type Placement, shown } from "./axis.js";
import { derivedAxis, derivedInterval, derivedPlacement, subjectsOf } from "./derived.js";
import type { Estimate } from "./distribution.js";
import { Predictive } from "./distribution.js";
import type { AnswerState } from "./held-out.js";
import { readDerived } from "./held-out.js";
import { pointwiseBox } from "./pointwise.js";
import { referencesOf } from "./reference.js";

const REFITTED = say`A worker fitted your model again and got another fit, which the kept residuals do
  not describe. Seed the model, or leave out ${option("executor")}.`;

/** What a predictor that calibrated on one set of rows tells of one number at a time. */
export function answersOf<R>(context: Context<R>, state: AnswerState, weighting: Weighting) {
  const { twin, shape, settings } = context;
  const { heldOut, pointwise } = state;
  const referenceAt = referencesOf(weighting);

  /** Gives the estimates of row i: of its coordinates, or of a derivation for its vector or each curve. */
  const estimator = ({ center, local, metric, traits, isRefit }: Calibrated) => {
    if (isRefit) throw refusal("unsupported", REFITTED);
    const axes = axesOf(context, metric);
    const subjects = subjectsOf(context, axes);
    const places = (i: number, scale?: Float64Array): Placement[] =>
      axes.map((_, j) => ({
        center: center.data[i * axes.length + j],
        unit: (local?.data[i * axes.length + j] ?? 1) * (scale?.[j] ?? 1),
      }));
    const coordinatesAt = (i: number, asker: Text) =>
      places(i).map((place, j): Estimate => {
        if (!heldOut?.residuals) throw lacksResiduals(asker);
        const reference = referenceAt(heldOut.residuals, j, traits, i);
        const moved = aligned(place, heldOut.alignments?.[j]);
        return {
          prediction: shown(axes[j], place.center),
          distribution: new Predictive(axes[j], moved, reference),
        };
      });
    const derivedAt = (i: number, derived: Derivation & { residuals: Table }) =>
      subjectsOf(context, places(i, metric.scale)).map((some, k): Estimate => {
        const axis = derivedAxis(derived, subjects[k], metric.fence?.score);
        const place = derivedPlacement(derived, subjects[k], some);
        const reference = referenceAt(derived.residuals, k, traits, i);
        return { prediction: place.center, distribution: new Predictive(axis, place, reference) };
      });
    return { coordinatesAt, derivedAt };
  };

  const shortage = (
    estimates: Estimate[],
    { alpha, traits }: Calibrated,
    row: number,
  ): Notice[] => {
    if (!estimates.some(({ distribution }) => distribution.isShort(alpha))) return [];
    const { delta, groups, weights } = weighting;
    const stratum = traits.strata?.[row];
    const needed = fewestRows(weights ? alpha / 2 : alpha, delta);
    const units = `${groups ? "groups" : "rows"}${weights ? " that weigh as much as this one" : ""}`;
    const where = stratum === undefined ? "" : ` in stratum ${describe(stratum)}`;
    const text = say`The interval of a single number is unbounded: at ${option("alpha")} ${alpha} it needs
      ${needed} calibration ${units}${where}. Add data or raise ${option("alpha")}.`;
    return [
      notice("too-few-rows", text, { alpha, needed, ...(stratum !== undefined && { stratum }) }),
    ];
  };

  return {
    /** What the predictor shows of itself. */
    facts: { accuracy: structuredClone(heldOut?.accuracy), ...(pointwise && { pointwise }) },

    /** The regions of `predict`. `joint` gives those that hold the whole outcome at once. */
    async regions(rows: Calibrated, options: Options, joint: () => Promise<R[]>): Promise<R[]> {
      const isPointwise = readFlag(options.pointwise ?? pointwise, "pointwise");
      const derived = readDerived(options, state);
      if (!isPointwise && derived.length === 0) return joint();
      const { coordinatesAt, derivedAt } = estimator(rows);
      const plain = twin.shape(shape.spec);
      const boxAt = (i: number) => {
        const estimates = coordinatesAt(i, option("pointwise"));
        const warnings = [...shortage(estimates, rows, i), ...(rows.warnings?.get(i) ?? [])];
        return plain.wrap(pointwiseBox(context, estimates, rows.alpha, warnings));
      };
      const regions = isPointwise
        ? Array.from(rowRange(0, rows.center.rows), boxAt)
        : await joint();
      return regions.map((region, i) =>
        withDerived(region, derived, (each) => {
          const estimates = derivedAt(i, each);
          addWarnings(region as { warnings: string[] }, ...shortage(estimates, rows, i));
          return derivedInterval(estimates, rows.alpha, settings.alpha);
        }),
      );
    },

    /** For each row, the distributions of its numbers in the shape of an outcome. */
    distributions(rows: Calibrated, options: Options): unknown[] {
      const derived = readDerived(options, state);
      const { coordinatesAt, derivedAt } = estimator(rows);
      const bare = (estimates: Estimate[]) => estimates.map(({ distribution }) => distribution);
      return Array.from(rowRange(0, rows.center.rows), (i) => {
        const subjects = subjectsOf(context, bare(coordinatesAt(i, "A distribution")));
        const shaped = twin.sharesUnits ? subjects : subjects[0];
        return withDerived(shaped, derived, (each) => bare(derivedAt(i, each)));
      });
    },
  };
}

/** Gives a result its `derived`, with an answer under each name, unless there are none. */
function withDerived<R, D extends Derivation>(
  result: R,
  all: D[],
  answer: (each: D) => unknown,
): R {
  if (all.length === 0) return result;
  const derived = Object.fromEntries(all.map((each) => [each.name, answer(each)]));
  return Object.assign(result as object, { derived }) as R;
}

function lacksResiduals(subject: Text) {
  return refusal(
    "unsupported",
    say`${subject} needs the residuals of the calibration rows, which the saved file lacks: an earlier
      release wrote it, or they were too many to save. Fit the predictor again.`,
  );
}
