import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { badUsage, reasonOf } from "../refusal.js";
import { statusOf } from "../table/source.js";
import { interruptible } from "../terminal/interrupt.js";
import { clearProgress } from "../terminal/progress.js";
import { realPath } from "./destinations.js";

export interface OutputFile {
  path: string;
  content: Uint8Array | Iterable<string>;
}

/** Writes each file beside its place, and moves them in only once all are whole. */
export function writeFiles(files: readonly OutputFile[]): Promise<void> {
  return interruptible(async (signal) => {
    const drafts: { draft: string; path: string }[] = [];
    let current = "";
    try {
      for (const { path, content } of files) {
        current = path;
        const data = content instanceof Uint8Array ? content : inBlocks(content);
        const status = statusOf(path);
        // A device or a named pipe has no content to protect, and must not be replaced.
        if (status && !status.isFile()) {
          await writeFile(path, data, { signal });
          continue;
        }
        const draft = join(dirname(realPath(path)), `.conformal-${randomUUID()}.tmp`);
        drafts.push({ draft, path });
        const file = await open(draft, "wx");
        try {
          if (status) await file.chmod(Number(status.mode));
          await writeFile(file, data, { signal });
          await file.sync();
        } finally {
          await file.close();
        }
      }
      signal.throwIfAborted();
      for (const { draft, path } of drafts) {
        current = path;
        await rename(draft, realPath(path));
      }
    } catch (error) {
      await Promise.all(drafts.map(({ draft }) => rm(draft, { force: true })));
      throw badUsage(`Cannot write ${current}: ${reasonOf(error)}.`);
    }
  });
}

export async function print(pieces: Iterable<string>): Promise<void> {
  clearProgress();
  for (const block of inBlocks(pieces)) {
    if (!process.stdout.write(block)) await once(process.stdout, "drain");
  }
}

function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < 1 << 16) continue;
    yield block;
    block = "";
  }
  yield block;
}
