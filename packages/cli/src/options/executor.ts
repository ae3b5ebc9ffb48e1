import type { Options, Runner, Session } from "conformal-core/internal";
import type { ClosableExecutor } from "conformal-parallel";
import type { Flags } from "../flags.js";
import { interruptible } from "../terminal/interrupt.js";

/** Runs `work` with the `executor` and `signal` that the flags ask for, and leaves nothing running. */
export async function withExecutor(
  flags: Flags,
  work: (options: Options) => Promise<void>,
  { isForecast = false } = {},
): Promise<void> {
  const use = async (executor: ClosableExecutor, options: Options) => {
    try {
      await work(options);
    } finally {
      await executor.close();
    }
  };
  const { threads } = flags;
  // A flag outranks the environment, so --threads does too. And a queue that the environment names for
  // refits was never asked to take forecasts.
  const inherits = threads === undefined && !isForecast;
  const redis = flags.redis ?? ((inherits && process.env.CONFORMAL_REDIS_URL) || undefined);
  if (redis !== undefined) {
    const { queueExecutor } = await import("conformal-parallel/queue");
    // Threads die with the process, but jobs would stay in Redis.
    return interruptible((signal, listen) => {
      const queue = queueExecutor({ connection: redis }) as ClosableExecutor & Runner;
      return use(queue, { executor: reportingWaits(queue, listen), signal });
    });
  }
  if (threads === undefined) return work({});
  const { workerPool } = await import("conformal-parallel");
  const pool = workerPool({ threads }) as ClosableExecutor & Runner;
  // A forecast's threads only make the fits. Ending them there frees their memory for sizing the bands.
  const closing = withSessions(pool, ({ run }) => ({ run, close: () => void pool.close() }));
  return use(pool, { executor: isForecast ? closing : pool });
}

function withSessions(runner: Runner, changed: (session: Session) => Session): Runner {
  return {
    get concurrency() {
      return runner.concurrency;
    },
    open: (job) => changed(runner.open(job)),
  };
}

/** In milliseconds: long enough for whatever the start or the end of a run sets off to begin. */
const settlingTime = 100;

/**
 * The same executor, which tells when this thread does nothing but wait for it. Ctrl-C can then clear
 * the queue. At other times a user's model may hold the thread for minutes, so Ctrl-C has to end the
 * process, and the workers drop what it leaves.
 */
function reportingWaits(runner: Runner, report: (isWaiting: boolean) => void): Runner {
  let runs = 0;
  let timer: NodeJS.Timeout | undefined;
  const count = (change: number) => {
    runs += change;
    clearTimeout(timer);
    report(false);
    if (runs > 0) timer = setTimeout(report, settlingTime, true);
  };
  count(0);
  return withSessions(runner, (session) => ({
    ...session,
    run(...given) {
      count(1);
      return session.run(...given).finally(() => count(-1));
    },
  }));
}
