import { clearProgress } from "./progress.js";

/** Text with no control character that could move a terminal's cursor or recolour it. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}

/** Writes a line of the summary to standard error. */
export function log(line: string): void {
  clearProgress();
  process.stderr.write(`${printable(line)}\n`);
}
