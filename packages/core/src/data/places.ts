import { ConformalError, type ErrorPlace, errorAt, reasonOf } from "../error.js";

/** The place in the user's data that a place in data made from it stands for, if it is another. */
export type Relocation = (place: ErrorPlace & { row: number }) => ErrorPlace | undefined;

/** Runs a call on data made from the user's, and names the place of its error as the user would. */
export async function relocating<T>(relocate: Relocation, call: () => T): Promise<Awaited<T>> {
  try {
    return await call();
  } catch (cause) {
    if (!(cause instanceof ConformalError) || cause.row === undefined) throw cause;
    const { argument, row, column, point } = cause;
    const moved = relocate({ argument, row, column, point });
    if (!moved) throw cause;
    const place = { argument, row, column, point, ...moved };
    const indices = [place.row, place.column, place.point].filter((index) => index !== undefined);
    throw errorAt(cause.code, [`${place.argument}[${indices.join("][")}]`, reasonOf(cause)]);
  }
}
