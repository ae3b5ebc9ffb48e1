import { tooLarge } from "conformal-table/internal";
import { fileLimits, inMegabytes } from "../limits.js";

export const newline = 10;

/** The same bytes in pieces that end where lines do. Only the last may lack its newline. */
export async function* wholeLines(
  name: string,
  text: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  let held: Buffer[] = [];
  let heldLength = 0;
  for await (const piece of text) {
    const first = piece.indexOf(newline) + 1;
    if (heldLength + (first || piece.length) > fileLimits.lineBytes) {
      throw tooLarge(`${name} has a line over the limit of ${inMegabytes(fileLimits.lineBytes)}.`);
    }
    const last = piece.lastIndexOf(newline) + 1;
    if (first > 0) {
      // Only the line that straddles two pieces is copied.
      yield Buffer.concat([...held, piece.subarray(0, first)]);
      if (last > first) yield piece.subarray(first, last);
      [held, heldLength] = [[], 0];
    }
    held.push(piece.subarray(last));
    heldLength += piece.length - last;
  }
  if (heldLength > 0) yield Buffer.concat(held);
}

/** Visits each line of pieces that end where lines do, with its number. */
export async function eachLine(
  pieces: AsyncIterable<Buffer>,
  visit: (line: string, number: number) => void,
): Promise<void> {
  let number = 1;
  for await (const piece of pieces) {
    for (let start = 0, end = 0; start < piece.length; start = end + 1, number++) {
      end = piece.indexOf(newline, start);
      if (end < 0) end = piece.length;
      if (end > start) visit(piece.toString("utf8", start, end), number);
    }
  }
}
