export interface Progress {
  done: number;
  total: number;
}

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

function duration(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  return seconds < 120 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
}
