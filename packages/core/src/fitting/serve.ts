import { rowOf } from "../data/table.js";
import { ConformalError } from "../error.js";
import { refitPValue } from "../methods/full/p-value.js";
import { type Inputs, pickInputs, stackInputs } from "../models/covariates.js";
import type { Learner, ModelSpec, ModuleSpec } from "../models/learner.js";
import { builtInLearner } from "../models/registry.js";
import { checkModel, userLearner } from "../models/user-model.js";
import type { Twin } from "../twin.js";
import { blaming } from "./blame.js";
import { checkNotOverwritten } from "./overwritten.js";
import { portableMember } from "./portable.js";
import type { Problem } from "./problem.js";
import type { Job, Task } from "./runner.js";
import { fitMember, forecastWith, type Member, type Plan } from "./train.js";

export type TaskServer = (task: Task, input: Inputs | undefined) => Promise<unknown>;

/**
 * The worker's side of a job. It runs the code that would have run inline, so results are the same
 * to the bit. `modelOf` alone decides what a job's module stands for.
 */
export async function serveJob(
  job: Job,
  twins: readonly Twin[],
  modelOf: (spec: ModuleSpec, name: string) => unknown,
): Promise<TaskServer> {
  const { alpha, score, modulation, x, y } = job;
  const twin = twins.find(({ name }) => name === job.twin);
  if (!twin)
    throw new ConformalError("executor-failed", "The worker does not know this kind of job.");
  const shape = twin.shape(job.shape);
  const learner = async (spec: ModelSpec, name: string): Promise<Learner> =>
    "url" in spec
      ? userLearner(checkModel(await modelOf(spec, name), name), name, shape)
      : builtInLearner(spec, twin, shape);
  const model = await learner(job.model, "model");
  const scaleModel = job.scaleModel && (await learner(job.scaleModel, "scaleModel"));
  const like = pickInputs(x, new Int32Array());
  const setting = { twin, shape, alpha, score, modulation, control: {}, model, scaleModel, like };
  const problem: Problem = { setting, x, y };
  const kept = new Map<number | undefined, Member>();

  let first: [Member, Plan] | undefined;

  return async (task, input) => {
    if (task.kind === "candidates") {
      const joined = { ...problem, x: stackInputs(x, input as Inputs) };
      const pValues = new Float64Array(task.candidates.rows);
      for (let i = 0; i < pValues.length; i++) {
        pValues[i] = await refitPValue(joined, rowOf(task.candidates, i));
      }
      return pValues;
    }
    const member = kept.get(task.key) ?? (await fitMember(problem, task.plan));
    if (task.key !== undefined && !kept.has(task.key)) {
      kept.set(task.key, member);
      if (kept.size === 1) first = [member, task.plan];
      else if (kept.size === 2 && first) await checkNotOverwritten(problem, ...first);
    }
    if (!input) return portableMember(member);
    const forecast = await blaming("while predicting new rows", () => forecastWith(member, input));
    return { ...forecast, measures: member.measures };
  };
}
