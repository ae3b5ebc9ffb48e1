import { ConformalError, type ErrorPlace, messageOf, placeOf, refusal } from "../error.js";
import { joined } from "../message.js";

/** The place in the user's data that a place in data made from it stands for, if it is another. */
export type Relocation = (place: ErrorPlace & { row: number }) => ErrorPlace | undefined;

/** In a single row, the first index is a column. */
export const inOneRow: Relocation = ({ row, column }) => ({
  row: undefined,
  column: row,
  point: column,
});

/** The same error about another place. */
export function movedTo(place: ErrorPlace, error: ConformalError, more = ""): ConformalError {
  const indices = [place.row, place.column, place.point].filter((index) => index !== undefined);
  const words = place.argument + indices.map((index) => `[${index}]`).join("");
  const parts = messageOf(error).parts.map((part, at) =>
    at === 0 && typeof part !== "string" ? { place, words } : part,
  );
  return refusal(error.code, joined(...parts, more), { place });
}

/**
 * Runs a call on data made from the user's, and names the place of its error as the user would. The
 * call may return a promise.
 */
export function relocating<T>(relocate: Relocation, call: () => T): T {
  const rethrow = (cause: unknown): never => {
    if (!(cause instanceof ConformalError) || cause.row === undefined) throw cause;
    const place = placeOf(cause) as Parameters<Relocation>[0];
    const moved = relocate(place);
    throw moved ? movedTo({ ...place, ...moved }, cause) : cause;
  };
  try {
    const result = call();
    return result instanceof Promise ? (result.catch(rethrow) as T) : result;
  } catch (cause) {
    return rethrow(cause);
  }
}
