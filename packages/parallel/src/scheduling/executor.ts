import type { Job, Runner, Session } from "conformal-core/internal";
import type { ClosableExecutor } from "../closable-executor.js";
import { executorFailed } from "../transport/failure.js";
import { packInputs, packJob } from "../transport/parcel.js";
import { type OpenJob, Run } from "./run.js";
import type { Scheduler } from "./scheduler.js";

/** What provides a scheduler's lanes. */
export interface Backend {
  readonly concurrency: number;
  /** Called when the first of some overlapping runs starts. */
  wake?(): void;
  /** Called when the last of them has ended. It never rejects. */
  rest?(): Promise<void>;
  close(): Promise<void>;
}

export function createExecutor(scheduler: Scheduler, backend: Backend): ClosableExecutor {
  let closing: Promise<void> | undefined;
  let running = 0;
  const closed = () =>
    executorFailed("The executor is closed. Close it only after the last call of predict.");

  const open = (given: Job): Session => {
    if (closing) throw closed();
    const job: OpenJob = { ...packJob(given), homes: new Map() };
    let isOpen = true;
    return {
      async run(tasks, x, options) {
        options.signal?.throwIfAborted();
        if (closing) throw closed();
        if (tasks.length === 0) return [];
        const input = x && packInputs(x);
        const run = new Run(job, tasks, input, options);
        if (running++ === 0) backend.wake?.();
        try {
          return await scheduler.complete(run);
        } finally {
          if (input) scheduler.forget(input.id);
          if (!isOpen) scheduler.forget(job.parcel.id);
          if (--running === 0) await backend.rest?.();
        }
      },
      close() {
        isOpen = false;
        scheduler.forget(job.parcel.id);
      },
    };
  };

  const close = () => {
    scheduler.failAll(closed());
    closing ??= backend.close();
    return closing;
  };
  const executor: ClosableExecutor & Runner = {
    get concurrency() {
      return backend.concurrency;
    },
    open,
    close,
    [Symbol.asyncDispose]: close,
  };
  return executor;
}
