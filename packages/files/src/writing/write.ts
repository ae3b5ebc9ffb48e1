import type { Listing } from "conformal-table/internal";

export async function toParquet(listing: Listing): Promise<Uint8Array> {
  return (await import("./parquet.js")).toParquet(listing);
}

/** Joins small pieces, since each write has a cost. */
export function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < 1 << 16) continue;
    yield block;
    block = "";
  }
  yield block;
}
