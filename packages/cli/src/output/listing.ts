export type Value = string | number | boolean | null;

/** Results as rows and columns. Rows are made on demand, since there may be millions. */
export interface Listing {
  columns: string[];
  rows(): Iterable<Value[]>;
  total: number;
}
