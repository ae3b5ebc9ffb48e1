import { availableParallelism } from "node:os";
import { orDefault, readInteger, readOptions } from "conformal-core/internal";
import type { ClosableExecutor } from "../closable-executor.js";
import { createExecutor } from "../scheduling/executor.js";
import { Scheduler } from "../scheduling/scheduler.js";
import { Thread } from "./thread.js";

/** The options of `workerPool`. */
export interface WorkerPoolOptions {
  /** How many refits run at once, from 1 to 1,024. The default is the number of cores. */
  threads?: number;
}

const MOST_THREADS = 1024;

/**
 * An executor that refits on worker threads of this process. A thread starts when there is work for
 * it, and an idle pool does not keep the process alive.
 */
export function workerPool(options?: WorkerPoolOptions): ClosableExecutor {
  const given = readOptions(options, "workerPool", ["threads"]);
  const wanted = orDefault(given.threads, availableParallelism());
  const count = readInteger(wanted, "threads", 1, MOST_THREADS);
  const threads = Array.from({ length: count }, () => new Thread());
  const scheduler = new Scheduler();
  for (const thread of threads) scheduler.add(thread);
  return createExecutor(scheduler, {
    concurrency: count,
    async close() {
      await Promise.all(threads.map((thread) => thread.stop()));
    },
  });
}
