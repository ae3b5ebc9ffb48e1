import type { Label } from "../data/labels.js";
import { batchesOf } from "../data/table.js";
import { type Inputs, pickInputs } from "../models/covariates.js";
import type { Notes } from "../warning.js";
import { copyWarnings } from "./copies.js";
import type { Task } from "./executor.js";
import {
  type Measures,
  type Member,
  type MemberPredictions,
  type PortableMember,
  portableMember,
  predictNew,
  restoreMember,
} from "./member.js";
import { checkNotOverwritten } from "./overwritten.js";
import type { Plan } from "./plan.js";
import type { ModelContext, Problem } from "./problem.js";
import { openSession, openSessions, runOnce } from "./session.js";
import { fitMember } from "./train.js";
import { Work } from "./work.js";

/** The fits of a list of plans, here or on an executor's workers. */
export interface Ensemble {
  readonly measures: Measures[];
  /** Absent where the fits live in workers. */
  readonly members?: Member[];
  predict(x: Inputs, work: Work): Promise<MemberPredictions[]>;
  /** Lets the workers forget the fits. */
  release?(): void;
}

/** For each topic, the note of the first fit that has one. */
export function notesOf(measures: readonly Pick<Measures, "notes">[]): Notes {
  return measures.reduceRight((notes, each) => Object.assign(notes, each.notes), {});
}

/** What the fits noted, and then any copies among the rows. */
export function fitWarnings({ x, y }: Problem, fits: Pick<Measures, "notes">[], groups?: Label[]) {
  return [...Object.values(notesOf(fits)), ...copyWarnings(x.model, y, groups)];
}

export function localEnsemble(members: Member[]): Ensemble {
  return {
    measures: members.map((member) => member.measures),
    members,
    async predict(x, work) {
      const predictions: MemberPredictions[] = [];
      for (const member of members) {
        predictions.push(await work.watch(predictNew(member, x)));
        if (work.step()) await work.pause();
      }
      return predictions;
    },
  };
}

/** Makes the fits, and keeps what `keep` takes of each. */
async function fitHere<T>(problem: Problem, plans: Plan[], work: Work, keep: (fit: Member) => T) {
  const inSteps = plans.length === 1 ? work : undefined;
  const kept: T[] = [];
  for (const plan of plans) {
    kept.push(keep(await work.watch(fitMember(problem, plan, inSteps))));
    if (work.step()) await work.pause();
  }
  return kept;
}

/** Makes the fits for their measures alone; on an executor, built-in fits come back with them. */
export function measure(problem: Problem, plans: Plan[], work: Work): Promise<PortableMember[]> {
  const { executor, signal } = problem.context.control;
  if (!executor || plans.length === 0) {
    return fitHere(problem, plans, work, ({ measures }) => ({ measures }));
  }
  const tasks = plans.map((plan): Task => ({ kind: "hold-out", plan }));
  return runOnce(openSession(executor, problem), tasks, { signal, onResult: () => work.step() });
}

/** Makes the fits and keeps them for predictions. It takes one unit of `work` for each plan. */
export async function holdOut(problem: Problem, plans: Plan[], work: Work): Promise<Ensemble> {
  const { context } = problem;
  const { executor, signal } = context.control;
  if (!executor || plans.length === 0) {
    if (plans.length < 2) return localEnsemble(await fitHere(problem, plans, work, (only) => only));
    // Of many built-in fits, keep only what prediction needs, and not their diagnostics.
    const slim = (member: Member) => restoreMember(context, portableMember(member), member);
    const members = await fitHere(problem, plans, work, slim);
    await work.watch(checkNotOverwritten(problem, members[0], plans[0]));
    return localEnsemble(members);
  }
  if (context.model.restore && (!context.scaleModel || context.scaleModel.restore)) {
    const members = await measure(problem, plans, work);
    return localEnsemble(members.map((member) => restoreMember(context, member)));
  }

  const session = openSession(executor, problem);
  const tasks = plans.map((plan, key): Task => ({ kind: "hold-out", key, plan }));
  const run = (x: Inputs | undefined, watched: Work) =>
    session.run(tasks, x, { signal, onResult: () => watched.step() });
  try {
    const members = (await run(undefined, work)) as PortableMember[];
    const ensemble: Ensemble = {
      measures: members.map((member) => member.measures),
      predict: async (x, watched) => (await run(x, watched)) as MemberPredictions[],
      release: () => session.close(),
    };
    openSessions.register(ensemble, session);
    return ensemble;
  } catch (error) {
    session.close();
    throw error;
  }
}

/** The most predicted numbers held at once, however many fits and new rows there are. */
const MOST_NUMBERS = 2 ** 22;

/** Predicts the new rows in batches. `visit` gets a row and its place in the predictions' tables. */
export async function mapPredictions<T>(
  context: ModelContext,
  ensemble: Ensemble,
  x: Inputs,
  visit: (predictions: MemberPredictions[], place: number, row: number) => T,
): Promise<T[]> {
  const fits = ensemble.measures.length;
  const batch = Math.ceil(MOST_NUMBERS / (Math.max(1, fits) * context.shape.size));
  const work = new Work(context.control, Math.ceil(x.rows / batch) * fits + x.rows);
  const results: T[] = [];
  for (const rows of batchesOf(x.rows, batch)) {
    const predictions = await ensemble.predict(x.rows <= batch ? x : pickInputs(x, rows), work);
    for (let place = 0; place < rows.length; place++) {
      results.push(visit(predictions, place, rows[place]));
      if (work.step()) await work.pause();
    }
  }
  return results;
}
