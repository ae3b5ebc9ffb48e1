import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { badData, badUsage, type ReadOptions } from "conformal-table/internal";
import type { AsyncBuffer } from "hyparquet";
import { reasonOf } from "../failure.js";
import { overLimit } from "../limits.js";

export type Listeners = Pick<ReadOptions, "notes" | "onProgress">;

interface Origin extends Listeners {
  name: string;
  /** Whether it came out of a compressed file. */
  isUnpacked?: boolean;
  /** Where it can be opened again, if it is a plain file. */
  path?: string;
}

/** A file or standard input, read once. */
export interface Source extends Origin {
  /** The first bytes, which tell the form and the encoding. */
  head: Buffer;
  /** All the bytes, from the start. Past `limit`, the source is refused with `advice`. */
  chunks(limit: number, advice?: string): AsyncGenerator<Buffer>;
}

const headBytes = 1 << 16;
const pieceBytes = 1 << 18;

export function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** What is at a path, or behind standard input for "-"; undefined if nothing is. */
export function statusOf(path: string): BigIntStats | undefined {
  // After a plain stat of a pipe, Node 20 stops following links as it resolves modules.
  const options = { bigint: true } as const;
  try {
    return path === "-" ? fstatSync(0, options) : statSync(path, options);
  } catch {
    return undefined;
  }
}

async function* piecesOf(bytes: Uint8Array): AsyncGenerator<Buffer> {
  for (let at = 0; at < bytes.length; at += pieceBytes)
    yield Buffer.from(bytes.subarray(at, at + pieceBytes));
}

export async function openSource(
  path: string | Uint8Array,
  { notes, onProgress }: Listeners,
): Promise<Source> {
  if (typeof path !== "string")
    return sourceOf({ name: "the file", notes, onProgress }, path.length, piecesOf(path));
  const name = nameOf(path);
  const refuse = (error: unknown): never => {
    throw badData(`Cannot read ${name}: ${reasonOf(error)}.`);
  };
  if (path === "-" && process.stdin.isTTY) {
    throw badUsage(`"-" reads standard input, but nothing is piped in. Name a file instead.`);
  }
  const file = path === "-" ? undefined : await open(path).catch(refuse);
  const status = statusOf(path);
  const size = status?.isFile() ? Number(status.size) : 0;
  const stream = file?.createReadStream({ highWaterMark: pieceBytes }) ?? process.stdin;
  async function* bytes(): AsyncGenerator<Buffer> {
    try {
      yield* stream;
    } catch (error) {
      refuse(error);
    }
  }
  const origin = { name, notes, onProgress, path: file && status?.isFile() ? path : undefined };
  return sourceOf(origin, size, bytes());
}

/** A source of these bytes, of which there are at least `size`. */
export async function sourceOf(origin: Origin, size: number, bytes: AsyncGenerator<Buffer>) {
  const next = async (): Promise<Buffer | undefined> => (await bytes.next()).value;
  let head = Buffer.alloc(0);
  while (head.length < headBytes) {
    const chunk = await next();
    if (!chunk) break;
    head = Buffer.concat([head, chunk]);
  }

  async function* chunks(limit: number, advice?: string) {
    let done = 0;
    try {
      for (let chunk: Buffer | undefined = head; chunk; chunk = await next()) {
        done += chunk.length;
        if (Math.max(done, size) > limit) {
          const verb = origin.isUnpacked ? "unpacks to" : "is";
          throw overLimit(`${origin.name} ${verb}`, limit, advice);
        }
        origin.onProgress?.({ done, total: size });
        yield chunk;
      }
    } finally {
      await bytes.return(undefined);
    }
  }
  return { ...origin, head, chunks };
}

export async function wholeOf(source: Source, limit: number, advice?: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of source.chunks(limit, advice)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Runs work on any parts of a source. Only one that is no plain file is held in memory for it. */
export async function withRandomAccess<T>(
  source: Source,
  limit: number,
  work: (file: AsyncBuffer) => Promise<T>,
): Promise<T> {
  if (source.path === undefined) {
    const bytes = await wholeOf(source, limit);
    const slice = async (start: number, end?: number) =>
      new Uint8Array(bytes.subarray(start, end)).buffer;
    return work({ byteLength: bytes.length, slice });
  }
  // The first chunk brings the check of the size, and leaving the loop closes the stream.
  for await (const _ of source.chunks(limit)) break;
  const file = await open(source.path);
  try {
    const { size } = await file.stat();
    const slice = async (start: number, end = size) => {
      const bytes = new Uint8Array(Math.min(end, size) - start);
      await file.read(bytes, 0, bytes.length, start);
      return bytes.buffer;
    };
    return await work({ byteLength: size, slice });
  } finally {
    await file.close();
  }
}
