import { createTable, rowOf, rowRange, type Table, toList } from "../../data/table.js";
import { blaming } from "../../fitting/blame.js";
import type { Problem } from "../../fitting/problem.js";
import { closeAfter, openSession, type Session, type Task } from "../../fitting/runner.js";
import { toResiduals } from "../../fitting/train.js";
import type { Work } from "../../fitting/work.js";
import { type Inputs, pickInputs, stackInputs } from "../../models/covariates.js";
import type { Notes } from "../../models/learner.js";
import { metricOf } from "../../scores/metric.js";
import { metricNotes } from "../../scores/notes.js";
import { type Leftovers, leftoversOf } from "../../scores/spread.js";
import { influenceOf } from "../leave-one-out.js";
import { CandidateTest } from "./add-candidate.js";
import { refitPValue } from "./p-value.js";

/** The p-values of candidate outcomes for one new row. */
export interface Probe {
  readonly prediction: number[];
  /** Takes `units` of `work` for each candidate. */
  pValues(candidates: Table, work: Work, units: number): Promise<Float64Array>;
  /** The same at once, where there is a closed form. */
  readonly exact?: (y: Float64Array) => number;
  /** Whether the row is known to lie outside the row space. */
  readonly outside?: boolean;
  /** Whether it is known to have leverage above a half, in a fit that includes it. */
  readonly isInfluential?: boolean;
}

/** Full conformal on one data set, by closed form or by refits. */
export interface Prober {
  readonly test?: CandidateTest;
  /** Of the fit to the n rows alone. It only guides the search for a grid. */
  readonly leftovers: Leftovers;
  readonly notes: Notes;
  at(x: Inputs, row: number, work: Work): Promise<Probe>;
  release(): void;
}

export async function createProber(problem: Problem, work: Work): Promise<Prober> {
  const { setting, y } = problem;
  const influence = influenceOf(problem);
  const prober = influence
    ? closedProber(new CandidateTest(setting, influence, y))
    : await refitProber(problem, work);
  if (setting.score === "mahalanobis") {
    Object.assign(prober.notes, metricNotes(metricOf(setting, prober.leftovers, y.rows)));
  }
  work.step();
  return prober;
}

/** About how many multiplications go between two looks at the clock. */
const STRIDE = 200_000;

function closedProber(test: CandidateTest): Prober {
  const { influence, leftovers, y } = test;
  const at = async (x: Inputs, row: number): Promise<Probe> => {
    const { prediction, outside, inflation } = influence.at(x.model, row);
    // A region keeps only its own row, and works out the n pulls again when it is asked.
    const own = pickInputs(x, Int32Array.of(row)).model;
    const prepare = () => test.at(influence.at(own, 0));
    return {
      prediction: toList(prediction),
      outside: outside.includes(1),
      isInfluential: inflation.some((c) => c > 2),
      exact: (candidate) => prepare()(candidate, 0),
      async pValues({ rows, columns, data }, work, units) {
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
  return { test, leftovers, notes: { ...influence.notes }, at, release() {} };
}

async function refitProber(problem: Problem, watched: Work): Promise<Prober> {
  const { setting, x, y } = problem;
  const { executor } = setting.control;
  const all = rowRange(0, y.rows);
  const fitAll = async () => {
    const fit = await setting.model.fit(x.model, y, all);
    return { fit, residuals: toResiduals(await fit.predict(x.model, all), y, all) };
  };
  const { fit, residuals } = await watched.watch(blaming("on all the rows", fitAll));
  const session = executor && openSession(executor, problem);

  const prober: Prober = {
    leftovers: leftoversOf(residuals, y),
    notes: { ...fit.notes },
    release: () => session?.close(),
    async at(xNew, row, work) {
      const own = pickInputs(xNew, Int32Array.of(row));
      const predicted = await work.watch(
        blaming("while predicting new rows", async () => fit.predict(own.model)),
      );
      return {
        prediction: toList(predicted.data),
        pValues: (candidates, ...progress) =>
          session
            ? refitThere(problem, session, own, candidates, ...progress)
            : refitHere({ ...problem, x: stackInputs(x, own) }, candidates, ...progress),
      };
    },
  };
  if (session) closeAfter(prober, session);
  return prober;
}

async function refitHere(joined: Problem, candidates: Table, work: Work, units: number) {
  const pValues = new Float64Array(candidates.rows);
  for (let i = 0; i < pValues.length; i++) {
    pValues[i] = await work.watch(refitPValue(joined, rowOf(candidates, i)));
    if (work.step(units)) await work.pause();
  }
  return pValues;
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
  const { executor, signal } = problem.setting.control;
  const { rows, columns, data } = candidates;
  const batch = Math.min(16, Math.ceil(rows / (16 * (executor?.concurrency ?? 1))));
  const batches = Array.from({ length: Math.ceil(rows / batch) }, (_, k) => {
    const some = createTable(Math.min(batch, rows - k * batch), columns);
    some.data.set(data.subarray(k * batch * columns, (k + 1) * batch * columns));
    return some;
  });
  const tasks = batches.map((some): Task => ({ kind: "candidates", candidates: some }));
  const results = await session.run(tasks, own, {
    signal,
    onResult: (k) => work.step(units * batches[k].rows),
  });
  const pValues = new Float64Array(rows);
  for (const [k, some] of results.entries()) pValues.set(some as Float64Array, k * batch);
  return pValues;
}
