export type Value = string | number | boolean | null;

/** Results as rows and columns. Rows are made on demand, since there may be millions. */
export interface Listing {
  columns: string[];
  rows(): Iterable<Value[]>;
  total: number;
}

/** The start of a listing. Its `total` is still that of the whole. */
export function firstRows(listing: Listing, most: number): Listing {
  const rows: Value[][] = [];
  for (const row of listing.rows()) if (rows.push(row) === most) break;
  return { ...listing, rows: () => rows };
}
