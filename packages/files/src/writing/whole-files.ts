import { randomUUID } from "node:crypto";
import {
  type BigIntStats,
  createReadStream,
  createWriteStream,
  existsSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  statSync,
} from "node:fs";
import { type FileHandle, open, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";

/** A file to write. */
export interface WholeFile {
  path: string;
  content: Uint8Array | string | Iterable<string | Uint8Array>;
}

/** A path, and each place that its chain of symbolic links leads to. The last need not exist. */
function* placesOf(path: string): Generator<string> {
  for (let links = 0, next = path; links < 40; links++) {
    const place = join(realpathSync.native(dirname(next)), basename(next));
    yield place;
    if (!lstatSync(place, { bigint: true, throwIfNoEntry: false })?.isSymbolicLink()) return;
    const target = readlinkSync(place);
    // Joining would cancel a ".." against a link before it.
    next = isAbsolute(target) ? target : dirname(place) + sep + target;
  }
  throw new Error("its links run in a circle");
}

/** Where a file really is or will be, so that a link is written through and not replaced. */
export function realPath(path: string): string {
  return existsSync(path) ? realpathSync.native(path) : ([...placesOf(path)].at(-1) as string);
}

/** The open file of this process that a path such as /dev/stdout or /dev/fd/3 stands for. */
export function descriptorOf(path: string): number | undefined {
  const pattern = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);
  try {
    for (const place of placesOf(path)) {
      const digits = pattern.exec(place)?.[1];
      if (digits) return Number(digits);
    }
  } catch {
    // Whoever writes to the path finds out what is wrong with it.
  }
  return undefined;
}

/**
 * Writes each file beside its place, and moves them in only once all are whole. A file that is
 * replaced keeps its mode, its owner and its hard links: where a new file cannot, the old one is
 * filled anew. `refuse` makes the error to throw for the path that failed.
 */
export async function writeWhole(
  files: readonly WholeFile[],
  refuse: (path: string, cause: unknown) => Error,
  signal?: AbortSignal,
): Promise<void> {
  const drafts: { draft: string; path: string; canMove: boolean }[] = [];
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
        const entry = { draft, path, canMove: false };
        drafts.push(entry);
        entry.canMove = await writeDraft(draft, content, status, signal);
      }
    }
    signal?.throwIfAborted();
    // A copy can fail where a move cannot, so copies go first.
    for (const { draft, path, canMove } of drafts.toSorted((a, b) => +a.canMove - +b.canMove)) {
      current = path;
      if (canMove || !(await copyInto(path, draft))) await rename(draft, realPath(path));
    }
  } catch (cause) {
    throw refuse(current, cause);
  } finally {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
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

/** Gives whether the draft, once it is moved in, would be all that the replaced file was. */
async function writeDraft(
  draft: string,
  content: WholeFile["content"],
  replaced: BigIntStats | undefined,
  signal?: AbortSignal,
): Promise<boolean> {
  const mode = replaced && Number(replaced.mode);
  const file = await open(draft, "wx", mode);
  try {
    // Only root may give a file away, and some disks know no owners.
    if (replaced) await file.chown(Number(replaced.uid), Number(replaced.gid)).catch(() => {});
    // The umask narrows the mode that a file is opened with.
    if (mode) await file.chmod(mode);
    await writeFile(file, content, { signal });
    await file.sync();
    const { uid, gid } = await file.stat({ bigint: true });
    return !replaced || (replaced.nlink <= 1 && replaced.uid === uid && replaced.gid === gid);
  } finally {
    await file.close();
  }
}

/**
 * Copies a draft into the file that is there, if that may be written. What is past its present end
 * goes first, so that a full disk stops the copy while the old content is still whole.
 */
async function copyInto(path: string, draft: string): Promise<boolean> {
  const file = await open(path, "r+").catch(() => undefined);
  if (!file) return false;
  async function copy(target: FileHandle, start: number, end: number) {
    if (start >= end) return;
    let position = start;
    for await (const chunk of createReadStream(draft, { start, end: end - 1 })) {
      for (const first = position; position < first + chunk.length; ) {
        position += (await target.write(chunk, position - first, undefined, position)).bytesWritten;
      }
    }
  }
  try {
    const [{ size: old }, { size }] = [await file.stat(), await stat(draft)];
    await copy(file, old, size).catch(async (error) => {
      await file.truncate(old);
      throw error;
    });
    await copy(file, 0, Math.min(old, size));
    await file.truncate(size);
    await file.sync();
    return true;
  } finally {
    await file.close();
  }
}
