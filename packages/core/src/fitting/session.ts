import { invalidOption } from "../data/check-options.js";
import { option, say } from "../message.js";
import type { Learner, ModelSpec } from "../models/learner.js";
import type { Runner, Session } from "./executor.js";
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
