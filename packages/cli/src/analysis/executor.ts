import type { Executor } from "conformal-core";
import type { Flags } from "../flags.js";
import { badUsage } from "../refusal.js";
import { interruptible } from "../terminal/interrupt.js";
import type { Options } from "./twin.js";

/** The queue's entry point, whose packages are installed only by those who use it. */
export async function loadQueue(): Promise<typeof import("conformal-parallel/queue")> {
  try {
    return await import("conformal-parallel/queue");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw badUsage(
      "--redis needs the packages bullmq and ioredis. Install them beside this command: npm install bullmq ioredis",
    );
  }
}

/** Runs `work` with the `executor` and `signal` that the flags ask for, and leaves nothing running. */
export async function withExecutor(
  flags: Flags,
  work: (options: Options) => Promise<void>,
): Promise<void> {
  const use = async (executor: Executor & { close(): Promise<void> }, signal?: AbortSignal) => {
    try {
      await work({ executor, signal });
    } finally {
      await executor.close();
    }
  };
  const { redis, threads } = flags;
  if (redis !== undefined) {
    const { queueExecutor } = await loadQueue();
    // Threads die with the process, but jobs would stay in Redis.
    return interruptible((signal) => use(queueExecutor({ connection: redis }), signal));
  }
  if (threads !== undefined)
    return use((await import("conformal-parallel")).workerPool({ threads }));
  return work({});
}
