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
    content:
      content instanceof Uint8Array
        ? content
        : blocksOf(content, statusOf(path)?.isCharacterDevice()),
  }));
  const refuse = (path: string, cause: unknown) =>
    badUsage(`Cannot write ${path}: ${reasonOf(cause)}.`);
  return interruptible((signal) => writeWhole(whole, refuse, signal));
}

export async function print(content: Content): Promise<void> {
  clearProgress();
  const { stdout } = process;
  for (const block of content instanceof Uint8Array ? [content] : blocksOf(content, stdout.isTTY)) {
    if (!stdout.write(block)) await once(stdout, "drain");
  }
}

/** A terminal would obey the control characters in a label, so it gets none. */
function* blocksOf(pieces: Iterable<string>, isTerminal = false): Generator<string> {
  for (const block of inBlocks(pieces)) yield isTerminal ? printable(block) : block;
}
