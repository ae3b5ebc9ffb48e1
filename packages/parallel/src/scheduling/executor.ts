import { once, setMaxListeners } from "node:events";
import type { Job, Runner, SeriesJob, Session } from "conformal-core/internal";
import type { ClosableExecutor } from "../closable-executor.js";
import { awaitCleanUp } from "../timeouts.js";
import { executorFailed } from "../transport/failure.js";
import { packInputs, packJob } from "../transport/payload.js";
import type { Run } from "./run.js";

/** Threads or a queue. */
export interface Backend {
  concurrency(): number;
  /** Dispatches a run, and cleans up after it. */
  execute(run: Run): Promise<void>;
  /** Lets the workers drop a payload, and the fits made from it. It never throws. */
  release(payload: string): void;
  close(): Promise<void>;
}

const CLOSED = "The executor is closed. Close it only after the last call of predict.";

export function createExecutor(backend: Backend): ClosableExecutor & Runner {
  let closing: Promise<void> | undefined;
  const executions = new Map<AbortController, Promise<void>>();

  const open = (job: Job | SeriesJob): Session => {
    if (closing) throw executorFailed(CLOSED);
    const { payload, modules } = packJob(job);
    const holders: Run["holders"] = new Map();
    let isOpen = true;
    return {
      async run(tasks, x, { signal, onResult }) {
        signal?.throwIfAborted();
        if (closing) throw executorFailed(CLOSED);
        const values: unknown[] = new Array(tasks.length);
        if (tasks.length === 0) return values;
        const payloads = x ? [payload, packInputs(x)] : [payload];
        const ended = new AbortController();
        const end = (outcome: unknown) => ended.abort(outcome);
        // Each task and each run in progress listens, and Node prints a warning past ten listeners.
        setMaxListeners(0, ended.signal, ...(signal ? [signal] : []));
        signal?.addEventListener("abort", () => end(signal.reason), { signal: ended.signal });
        const run = { tasks, payloads, modules, holders, values, onResult, end };
        const execution = backend.execute({ ...run, signal: ended.signal }).catch(end);
        executions.set(ended, execution);
        await once(ended.signal, "abort");
        await awaitCleanUp([execution]);
        executions.delete(ended);
        for (const { id } of payloads) if (id !== payload.id || !isOpen) backend.release(id);
        if (ended.signal.reason !== values) throw ended.signal.reason;
        return values;
      },
      close() {
        isOpen = false;
        backend.release(payload.id);
      },
    };
  };

  const close = () => {
    for (const ended of executions.keys()) ended.abort(executorFailed(CLOSED));
    closing ??= awaitCleanUp(executions.values()).then(() => backend.close());
    return closing;
  };
  return {
    get concurrency() {
      return backend.concurrency();
    },
    open,
    close,
    [Symbol.asyncDispose]: close,
  };
}
