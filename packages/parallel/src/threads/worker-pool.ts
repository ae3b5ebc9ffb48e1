import { availableParallelism } from "node:os";
import { orDefault, readInteger, readOptions } from "conformal-core/internal";
import type { ClosableExecutor } from "../closable-executor.js";
import { createExecutor } from "../scheduling/executor.js";
import { dispatch, type Send } from "../scheduling/run.js";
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
  const idle = new Set(Object.keys(threads));
  const waiting: { holder?: string; start(worker: string): void }[] = [];

  const assign = () => {
    for (const worker of idle) {
      const index = waiting.findIndex(({ holder = worker }) => holder === worker);
      if (index < 0) continue;
      idle.delete(worker);
      waiting.splice(index, 1)[0].start(worker);
    }
  };
  return createExecutor({
    concurrency: () => count,
    async execute(run) {
      const { modules, payloads, signal } = run;
      const send: Send = async (request, holder) => {
        const worker = await new Promise<string>((start) => {
          waiting.push({ holder, start });
          assign();
        });
        const reply = await threads[Number(worker)].call({ request, modules, payloads }, signal);
        idle.add(worker);
        assign();
        return { ...reply, worker };
      };
      dispatch(run, send, () => count);
    },
    release(payload) {
      for (const thread of threads) thread.release(payload);
    },
    async close() {
      await Promise.all(threads.map((thread) => thread.stop()));
    },
  });
}
