import { rowRange } from "../data/table.js";
import { type Inputs, pickInputs } from "../models/covariates.js";
import type { Notes } from "../models/learner.js";
import { blaming } from "./blame.js";
import { checkNotOverwritten } from "./overwritten.js";
import { type PortableMember, portableMember, restoreMember } from "./portable.js";
import type { Problem, Setting } from "./problem.js";
import { closeAfter, openSession, type Task } from "./runner.js";
import {
  type Forecast,
  fitMember,
  forecastWith,
  type Measures,
  type Member,
  type Plan,
} from "./train.js";
import { Work } from "./work.js";

/**
 * A forecast comes with the measures of the very fit that made it. A worker may have had to refit,
 * and a random model's new fit must not be paired with its old scores.
 */
export interface MemberForecast extends Forecast {
  readonly measures: Measures;
}

/** The fits of a list of plans, here or on an executor's workers. */
export interface Ensemble {
  readonly size: number;
  readonly notes: Notes;
  /** Absent where the fits live in workers. */
  readonly members?: Member[];
  forecast(x: Inputs, work: Work): Promise<MemberForecast[]>;
  release(): void;
}

export function notesOf(measures: readonly Pick<Measures, "notes">[]): Notes {
  return measures.reduceRight((notes, each) => Object.assign(notes, each.notes), {});
}

export function localEnsemble(members: Member[]): Ensemble {
  return {
    size: members.length,
    notes: notesOf(members.map((member) => member.measures)),
    members,
    async forecast(x, work) {
      const forecasts: MemberForecast[] = [];
      for (const member of members) {
        const forecast = blaming("while predicting new rows", () => forecastWith(member, x));
        forecasts.push({ ...(await work.watch(forecast)), measures: member.measures });
        if (work.step()) await work.pause();
      }
      return forecasts;
    },
    release() {},
  };
}

/** Makes the fits, and keeps what `keep` takes of each. */
async function fitHere<T>(
  problem: Problem,
  plans: Plan[],
  work: Work,
  keep: (member: Member) => T,
) {
  const kept: T[] = [];
  for (const plan of plans) {
    kept.push(keep(await work.watch(fitMember(problem, plan))));
    if (work.step()) await work.pause();
  }
  return kept;
}

/** Makes the fits for their measures alone; on an executor, built-in fits come back with them. */
export async function measure(
  problem: Problem,
  plans: Plan[],
  work: Work,
): Promise<PortableMember[]> {
  const { executor, signal } = problem.setting.control;
  if (!executor || plans.length === 0) {
    return fitHere(problem, plans, work, ({ measures }) => ({ measures }));
  }
  const session = openSession(executor, problem);
  try {
    const tasks = plans.map((plan): Task => ({ kind: "hold-out", plan }));
    const results = await session.run(tasks, undefined, { signal, onResult: () => work.step() });
    return results as PortableMember[];
  } finally {
    session.close();
  }
}

/** Makes the fits and keeps them for forecasts. It takes one unit of `work` for each plan. */
export async function holdOut(problem: Problem, plans: Plan[], work: Work): Promise<Ensemble> {
  const { setting } = problem;
  const { executor, signal } = setting.control;
  if (!executor || plans.length === 0) {
    if (plans.length < 2) return localEnsemble(await fitHere(problem, plans, work, (only) => only));
    // Of many built-in fits, keep only what prediction needs, and not their diagnostics.
    const slim = (member: Member) => restoreMember(setting, portableMember(member), member);
    const members = await fitHere(problem, plans, work, slim);
    await work.watch(checkNotOverwritten(problem, members[0], plans[0]));
    return localEnsemble(members);
  }
  if (setting.model.restore && (!setting.scaleModel || setting.scaleModel.restore)) {
    const members = await measure(problem, plans, work);
    return localEnsemble(members.map((member) => restoreMember(setting, member)));
  }

  const session = openSession(executor, problem);
  const tasks = plans.map((plan, key): Task => ({ kind: "hold-out", key, plan }));
  const run = (x: Inputs | undefined, watched: Work) =>
    session.run(tasks, x, { signal, onResult: () => watched.step() });
  try {
    const members = (await run(undefined, work)) as PortableMember[];
    const ensemble: Ensemble = {
      size: tasks.length,
      notes: notesOf(members.map((member) => member.measures)),
      forecast: async (x, watched) => (await run(x, watched)) as MemberForecast[],
      release: () => session.close(),
    };
    closeAfter(ensemble, session);
    return ensemble;
  } catch (error) {
    session.close();
    throw error;
  }
}

/** The most forecast numbers held at once, however many fits and new rows there are. */
const MOST_NUMBERS = 2 ** 22;

/** Forecasts the new rows in batches. `visit` gets a row and its place in the forecasts' tables. */
export async function mapForecasts<T>(
  setting: Setting,
  ensemble: Ensemble,
  x: Inputs,
  visit: (forecasts: MemberForecast[], place: number, row: number) => T,
): Promise<T[]> {
  const batch = Math.ceil(MOST_NUMBERS / (Math.max(1, ensemble.size) * setting.shape.size));
  const work = new Work(setting.control, Math.ceil(x.rows / batch) * ensemble.size + x.rows);
  const results: T[] = [];
  for (let start = 0; start < x.rows; start += batch) {
    const end = Math.min(x.rows, start + batch);
    const some = end - start === x.rows ? x : pickInputs(x, rowRange(start, end));
    const forecasts = await ensemble.forecast(some, work);
    for (let row = start; row < end; row++) {
      results.push(visit(forecasts, row - start, row));
      if (work.step()) await work.pause();
    }
  }
  return results;
}
