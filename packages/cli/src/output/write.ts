import { once } from "node:events";
import { inBlocks, reasonOf, statusOf, writeWhole } from "conformal-files/internal";
import { badUsage } from "conformal-table/internal";
import { interruptible } from "../terminal/interrupt.js";
import { printable } from "../terminal/log.js";
import { clearProgress } from "../terminal/progress.js";

export type Content = Uint8Array | Iterable<string>;

export interface OutputFile {
  path: string;
  content: Content;
}

/** Writes all the files or none, even if a signal ends the command meanwhile. */
export function writeFiles(files: readonly OutputFile[]): Promise<void> {
  const whole = files.map(({ path, content }) => ({
    path,
    content: blocksOf(content, statusOf(path)?.isCharacterDevice()),
  }));
  const refuse = (path: string, cause: unknown) =>
    badUsage(`Cannot write ${path}: ${reasonOf(cause)}.`);
  return interruptible((signal) => writeWhole(whole, refuse, signal));
}

export async function print(content: Content): Promise<void> {
  clearProgress();
  const { stdout } = process;
  for (const block of blocksOf(content, stdout.isTTY)) {
    if (!stdout.write(block)) await once(stdout, "drain");
  }
}

/** A terminal would obey the control characters in a label, so it gets none. */
function* blocksOf(content: Content, isTerminal = false): Generator<string | Uint8Array> {
  if (content instanceof Uint8Array) return yield content;
  for (const block of inBlocks(content)) yield isTerminal ? printable(block) : block;
}
