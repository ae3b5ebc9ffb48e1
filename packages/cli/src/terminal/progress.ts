import type { Progress } from "conformal-core";

const quietMilliseconds = 400;
const redrawMilliseconds = 100;
const eraseLine = "\r\u001b[2K";

let visible = false;

export function clearProgress(): void {
  if (visible) process.stderr.write(eraseLine);
  visible = false;
}

/** A bar on standard error for work that turns out long. There is none in a pipe or a file. */
export function progressBar(label: string): ((progress: Progress) => void) | undefined {
  if (!process.stderr.isTTY || process.env.TERM === "dumb") return undefined;
  const started = performance.now();
  let due = started + quietMilliseconds;
  return ({ done, total }) => {
    const now = performance.now();
    if (now < due || !(total > 0)) return;
    due = now + redrawMilliseconds;
    const share = Math.min(1, done / total);
    const filled = Math.round(24 * share);
    const bar = "█".repeat(filled) + "░".repeat(24 - filled);
    const left = done > 0 ? `, ${duration(((now - started) * (1 - share)) / share)} left` : "";
    const line = `${label} ${bar} ${Math.floor(100 * share)}%${left}`;
    process.stderr.write(eraseLine + line.slice(0, (process.stderr.columns || 80) - 1));
    visible = true;
  };
}

/**
 * A bar for each of several stages that take equal shares of the count, one after another. Their
 * steps may differ in cost a thousandfold, so the pace of one says nothing of the next.
 */
export function stagedBar(
  label: string,
  stages: readonly string[],
): ReturnType<typeof progressBar> {
  if (stages.length === 1) return progressBar(label);
  const barOf = (stage: number) =>
    progressBar(`${label} ${stages[stage]} (${stage + 1} of ${stages.length})`);
  let [stage, bar] = [0, barOf(0)];
  if (!bar) return undefined;
  return ({ done, total }) => {
    const share = total / stages.length;
    const reached = Math.min(stages.length - 1, Math.floor(done / share));
    if (reached > stage) {
      clearProgress();
      [stage, bar] = [reached, barOf(reached)];
    }
    bar?.({ done: done - stage * share, total: share });
  };
}

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
