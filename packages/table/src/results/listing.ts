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

/** The listings of several levels as one, with a first column of their alphas. One stays as it is. */
export function byLevel(listings: Listing[], alphas: number[]): Listing {
  if (listings.length === 1) return listings[0];
  return {
    columns: ["alpha", ...listings[0].columns],
    total: listings.reduce((sum, { total }) => sum + total, 0),
    *rows() {
      for (const [level, listing] of listings.entries()) {
        for (const row of listing.rows()) yield [alphas[level], ...row];
      }
    },
  };
}
