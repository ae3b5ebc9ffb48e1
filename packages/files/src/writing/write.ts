import type { Listing } from "conformal-table/internal";

export async function toParquet(listing: Listing): Promise<Uint8Array> {
  return (await import("./parquet.js")).toParquet(listing);
}
