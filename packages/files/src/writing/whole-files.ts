import { randomUUID } from "node:crypto";
import {
  type BigIntStats,
  createWriteStream,
  existsSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";

/** A file to write. */
export interface WholeFile {
  path: string;
  content: Uint8Array | string | Iterable<string>;
}

/** Where a file really is or will be, so that a link is written through and not replaced. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));
}

/** The open file of this process that a path such as /dev/stdout or /dev/fd/3 stands for. */
export function descriptorOf(path: string): number | undefined {
  const pattern = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
  try {
    for (let links = 0, place = path; links < 40; links++) {
      const folder = realpathSync(dirname(place));
      const digits = pattern.exec(join(folder, basename(place)))?.[1];
      if (digits) return Number(digits);
      place = resolve(folder, readlinkSync(place));
    }
  } catch {
    // The chain of links has ended.
  }
  return undefined;
}

/**
 * Writes each file beside its place, and moves them in only once all are whole. A file that is
 * replaced keeps its mode. `refuse` makes the error to throw for the path that failed.
 */
export async function writeWhole(
  files: readonly WholeFile[],
  refuse: (path: string, cause: unknown) => Error,
  signal?: AbortSignal,
): Promise<void> {
  const drafts: { draft: string; path: string }[] = [];
  let current = "";
  try {
    for (const { path, content } of files) {
      current = path;
      const descriptor = descriptorOf(path);
      // After a plain stat of a pipe, Node 20 stops following links as it resolves modules.
      const status = statSync(path, { bigint: true, throwIfNoEntry: false });
      if (descriptor !== undefined) await writeToDescriptor(descriptor, content, signal);
      // A device or a named pipe has no content to protect, and must not be replaced.
      else if (status && !status.isFile()) await writeFile(path, content, { signal });
      else {
        const draft = join(dirname(realPath(path)), `.conformal-${randomUUID()}.tmp`);
        drafts.push({ draft, path });
        await writeDraft(draft, content, status, signal);
      }
    }
    signal?.throwIfAborted();
    for (const { draft, path } of drafts) {
      current = path;
      await rename(draft, realPath(path));
    }
  } catch (cause) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw refuse(current, cause);
  }
}

/** Opening the path anew would start at the beginning of a log that the shell is appending to. */
function writeToDescriptor(fd: number, content: WholeFile["content"], signal?: AbortSignal) {
  const pieces = typeof content === "string" || content instanceof Uint8Array ? [content] : content;
  if (fd === 1 || fd === 2) {
    return pipeline(pieces, fd === 1 ? process.stdout : process.stderr, { signal, end: false });
  }
  return pipeline(pieces, createWriteStream("", { fd, autoClose: false }), { signal });
}

async function writeDraft(
  draft: string,
  content: WholeFile["content"],
  replaced: BigIntStats | undefined,
  signal?: AbortSignal,
): Promise<void> {
  const mode = replaced && Number(replaced.mode);
  const file = await open(draft, "wx", mode);
  try {
    // The umask narrows the mode that a file is opened with.
    if (mode) await file.chmod(mode);
    await writeFile(file, content, { signal });
    await file.sync();
  } finally {
    await file.close();
  }
}
