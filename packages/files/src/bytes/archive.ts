import { crc32, createInflateRaw } from "node:zlib";
import { badData } from "conformal-table/internal";
import { type Entry, fromBufferPromise, type ZipFile } from "yauzl";
import { reasonOf } from "../failure.js";

/** A file in a zip archive. */
export interface Member {
  /** Unpacked, as the archive states it. Reading stops with an error if there is more. */
  size: number;
  chunks(): AsyncGenerator<Buffer>;
}

/** The files of a zip archive by their paths, none of them unpacked yet. */
export async function openArchive(name: string, bytes: Buffer): Promise<Map<string, Member>> {
  const damaged = (error: unknown) =>
    badData(`${name} is a damaged zip archive or workbook (${reasonOf(error)}). Copy it again.`);

  async function* chunksOf(archive: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
    if (!entry.canDecodeFileData()) {
      throw badData(`${name} has a password, or a rare kind of compression. Unpack it first.`);
    }
    try {
      const stored = await archive.openReadStreamPromise(entry, { decodeFileData: false });
      // yauzl would inflate in pieces so small that handing them over takes as long as parsing them.
      const stream =
        entry.compressionMethod === 0
          ? stored
          : stored.pipe(createInflateRaw({ chunkSize: 1 << 18 }));
      let [size, checksum] = [0, 0];
      for await (const chunk of stream) {
        size += chunk.length;
        if (size > entry.uncompressedSize) throw new Error("it holds more than it states");
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) throw new Error("a checksum does not match");
    } catch (error) {
      throw damaged(error);
    }
  }

  const members = new Map<string, Member>();
  try {
    const archive = await fromBufferPromise(bytes);
    for await (const entry of archive.eachEntry()) {
      const member = { size: entry.uncompressedSize, chunks: () => chunksOf(archive, entry) };
      if (!entry.fileName.endsWith("/")) members.set(entry.fileName, member);
    }
  } catch (error) {
    throw damaged(error);
  }
  return members;
}
