import { relocating } from "../../data/places.js";
import { rowRange, type Table, toResiduals } from "../../data/table.js";
import type { Ensemble } from "../../fitting/ensemble.js";
import type { MemberPredictions } from "../../fitting/member.js";
import { type ModelContext, readInputs } from "../../fitting/problem.js";
import { Work } from "../../fitting/work.js";
import type { Inputs } from "../../models/covariates.js";
import { divideBy } from "../../scores/local-scale.js";
import { scoresOf } from "../../scores/metric.js";

/** Visits as a vector model sees them. */
export interface Visits {
  /** The time of each, and then its subject's covariates. */
  readonly rows: unknown[][];
  /** The subject of each. */
  readonly owners: number[];
}

/** The regression of one response on the rows (t, x). */
export interface Regression {
  readonly context: ModelContext;
  readonly ensemble: Ensemble;
}

/** The visits of some subjects, one subject after another. */
export function visitsOf(
  subjects: Iterable<number>,
  timesOf: (subject: number) => Iterable<number>,
  x: readonly unknown[][],
): Visits {
  const visits: Visits = { rows: [], owners: [] };
  for (const subject of subjects) {
    for (const time of timesOf(subject)) {
      visits.rows.push([time, ...x[subject]]);
      visits.owners.push(subject);
    }
  }
  return visits;
}

/** A fault in a covariate is named by its subject, and without the column of times. */
export function readVisits(
  context: Parameters<typeof readInputs>[0],
  { rows, owners }: Visits,
  name: string,
): Inputs {
  return relocating(
    ({ row, column }) => ({ row: owners[row], column: column && column - 1 }),
    () => readInputs(context, rows, name),
  );
}

export async function predictVisits(
  { context, ensemble }: Regression,
  visits: Visits,
  name: string,
): Promise<MemberPredictions> {
  const x = readVisits(context, visits, name);
  const quiet = { ...context.control, onProgress: undefined };
  return (await ensemble.predict(x, new Work(quiet, 1)))[0];
}

/** |y - μ| / s at each visit. */
export function visitScores({ center, local, measures }: MemberPredictions, y: Table) {
  return scoresOf(measures.metric, divideBy(toResiduals(center, y, rowRange(0, y.rows)), local));
}
