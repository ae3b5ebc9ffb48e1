import type { ClosableExecutor } from "conformal-parallel";
import type { Flags } from "../flags.js";
import { interruptible } from "../terminal/interrupt.js";
import { explaining } from "./translate.js";
import type { Options } from "./twin.js";

/** Runs `work` with the `executor` and `signal` that the flags ask for, and leaves nothing running. */
export async function withExecutor(
  flags: Flags,
  work: (options: Options) => Promise<void>,
): Promise<void> {
  const use = async (executor: ClosableExecutor, signal?: AbortSignal) => {
    try {
      await work({ executor, signal });
    } finally {
      await executor.close();
    }
  };
  const { threads } = flags;
  // A flag outranks the environment, so --threads does too.
  const inherited = (threads === undefined && process.env.CONFORMAL_REDIS_URL) || undefined;
  const redis = flags.redis ?? inherited;
  if (redis !== undefined) {
    const { queueExecutor } = await import("conformal-parallel/queue");
    // Threads die with the process, but jobs would stay in Redis.
    return interruptible((signal) => use(queueExecutor({ connection: redis }), signal));
  }
  if (threads === undefined) return work({});
  const { workerPool } = await import("conformal-parallel");
  return use(await explaining(undefined, undefined, () => workerPool({ threads })));
}
