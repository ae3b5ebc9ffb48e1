import { invalidOption } from "../../data/check-options.js";
import { isUsable } from "../../data/read.js";
import { describe } from "../../data/wording.js";
import { normScores } from "../../fitting/member.js";
import {
  type Cohort,
  observedVisits,
  outcomesAt,
  predictVisits,
  type Regression,
  type Visit,
} from "./visits.js";

// With `given`, a subject's visits up to that time are covariates for its later ones.

/** The mean residual's column in a row (t, x), if the user has no covariates. */
export const MEAN_RESIDUAL = 2;

/** The regressions of one response. */
export interface Response {
  /** Its number. */
  readonly j: number;
  readonly cutOff: number;
  /** On all the visits of the training subjects. It serves those with no first visit. */
  readonly population: Regression;
  /** On their later visits, with a summary of the first ones among the covariates. */
  readonly personal?: Regression;
}

/** The option `given` as a number, which must be written like the times. */
export function readCutOff(value: unknown, isDated: boolean): number | undefined {
  if (value === undefined) return undefined;
  const time = isDated ? value instanceof Date && value.getTime() : value;
  if (isUsable(time)) return time;
  const wanted = isDated ? "a valid Date" : "a finite number";
  throw invalidOption("given", `is ${describe(value)}. Like the times, it must be ${wanted}.`);
}

/**
 * The cohort in which each of the chosen subjects that has response j by the cut-off has four more
 * covariates: the number of those visits, their mean residual from the population's curve, and the
 * last residual with its time. They are not divided by the scale, whose noise would then move the
 * bands of unusual subjects. No later value is read.
 */
export async function withFirstVisits(
  response: Response,
  cohort: Cohort,
  chosen: Iterable<number>,
) {
  const { population, j, cutOff } = response;
  const visits = observedVisits(cohort, chosen, j, (time) => time <= cutOff);
  const summaries = new Map<number, number[]>();
  if (visits.length > 0) {
    const y = outcomesAt(population.context, cohort, visits, j);
    const { center } = await predictVisits(population, cohort, visits);
    for (const [row, [subject, at]] of visits.entries()) {
      const residual = y.data[row] - center.data[row];
      const [before, mean] = summaries.get(subject) ?? [0, 0];
      const time = cohort.subjects[subject].times[at];
      summaries.set(subject, [before + 1, mean + (residual - mean) / (before + 1), residual, time]);
    }
  }
  const x = cohort.x.map((own, subject) => [...own, ...(summaries.get(subject) ?? [])]);
  return { ...cohort, x, has: (subject: number) => summaries.has(subject) };
}

/** Predicts response j at some visits, each subject's by the regression that suits it. */
export async function predictResponse(response: Response, cohort: Cohort, visits: Visit[]) {
  const { population, personal } = response;
  if (visits.length === 0) return [];
  if (!personal) return [await predictVisits(population, cohort, visits)];
  const owners = new Set(visits.map(([subject]) => subject));
  const known = await withFirstVisits(response, cohort, owners);
  const own = visits.filter(([subject]) => known.has(subject));
  const others = visits.filter(([subject]) => !known.has(subject));
  return [
    ...(own.length > 0 ? [await predictVisits(personal, known, own)] : []),
    ...(others.length > 0 ? [await predictVisits(population, cohort, others)] : []),
  ];
}

/** Raises each subject's entry of `scores` to its largest score in response j after the cut-off. */
export async function scoreResponse(
  response: Response,
  cohort: Cohort,
  chosen: Iterable<number>,
  scores: Float64Array,
): Promise<void> {
  const { population, j, cutOff } = response;
  const later = observedVisits(cohort, chosen, j, (time) => time > cutOff);
  for (const predicted of await predictResponse(response, cohort, later)) {
    const { visits, measures } = predicted;
    const y = outcomesAt(population.context, cohort, visits, j);
    normScores(measures.metric, predicted, y).forEach((score, row) => {
      const [subject] = visits[row];
      scores[subject] = Math.max(scores[subject], score);
    });
  }
}
