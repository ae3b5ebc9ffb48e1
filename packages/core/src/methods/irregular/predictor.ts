import { readOptions } from "../../data/check-options.js";
import { inOneRow, relocating } from "../../data/places.js";
import { checkRowCount, invalidData, isList, readList } from "../../data/read.js";
import { singleRow, transpose } from "../../data/table.js";
import type { Context, ModelContext } from "../../fitting/problem.js";
import { readLevel } from "../../fitting/settings.js";
import type { PredictorFacts } from "../../results.js";
import { notice } from "../../warning.js";
import { calibrationsOf } from "../calibration.js";
import type { OneFitState } from "../one-fit.js";
import { fitsOf, internalsOfPart } from "../parts.js";
import { createPredictor } from "../predictor.js";
import { oneRowOptions, readNewTraits, type Weighting } from "../weighting.js";
import { bandShape, boxMaker } from "./band.js";
import { readSchedule, readSubjectCovariates, readValues, type Schedule } from "./subjects.js";
import { predictVisits, type Regression, visitScores, visitsOf } from "./visits.js";

export interface IrregularState {
  /** The regression of each response, kept as a `split` predictor with no calibration of its own. */
  readonly parts: PredictorFacts[];
  /** Of the calibration subjects. */
  readonly scores: Float64Array;
  readonly weighting: Weighting;
  readonly covariates: number;
}

const OUTSIDE = notice(
  "times-beyond-data",
  "Some of the times lie outside those at which any subject was seen. The band is extrapolated " +
    "there, and its guarantee is only for subjects who are seen at times like the others'.",
);

export function irregularPredictor<R>(
  context: Context<R>,
  facts: PredictorFacts,
  state: IrregularState,
) {
  const { twin, shape, settings } = context;
  const { parts, scores, weighting, covariates } = state;
  const calibrationAt = calibrationsOf(scores, weighting, "subject");
  const regressions = parts.map((part): Regression => {
    const { context, state } = internalsOfPart<OneFitState>(part);
    return { context: context as ModelContext, ensemble: state.ensemble };
  });
  const usual = readSchedule((shape.spec as { grid: unknown[] }).grid[0], "times");
  const isOutside = (time: number) => time < usual.times[0] || time > (usual.times.at(-1) ?? time);

  /** Without covariates, the times alone say how many subjects are meant. */
  const readNew = (xNew: unknown, times: unknown) => {
    const given = times === undefined ? undefined : readList(times, "times");
    const each = given && (given.length === 0 || isList(given[0])) ? given : undefined;
    if (xNew === undefined && covariates > 0) {
      throw invalidData("xNew", "is missing. Give the covariates of each new subject.");
    }
    const rows =
      xNew === undefined ? new Array(each?.length ?? 1).fill([]) : readList(xNew, "xNew");
    const x = readSubjectCovariates(rows, "xNew", covariates);
    if (each) checkRowCount("times", each.length, "xNew", x.length);
    const shared = given && !each ? readSchedule(given, "times", usual.isDated) : usual;
    const schedules = x.map((_, i) =>
      each ? readSchedule(each[i], `times[${i}]`, usual.isDated) : shared,
    );
    return { x, schedules };
  };

  const methods = {
    ...fitsOf(parts),
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      const options = readOptions(given, "predict", ["times", "alpha", "strata", "weights"]);
      const { x, schedules } = readNew(xNew, options.times);
      const { strata, weights } = readNewTraits(weighting, options, x.length);
      const calibration = calibrationAt(readLevel(options, settings));
      if (x.length === 0) return [];
      const visits = visitsOf(x.keys(), (i) => schedules[i].times, x);
      const predictions = [];
      for (const part of regressions) predictions.push(await predictVisits(part, visits, "xNew"));

      const boxAt = boxMaker(settings, predictions);
      const shapes = new Map<Schedule, typeof shape>();
      let end = 0;
      return schedules.map((schedule, i) => {
        const { radius, warnings } = calibration.threshold(strata?.[i], weights?.[i]);
        const notes = schedule.times.some(isOutside) ? [...warnings(), OUTSIDE] : warnings();
        const own = shapes.get(schedule) ?? bandShape(twin, settings, schedule, parts.length);
        shapes.set(schedule, own);
        end += schedule.times.length;
        return own.wrap(boxAt(end - schedule.times.length, end, radius, notes));
      });
    },

    async pValue(xRow: unknown, y: unknown, given?: unknown): Promise<number> {
      const options = readOptions(given, "pValue", ["times", "stratum", "weight"]);
      const { strata, weights } = readNewTraits(weighting, oneRowOptions(options), 1);
      const x = readSubjectCovariates([xRow === undefined ? [] : xRow], "x", covariates);
      const { times } = readSchedule(options.times, "times", usual.isDated);
      const values = relocating(inOneRow, () => readValues(y, "y", times.length, parts.length));
      let largest = -Infinity;
      for (const [j, part] of regressions.entries()) {
        const seen = [...times.keys()].filter((visit) => !Number.isNaN(values[j][visit]));
        const points = seen.map((visit) => part.context.shape.readCandidate(values[j][visit])?.[0]);
        if (points.includes(undefined)) return 0;
        if (seen.length === 0) continue;
        const visits = visitsOf([0], () => seen.map((visit) => times[visit]), x);
        const observed = transpose(singleRow(Float64Array.from(points, Number)));
        const own = visitScores(await predictVisits(part, visits, "x"), observed);
        largest = own.reduce((most, score) => Math.max(most, score), largest);
      }
      return calibrationAt(settings.alpha).threshold(strata?.[0], weights?.[0]).pValue(largest);
    },
  };
  return createPredictor({ context, facts, state }, methods);
}
