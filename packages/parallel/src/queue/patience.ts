import { executorFailed } from "../transport/failure.js";

/** How often clients and workers look for each other. */
export const TICK_MILLISECONDS = 500;

/**
 * Waits are counted in ticks, not read off a clock: while this thread is busy with something else,
 * no answer can be heard, and that time must not count against Redis or a worker.
 */
export function ticksIn(seconds: number): number {
  return (seconds * 1000) / TICK_MILLISECONDS;
}

export function within<T>(seconds: number, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let left = ticksIn(seconds);
    const timer = setInterval(() => {
      if (--left > 0) return;
      clearInterval(timer);
      reject(executorFailed(`no answer within ${seconds} seconds`));
    }, TICK_MILLISECONDS);
    promise.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** Gives clearing up a short while. Whatever it leaves in Redis expires. */
export async function briefly(chores: Iterable<Promise<unknown>>): Promise<void> {
  await within(2, Promise.allSettled(chores)).catch(() => {});
}
