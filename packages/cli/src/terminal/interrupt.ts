import { clearProgress } from "./progress.js";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Runs work that has to tidy up after Ctrl-C: the first one aborts `signal`, and the process ends
 * once the work has. At any other time, and on a second Ctrl-C, it ends at once. A handler cannot
 * run while this thread computes, so work that may do so for long turns it off with `listen`.
 */
export async function interruptible(
  work: (signal: AbortSignal, listen: (isOn: boolean) => void) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const listen = (isOn: boolean) => {
    for (const name of signals) process.off(name, stop);
    if (isOn && !received) for (const name of signals) process.on(name, stop);
  };
  const stop = (name: NodeJS.Signals) => {
    received = name;
    listen(false);
    controller.abort();
  };
  listen(true);
  try {
    await work(controller.signal, listen);
  } catch (error) {
    if (!received) throw error;
  } finally {
    listen(false);
  }
  if (received) {
    clearProgress();
    process.kill(process.pid, received);
    // The signal may take a moment to land, and nothing more should run.
    await new Promise((resolve) => setTimeout(resolve, 10_000));
  }
}
