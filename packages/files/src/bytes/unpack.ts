import { createGunzip } from "node:zlib";
import { badData, list, quote } from "conformal-table/internal";
import { reasonOf } from "../failure.js";
import { fileLimits } from "../limits.js";
import type { Member } from "./archive.js";
import { type Source, sourceOf, wholeOf } from "./source.js";

/** Tables shrink about five times. Deflate cannot do better than 1,032. */
const [suspiciousRatio, highestRatio] = [100, 1032];

const unpackedFrom = (source: Source) => ({ ...source, path: undefined, isUnpacked: true });

const unpackIt = "Unpack it, or save the table as CSV, which is streamed.";
export const packedBytesOf = (source: Source) => wholeOf(source, fileLimits.archiveBytes, unpackIt);

/** What a gzip file unpacks to. */
export async function gunzip(source: Source): Promise<Source> {
  const bytes = await packedBytesOf(source);
  async function* unpacked(decoder = createGunzip({ chunkSize: 1 << 16 })): AsyncGenerator<Buffer> {
    try {
      yield* decoder.end(bytes);
    } catch (error) {
      throw badData(`${source.name} is a damaged gzip file (${reasonOf(error)}). Copy it again.`);
    }
  }

  // The last four bytes give the size, but only modulo 4 GB and only of the last member. So a file
  // that starts by growing a hundredfold is measured before any of it is parsed.
  const stated = bytes.length < 4 ? 0 : bytes.readUInt32LE(bytes.length - 4);
  const trusted = stated <= highestRatio * bytes.length ? stated : 0;
  const probe = createGunzip({ chunkSize: 1 << 20 });
  let measured = 0;
  if (trusted <= fileLimits.delimitedBytes) {
    for await (const chunk of unpacked(probe)) {
      measured += chunk.length;
      const isOrdinary = measured > 1 << 22 && measured < suspiciousRatio * probe.bytesWritten;
      if (isOrdinary || measured > fileLimits.delimitedBytes) break;
    }
  }
  return sourceOf(unpackedFrom(source), Math.max(trusted, measured), unpacked());
}

/** The only file of a zip archive, besides what macOS and Windows add to one. */
export function onlyMember(source: Source, members: Map<string, Member>): Promise<Source> {
  const { name } = source;
  const files = [...members].filter(
    ([path]) => !/^__MACOSX\/|(?:^|\/)(?:\.|Thumbs\.db$)/.test(path),
  );
  if (files.length !== 1) {
    const paths = files.map(([path]) => quote(path));
    throw badData(
      `${name} is a zip archive of ${list(paths, 4) || "no file"}, not of one table. Unpack it, and name the table.`,
    );
  }
  const [[, member]] = files;
  return sourceOf(unpackedFrom(source), member.size, member.chunks());
}
