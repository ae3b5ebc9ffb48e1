import { cached } from "../../data/cached.js";
import { type Options, readOptions, refuse } from "../../data/check-options.js";
import { inOneRow, relocating } from "../../data/places.js";
import { checkRowCount, invalidData, isList, readList } from "../../data/read.js";
import type { Context } from "../../fitting/problem.js";
import { readLevel } from "../../fitting/settings.js";
import { option, say } from "../../message.js";
import type { PredictorFacts } from "../../results.js";
import { notice } from "../../warning.js";
import { calibrationOf } from "../calibration.js";
import { fitsOf } from "../parts.js";
import { type Behind, createPredictor, type Internals, internalsOf } from "../predictor.js";
import { oneRowOptions, readNewTraits, type Weighting } from "../weighting.js";
import { bandShape, boxMaker } from "./band.js";
import { predictResponse, type Response, scoreResponse } from "./first-visits.js";
import {
  checkChanging,
  isSeen,
  laterPart,
  readSchedule,
  readSubjectCovariates,
  readValues,
  type Schedule,
  type Subject,
} from "./subjects.js";
import { observedVisits, type Regression, type Visit } from "./visits.js";

export interface IrregularState {
  /** The regression of each response, kept as a `split` predictor with no calibration of its own. Then the personal ones. */
  readonly parts: PredictorFacts[];
  /** Of the calibration subjects. */
  readonly scores: Float64Array;
  readonly weighting: Weighting;
  readonly covariates: number;
  /** The time `given`, and the responses that have a personal regression. */
  readonly cutOff?: number;
  readonly followed?: number[];
}

const OUTSIDE = notice(
  "times-beyond-data",
  "Some of the times lie outside those at which any subject was seen. The band is extrapolated " +
    "there, and its guarantee is only for subjects who are seen at times like the others'.",
);

const NO_FIRST_VISIT = notice(
  "no-first-visit",
  say`A subject has no value of some response up to ${option("given")}, and so gets the band of the
    population there. The guarantee is over all subjects together: where few lack first visits, those
    that do may be covered less often.`,
);

export function irregularPredictor<R>(behind: Behind<Context<R>, IrregularState>) {
  const { context, state } = behind;
  const { twin, shape, settings } = context;
  const { parts, scores, weighting, covariates, cutOff = -Infinity, followed = [] } = state;
  const isGiven = state.cutOff !== undefined;
  const calibrationAt = calibrationOf(scores, weighting, "subject");
  const regressions = parts.map((part): Regression => {
    const { context, state } = internalsOf(part) as Internals;
    return { context, ensemble: state.ensemble } as Regression;
  });
  const count = shape.parts.length;
  const responses = regressions.slice(0, count).map((population, j): Response => {
    const personal = followed.includes(j) ? regressions[count + followed.indexOf(j)] : undefined;
    return { j, cutOff, population, personal };
  });
  const supports = responses.map(({ population }) => population.context.shape.support);
  const usual = readSchedule((shape.spec as { grid: unknown[] }).grid[0], "times");
  const isOutside = (time: number) => time < usual.times[0] || time > (usual.times.at(-1) ?? time);

  /** Without covariates, the times or the values say how many subjects are meant. */
  const readNew = (xNew: unknown, { times, y }: Options) => {
    const given = times === undefined ? undefined : readList(times, "times");
    const each = given && (given.length === 0 || isList(given[0])) ? given : undefined;
    if (xNew === undefined && covariates > 0) {
      throw invalidData("xNew", "is missing. Give the covariates of each new subject.");
    }
    const rows =
      xNew === undefined
        ? new Array(each?.length ?? (isList(y) ? y.length : 1)).fill([])
        : readList(xNew, "xNew");
    const x = readSubjectCovariates(rows, "xNew", covariates);
    if (each) checkRowCount("times", each.length, "xNew", x.length);
    const shared = given && !each ? readSchedule(given, "times", usual.isDated) : usual;
    const schedules = x.map((_, i) =>
      each ? readSchedule(each[i], `times[${i}]`, usual.isDated) : shared,
    );
    checkChanging(x, "xNew", schedules);
    return { x, schedules };
  };

  /** The new subjects, with the values of their first visits. */
  const withValues = (schedules: Schedule[], y: unknown): Subject[] => {
    if (y === undefined) {
      throw invalidData(
        "y",
        say`is missing. With ${option("given")}, each new subject needs ${option("times")}, and a
          value for each of them, with null where it is not known.`,
      );
    }
    const lists = readList(y, "y");
    checkRowCount("y", lists.length, "xNew", schedules.length);
    return schedules.map((schedule, i) => {
      if (schedule.times.every((time) => time <= cutOff)) {
        throw invalidData(
          `times[${i}]`,
          say`has no time after ${option("given")}. Add those of the band, with null as their values.`,
        );
      }
      return { ...schedule, values: readValues(lists[i], `y[${i}]`, schedule.times.length, count) };
    });
  };

  const methods = {
    ...fitsOf(parts),
    async predict(xNew?: unknown, given?: unknown): Promise<R[]> {
      const options = readOptions(given, "predict", ["times", "y", "alpha", "strata", "weights"]);
      if (!isGiven)
        refuse(options, "y", say`is for a predictor that was fitted with ${option("given")}.`);
      const { x, schedules } = readNew(xNew, options);
      const traits = readNewTraits(weighting, options, x.length);
      const thresholdAt = calibrationAt(readLevel(options, settings), traits);
      if (x.length === 0) return [];
      const subjects = isGiven
        ? withValues(schedules, options.y)
        : schedules.map((schedule) => ({ ...schedule, values: [] }));
      const cohort = { subjects, x, name: "xNew" };
      const visits: Visit[] = [];
      for (const [i, { times }] of subjects.entries()) {
        for (let at = 0; at < times.length; at++) if (times[at] > cutOff) visits.push([i, at]);
      }
      const predictions = [];
      for (const each of responses) predictions.push(await predictResponse(each, cohort, visits));

      const boxAt = boxMaker(supports, predictions);
      const shapes = new Map<Schedule, typeof shape>();
      return schedules.map((schedule, i) => {
        const { radius, warnings } = thresholdAt(i);
        const later = laterPart(schedule, cutOff);
        const lacks = (j: number) =>
          observedVisits(cohort, [i], j, (time) => time <= cutOff).length === 0;
        const notes = [
          ...warnings,
          ...(later.times.some(isOutside) ? [OUTSIDE] : []),
          ...(followed.some(lacks) ? [NO_FIRST_VISIT] : []),
        ];
        const own = cached(shapes, schedule, () => bandShape(twin, settings, later, count));
        return own.wrap(boxAt(i, radius, notes));
      });
    },

    async pValue(xRow: unknown, y: unknown, given?: unknown): Promise<number> {
      const options = readOptions(given, "pValue", ["times", "stratum", "weight"]);
      const thresholdAt = calibrationAt(
        settings.alpha,
        readNewTraits(weighting, oneRowOptions(options), 1),
      );
      const x = readSubjectCovariates([xRow === undefined ? [] : xRow], "x", covariates);
      const schedule = readSchedule(options.times, "times", usual.isDated);
      const { times } = schedule;
      const values = relocating(inOneRow, () => readValues(y, "y", times.length, count));
      const cohort = { subjects: [{ ...schedule, values }], x, name: "x" };
      checkChanging(x, "x", cohort.subjects);
      if (!isSeen(cohort.subjects[0], cutOff)) {
        const where = isGiven ? say` after ${option("given")}` : "";
        throw invalidData("y", say`has no value at any visit${where}. Leave that subject out.`);
      }
      const largest = Float64Array.of(-Infinity);
      for (const [j, response] of responses.entries()) {
        const { shape } = response.population.context;
        const later = observedVisits(cohort, [0], j, (time) => time > cutOff);
        if (later.some(([, at]) => !shape.readCandidate(values[j][at]))) return 0;
        await relocating(
          ({ argument }) => (argument === "y" ? { row: undefined } : undefined),
          () => scoreResponse(response, cohort, [0], largest),
        );
      }
      return thresholdAt(0).pValue(largest[0]);
    },
  };
  return createPredictor(behind, methods);
}
