import { invalidOption } from "../data/check-options.js";
import { option, say } from "../message.js";
import type { Learner, ModelSpec } from "../models/learner.js";
import type { Runner, RunOptions, Session, Task } from "./executor.js";
import type { Problem } from "./problem.js";

export function openSession(runner: Runner, { context, x, y }: Problem): Session {
  const { twin, shape, settings, model, scaleModel } = context;
  return runner.open({
    twin: twin.name,
    shape: shape.spec,
    settings,
    model: specOf(model, "model"),
    scaleModel: scaleModel && specOf(scaleModel, "scaleModel"),
    x,
    y,
  });
}

/** Runs tasks that leave nothing behind in the workers. */
export async function runOnce<Result>(session: Session, tasks: Task[], options: RunOptions) {
  try {
    return (await session.run(tasks, undefined, options)) as Result[];
  } finally {
    session.close();
  }
}

export function specOf({ spec }: Learner, name: string): ModelSpec {
  if (spec) return spec;
  throw invalidOption(
    "executor",
    say`cannot send ${option(name)} to its workers, since functions do not cross threads. Put the
      model in a module of its own and pass modelModule(url).`,
  );
}

/** Closes each session that is registered here, once its owner can no longer be reached. */
export const openSessions = new FinalizationRegistry<Session>((session) => session.close());
