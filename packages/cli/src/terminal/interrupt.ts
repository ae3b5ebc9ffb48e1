import { clearProgress } from "./progress.js";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs work that has to tidy up after Ctrl-C: the first one aborts `signal`, and the process ends
 * once the work has. At any other time, and on a second Ctrl-C, it ends at once.
 */
export async function interruptible(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const release = () => {
    for (const name of signals) process.off(name, stop);
  };
  const stop = (name: NodeJS.Signals) => {
    received = name;
    release();
    controller.abort();
  };
  for (const name of signals) process.on(name, stop);
  try {
    await work(controller.signal);
  } catch (error) {
    if (!received) throw error;
  } finally {
    release();
  }
  if (received) {
    clearProgress();
    process.kill(process.pid, received);
    // The signal may take a moment to land, and nothing more should run.
    await new Promise((resolve) => setTimeout(resolve, 10_000));
  }
}
