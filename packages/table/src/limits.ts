/** The limits on size. docs/files.md states each of them. */
export const limits = {
  rows: 5_000_000,
  columns: 20_000,
  /** In a table, and again in the design once text columns have become indicators. */
  cells: 100_000_000,
  /** Cells that are kept as text, counting repeats within a column once. */
  distinctTexts: 10_000_000,
  categories: 1_000,
};
