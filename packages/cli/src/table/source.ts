import { type BigIntStats, fstatSync, statSync } from "node:fs";
import { open } from "node:fs/promises";
import { inMegabytes } from "../limits.js";
import { badData, badUsage, reasonOf, tooLarge } from "../refusal.js";
import { progressBar } from "../terminal/progress.js";

/** A file or standard input, read once. */
export interface Source {
  name: string;
  /** The first bytes, which tell the form and the encoding. */
  head: Buffer;
  /** All the bytes, from the start. Past `limit`, the source is refused with `advice`. */
  chunks(limit: number, advice: string): AsyncGenerator<Buffer>;
}

const headBytes = 1 << 16;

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

export async function openSource(path: string): Promise<Source> {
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
  const stream = file?.createReadStream() ?? process.stdin;
  const reader: AsyncIterator<Buffer> = stream[Symbol.asyncIterator]();
  const next = async (): Promise<Buffer | undefined> => (await reader.next().catch(refuse)).value;

  let head = Buffer.alloc(0);
  while (head.length < headBytes) {
    const chunk = await next();
    if (!chunk) break;
    head = Buffer.concat([head, chunk]);
  }

  async function* chunks(limit: number, advice: string) {
    const onProgress = progressBar("Reading");
    let done = 0;
    try {
      for (let chunk: Buffer | undefined = head; chunk; chunk = await next()) {
        done += chunk.length;
        if (Math.max(done, size) > limit) {
          throw tooLarge(`${name} is over the limit of ${inMegabytes(limit)}. ${advice}`);
        }
        onProgress?.({ done, total: size });
        yield chunk;
      }
    } finally {
      stream.destroy();
    }
  }
  return { name, head, chunks };
}
