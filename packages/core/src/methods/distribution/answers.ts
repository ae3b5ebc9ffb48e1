import { cached } from "../../data/cached.js";
import { type Options, readFlag } from "../../data/check-options.js";
import { rowRange, type Table, toList } from "../../data/table.js";
import { describe } from "../../data/wording.js";
import { refusal } from "../../error.js";
import type { Context } from "../../fitting/problem.js";
import { option, say, type Text } from "../../message.js";
import { boundsFrom, everywhere } from "../../regions/bounded.js";
import { type Box, exactBox } from "../../regions/box.js";
import type { Metric } from "../../scores/metric.js";
import type { Derivation } from "../../statistics/derivations.js";
import { fewestRows } from "../../statistics/rank.js";
import { addWarnings, type Notice, notice } from "../../warning.js";
import type { Calibrated } from "../calibration.js";
import type { Weighting } from "../weighting.js";
import { aligned } from "./alignment.js";
import { type Axis, axesOf, shown } from "./axis.js";
import { derivedAxis, derivedInterval, derivedPlacement, subjectsOf } from "./derived.js";
import { type Estimate, Predictive } from "./distribution.js";
import { type AnswerState, readDerived } from "./held-out.js";
import { referencesOf } from "./reference.js";

const REFITTED = say`A worker fitted your model again and got another fit, which the kept residuals do
  not describe. Seed the model, or leave out ${option("executor")}.`;

/** For the regions that one `predict` gave, their distributions, with no second run of the models. */
export const distributionsBehind = new WeakMap<object, () => unknown[]>();

/** What a predictor that calibrated on one set of rows tells of one number at a time. */
export function answersOf<R>(context: Context<R>, state: AnswerState, weighting: Weighting) {
  const { twin, shape, settings } = context;
  const { heldOut, pointwise } = state;
  const referenceAt = referencesOf(weighting);
  const known = new WeakMap<Metric, Axis[]>();
  const axesFor = (metric: Metric) => cached(known, metric, () => axesOf(context, metric));

  const placesAt = ({ center, local, isRefit }: Calibrated, i: number, scale?: Float64Array) => {
    if (isRefit) throw refusal("unsupported", REFITTED);
    const prediction = toList(center.data, i * center.columns, center.columns);
    const unitOf = (j: number) => (local?.data[i * center.columns + j] ?? 1) * (scale?.[j] ?? 1);
    return prediction.map((value, j) => ({ center: value, unit: unitOf(j) }));
  };

  /** The estimates of row i's coordinates. `asker` is what wants them. */
  const coordinatesAt = (rows: Calibrated, i: number, asker: Text) => {
    const axes = axesFor(rows.metric);
    return placesAt(rows, i).map((place, j): Estimate => {
      if (!heldOut?.residuals) throw lacksResiduals(asker);
      const reference = referenceAt(heldOut.residuals, j, rows.traits, i);
      const moved = aligned(place, heldOut.alignments?.[j]);
      return {
        prediction: shown(axes[j], place.center),
        distribution: new Predictive(axes[j], moved, reference),
      };
    });
  };

  /** Those of a derivation, for its vector or for each curve. */
  const derivedAt = (rows: Calibrated, i: number, derived: Derivation & { residuals: Table }) => {
    const { metric, traits } = rows;
    const subjects = subjectsOf(context, axesFor(metric));
    return subjectsOf(context, placesAt(rows, i, metric.scale)).map((places, k): Estimate => {
      const axis = derivedAxis(derived, subjects[k], metric.fence?.score);
      const place = derivedPlacement(derived, subjects[k], places);
      const reference = referenceAt(derived.residuals, k, traits, i);
      return { prediction: place.center, distribution: new Predictive(axis, place, reference) };
    });
  };

  const shortage = (estimates: Estimate[], { alpha, traits }: Calibrated, row: number) => {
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

  /** For each row, the distributions of its numbers in the shape of an outcome. */
  const distributions = (rows: Calibrated, options: Options): unknown[] => {
    const derived = readDerived(options, state);
    const bare = (estimates: Estimate[]) => estimates.map(({ distribution }) => distribution);
    return Array.from(rowRange(0, rows.center.rows), (i) => {
      const subjects = subjectsOf(context, bare(coordinatesAt(rows, i, "A distribution")));
      const shaped = twin.sharesUnits ? subjects : subjects[0];
      return withDerived(shaped, derived, (each) => bare(derivedAt(rows, i, each)));
    });
  };

  /** The regions of `predict`. `joint` gives those that hold the whole outcome at once. */
  const regions = async (rows: Calibrated, options: Options, joint: () => Promise<R[]>) => {
    const isPointwise = readFlag(options.pointwise ?? pointwise, "pointwise");
    const derived = readDerived(options, state);
    const boxes = () =>
      Array.from(rowRange(0, rows.center.rows), (i) => {
        const estimates = coordinatesAt(rows, i, option("pointwise"));
        const warnings = [...shortage(estimates, rows, i), ...(rows.warnings?.get(i) ?? [])];
        return shape.wrapMapped(pointwiseBox(estimates, rows.alpha, warnings));
      });
    const results = isPointwise ? boxes() : await joint();
    for (let i = 0; derived.length > 0 && i < results.length; i++) {
      withDerived(results[i], derived, (each) => {
        const estimates = derivedAt(rows, i, each);
        addWarnings(results[i] as { warnings: string[] }, ...shortage(estimates, rows, i));
        return derivedInterval(estimates, rows.alpha, settings.alpha);
      });
    }
    distributionsBehind.set(results, () => distributions(rows, options));
    return results;
  };

  const facts = { accuracy: structuredClone(heldOut?.accuracy), ...(pointwise && { pointwise }) };
  return { facts, regions, distributions };
}

/** The box that holds each coordinate on its own, in the user's units. */
function pointwiseBox(coordinates: Estimate[], alpha: number, warnings: Notice[]): Box {
  const ends = boundsFrom(coordinates.map(({ distribution }) => distribution.interval(alpha)));
  const prediction = coordinates.map((each) => each.prediction);
  const isLost = !prediction.every(Number.isFinite);
  return exactBox(prediction, isLost ? everywhere(prediction.length) : ends, warnings);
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
