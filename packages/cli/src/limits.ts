const megabytes = 2 ** 20;

/** The limits on size. docs/files.md states each of them. */
export const limits = {
  rows: 5_000_000,
  columns: 20_000,
  /** In a table, and again in the design once text columns have become indicators. */
  cells: 100_000_000,
  /** Cells that are kept as text, counting repeats within a column once. */
  distinctTexts: 10_000_000,
  categories: 1_000,
  lineBytes: 4 * megabytes,
  delimitedBytes: 2048 * megabytes,
  jsonBytes: 256 * megabytes,
  /** Once unpacked. */
  workbookBytes: 512 * megabytes,
  /** Before and after unpacking. */
  parquetBytes: 1024 * megabytes,
  /** A gzip or zip file is held whole. What it unpacks to has the limit of its own form. */
  archiveBytes: 512 * megabytes,
  savedBytes: 500 * megabytes,
};

export function inMegabytes(bytes: number): string {
  return `${(bytes / megabytes).toLocaleString("en-US")} MB`;
}
