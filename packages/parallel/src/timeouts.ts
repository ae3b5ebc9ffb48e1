/** In milliseconds. Tests shorten them. */
export const timeouts = {
  /** Between two looks at the queue, by a client or a worker. */
  poll: 500,
  connect: 5000,
  /** For Redis to answer, once the work has begun. */
  redis: 30_000,
  /** How long a silent worker keeps its task and its fits. */
  lock: 15_000,
  /** Long enough for a worker that is just starting, or being restarted, to appear. */
  noWorker: 3000,
  /** How long data and results stay in Redis without their client. */
  expiry: 60_000,
  cleanUp: 2000,
};

/** Counts ticks, not the clock: no answer can be heard while this thread is busy with other work. */
export function withTimeout<T>(milliseconds: number, promise: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    let left = milliseconds;
    const timer = setInterval(() => {
      left -= timeouts.poll;
      if (left > 0) return;
      clearInterval(timer);
      reject(new Error(`no answer within ${milliseconds / 1000} seconds`));
    }, timeouts.poll);
    promise.then(resolve, reject).finally(() => clearInterval(timer));
  });
}

/** Gives clean-up a short while, and never rejects. What it leaves, a worker removes later. */
export async function awaitCleanUp(steps: Iterable<Promise<unknown>>): Promise<void> {
  await withTimeout(timeouts.cleanUp, Promise.allSettled(steps)).catch(() => {});
}
