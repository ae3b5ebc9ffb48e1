import { relocating } from "../../data/places.js";
import { isList } from "../../data/read.js";
import type { Table } from "../../data/table.js";
import type { Ensemble } from "../../fitting/ensemble.js";
import type { MemberPredictions } from "../../fitting/member.js";
import { type Context, type ModelContext, readInputs } from "../../fitting/problem.js";
import { Work } from "../../fitting/work.js";
import type { Inputs } from "../../models/covariates.js";
import type { Subject } from "./subjects.js";

/** Some subjects with their covariates, each a number or a list with a value for each visit. */
export interface Cohort {
  readonly subjects: readonly Subject[];
  readonly x: readonly unknown[][];
  /** What messages call the covariates. */
  readonly name: string;
}

/** A subject's number, and the position of a visit among its own. */
export type Visit = readonly [subject: number, position: number];

/** The regression of one response on the rows (t, x). */
export interface Regression {
  readonly context: ModelContext;
  readonly ensemble: Ensemble;
}

/** What a regression makes of some visits. */
export interface Predicted extends MemberPredictions {
  readonly visits: Visit[];
}

/** The visits at which the chosen subjects have response j, each one's in the order of time. */
export function observedVisits(
  { subjects }: Pick<Cohort, "subjects">,
  chosen: Iterable<number>,
  j: number,
  keeps = (_time: number) => true,
): Visit[] {
  const visits: Visit[] = [];
  for (const subject of chosen) {
    const { times, values } = subjects[subject];
    const own: number[] = [];
    for (let at = 0; at < times.length; at++)
      if (!Number.isNaN(values[j][at]) && keeps(times[at])) own.push(at);
    for (const at of own.sort((a, b) => times[a] - times[b])) visits.push([subject, at]);
  }
  return visits;
}

/** Response j at some visits, as its model sees it. */
export function outcomesAt(
  { shape }: Pick<Context, "shape">,
  { subjects }: Pick<Cohort, "subjects">,
  visits: Visit[],
  j: number,
): Table {
  const values = visits.map(([subject, at]) => subjects[subject].values[j][at]);
  return relocating(
    ({ row }) => ({ row: visits[row][0], column: j, point: visits[row][1] }),
    () => shape.readOutcomes(values, "y"),
  );
}

/** The rows (t, x) of some visits. A fault in a covariate is named by its place in `x`. */
export function inputsAt(
  context: Parameters<typeof readInputs>[0],
  { subjects, x, name }: Cohort,
  visits: Visit[],
): Inputs {
  const rows = visits.map(([subject, at]) => {
    const row = new Array<unknown>(1 + x[subject].length);
    row[0] = subjects[subject].times[at];
    x[subject].forEach((value, a) => {
      row[a + 1] = isList(value) ? value[at] : value;
    });
    return row;
  });
  return relocating(
    ({ row, column }) => {
      const [subject, at] = visits[row];
      const changes = column && isList(x[subject][column - 1]);
      return { row: subject, column: column && column - 1, point: changes ? at : undefined };
    },
    () => readInputs(context, rows, name),
  );
}

export async function predictVisits(
  { context, ensemble }: Regression,
  cohort: Cohort,
  visits: Visit[],
): Promise<Predicted> {
  const quiet = new Work({ ...context.control, onProgress: undefined }, 1);
  const [predictions] = await ensemble.predict(inputsAt(context, cohort, visits), quiet);
  return { ...predictions, visits };
}
