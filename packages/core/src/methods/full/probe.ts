import {
  batchesOf,
  pickRows,
  rowRange,
  type Table,
  toList,
  toResiduals,
} from "../../data/table.js";
import { refitPValues } from "../../fitting/candidate.js";
import type { Session, Task } from "../../fitting/executor.js";
import { withModelErrors } from "../../fitting/model-errors.js";
import type { Context, ModelContext, Problem } from "../../fitting/problem.js";
import { openSession, openSessions } from "../../fitting/session.js";
import { fittedValues } from "../../fitting/train.js";
import type { Work } from "../../fitting/work.js";
import { type Inputs, pickInputs, stackInputs } from "../../models/covariates.js";
import { AugmentedFit } from "../../scores/candidates.js";
import { metricNotes, metricOf } from "../../scores/metric.js";
import { MODULATIONS } from "../../scores/modulations.js";
import { type TrainingResiduals, trainingResiduals } from "../../scores/residuals.js";
import { isAccepted } from "../../statistics/rank.js";
import type { Notes } from "../../warning.js";
import { closedTest } from "./closed-test.js";

/** The p-values of candidate outcomes for one new row. */
export interface Probe {
  readonly prediction: number[];
  readonly work: Work;
  /** Takes `units` of `work` for each candidate. */
  pValues(candidates: Table, units: number): Promise<Float64Array>;
  /** The same at once, where there is a closed form. */
  readonly exact?: (y: Float64Array) => number;
  /** Whether the row is known to lie outside the row space. */
  readonly outside?: boolean;
  /** Whether it is known to have leverage above a half, in a fit that includes it. */
  readonly isInfluential?: boolean;
}

/** The same, with the level at which a candidate is accepted. */
export type LevelProbe = Probe & { readonly alpha: number };

/** Whether each of some candidates is accepted. They count for no `work`. */
export async function acceptance({ prediction, pValues, alpha }: LevelProbe, points: number[][]) {
  const data = Float64Array.from(points.flat());
  const candidates = { rows: points.length, columns: prediction.length, data };
  return Array.from(await pValues(candidates, 0), (pValue) => isAccepted(pValue, alpha));
}

/** Full conformal on one data set, by closed form or by refits. */
export interface Prober {
  readonly closed?: AugmentedFit;
  /** Of the fit to the n rows alone. It only guides the search for a grid. */
  readonly training: TrainingResiduals;
  readonly notes: Notes;
  at(x: Inputs, row: number, work: Work): Promise<Probe>;
  release?(): void;
}

export function mustRefit({ model, scaleModel }: ModelContext): boolean {
  return !model.addCandidate || scaleModel !== undefined;
}

export async function createProber(problem: Problem, work: Work): Promise<Prober> {
  const { context, x, y } = problem;
  const projection = mustRefit(context) ? undefined : context.model.addCandidate?.(x.model, y);
  const isModulated = MODULATIONS[context.settings.modulation].needs !== "nothing";
  const prober = projection
    ? closedProber(context, new AugmentedFit(projection, y, isModulated))
    : await refitProber(problem, work);
  Object.assign(prober.notes, metricNotes(metricOf(context, prober.training, y.rows)));
  work.step();
  return prober;
}

/** About how many multiplications go between two looks at the clock. */
const STRIDE = 200_000;

function closedProber(context: Context, closed: AugmentedFit): Prober {
  const { projection, training, y } = closed;
  const test = closedTest(context, closed);
  const at = async (x: Inputs, row: number, work: Work): Promise<Probe> => {
    const { prediction, outside, inflation } = projection.at(x.model, row);
    // A region keeps only its own row, and works out the n cross-leverages again when it is asked.
    const own = pickInputs(x, Int32Array.of(row)).model;
    const prepare = () => test(projection.at(own, 0));
    return {
      prediction: toList(prediction),
      work,
      outside: outside.includes(1),
      isInfluential: inflation.some((c) => c > 2),
      exact: (candidate) => prepare()(candidate, 0),
      async pValues({ rows, columns, data }, units) {
        const pValues = new Float64Array(rows);
        const batch = Math.ceil(STRIDE / y.data.length) + 64;
        for (let start = 0; start < rows; start += batch) {
          const pValue = prepare();
          const end = Math.min(rows, start + batch);
          for (let i = start; i < end; i++) pValues[i] = pValue(data, i * columns);
          if (work.step(units * (end - start))) await work.pause();
        }
        return pValues;
      },
    };
  };
  return { closed, training, notes: { ...projection.notes }, at };
}

async function refitProber(problem: Problem, watched: Work): Promise<Prober> {
  const { context, x, y } = problem;
  const { executor } = context.control;
  const all = rowRange(0, y.rows);
  const fitAll = async () => {
    const fit = await context.model.fit(x.model, y, all);
    return { fit, residuals: toResiduals(await fittedValues(fit, x.model, all), y, all) };
  };
  const { fit, residuals } = await watched.watch(withModelErrors("on all the rows", fitAll));
  const session = executor && openSession(executor, problem);

  const prober: Prober = {
    training: trainingResiduals(residuals, y),
    notes: { ...fit.notes },
    release: () => session?.close(),
    async at(xNew, row, work) {
      const own = pickInputs(xNew, Int32Array.of(row));
      const predicted = await work.watch(
        withModelErrors("while predicting new rows", async () => fit.predict(own.model)),
      );
      const pValues = (candidates: Table, units: number) =>
        session
          ? refitThere(problem, session, own, candidates, work, units)
          : refitPValues({ ...problem, x: stackInputs(x, own) }, candidates, work, units);
      return { prediction: toList(predicted.data), work, pValues };
    },
  };
  if (session) openSessions.register(prober, session);
  return prober;
}

/** Batches are small enough for the workers to share evenly and for an abort to be prompt. */
async function refitThere(
  problem: Problem,
  session: Session,
  own: Inputs,
  candidates: Table,
  work: Work,
  units: number,
) {
  const { executor, signal } = problem.context.control;
  const { rows } = candidates;
  const batch = Math.min(16, Math.ceil(rows / (16 * (executor?.concurrency ?? 1))));
  const batches = Array.from(batchesOf(rows, batch), (some) => pickRows(candidates, some));
  const tasks = batches.map((some): Task => ({ kind: "candidates", candidates: some }));
  const results = await session.run(tasks, own, {
    signal,
    onResult: (k) => work.step(units * batches[k].rows),
  });
  const pValues = new Float64Array(rows);
  for (const [k, some] of results.entries()) pValues.set(some as Float64Array, k * batch);
  return pValues;
}
