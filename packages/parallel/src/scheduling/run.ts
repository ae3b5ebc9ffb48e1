import type { Task } from "conformal-core/internal";
import type { Module } from "../modules/load.js";
import { fromFailure } from "../transport/failure.js";
import type { Request, SignedReply } from "../transport/messages.js";
import type { Payload } from "../transport/payload.js";

/** One list of tasks on its way through the workers. */
export interface Run {
  readonly tasks: readonly Task[];
  /** The job, and then the new rows if there are any. */
  readonly payloads: readonly Payload[];
  readonly modules: readonly Module[];
  /** The worker that holds the fit of each key. The runs of a job share it. */
  readonly holders: Map<number | undefined, string>;
  /** Aborts when the run ends, however it does, which stops the tasks under way. */
  readonly signal: AbortSignal;
  /** With `values`, or with what is to be thrown. Only the first call counts. */
  end(outcome: unknown): void;
  readonly values: unknown[];
  onResult(index: number): void;
}

/** Gets a request to `holder`, or to any free worker if there is no such one. */
export type Send = (request: Request, holder: string | undefined) => Promise<SignedReply>;

/** Enough to keep one worker busy. */
const TASKS_PER_HOLDER = 4;

/** Sends a few tasks at a time, since each lists its rows. `width` may grow as workers join. */
export function dispatch(run: Run, send: Send, width: () => number): void {
  const { tasks, holders, signal, values } = run;
  const payloads = run.payloads.map(({ id }) => id);
  const stacks = new Map<string | undefined, number[]>();
  for (let index = tasks.length - 1; index >= 0; index--) {
    const holder = holders.get(tasks[index].key);
    if (!stacks.has(holder)) stacks.set(holder, []);
    stacks.get(holder)?.push(index);
  }
  let left = tasks.length;
  const perform = async (index: number, holder: string | undefined) => {
    const task = tasks[index];
    const reply = await send({ task, payloads }, holder);
    signal.throwIfAborted();
    if ("failure" in reply) throw fromFailure(reply.failure);
    if (task.key !== undefined) holders.set(task.key, reply.worker);
    values[index] = reply.value;
    run.onResult(index);
    if (--left === 0) run.end(values);
  };
  for (const [holder, stack] of stacks) {
    let underWay = 0;
    const refill = (finished: number) => {
      const limit = holder === undefined ? width() : TASKS_PER_HOLDER;
      for (underWay -= finished; underWay < limit && stack.length > 0; underWay++) {
        perform(stack.pop() as number, holder).then(() => refill(1), run.end);
      }
    };
    refill(0);
  }
}
