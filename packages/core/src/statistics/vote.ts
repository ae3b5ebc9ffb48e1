/**
 * The values that lie in at least `votes` of the closed intervals with these ends, as disjoint
 * pieces from left to right. Sorts both lists.
 */
export function votedPieces(
  lowers: Float64Array,
  uppers: Float64Array,
  votes: number,
): [number, number][] {
  lowers.sort();
  uppers.sort();
  const pieces: [number, number][] = [];
  let start = 0;
  for (let opened = 0, closed = 0; closed < uppers.length; ) {
    // Where one interval ends and another begins, the point lies in both: open first.
    if (opened < lowers.length && lowers[opened] <= uppers[closed]) {
      if (++opened - closed === votes) start = lowers[opened - 1];
    } else if (opened - closed++ === votes) {
      pieces.push([start, uppers[closed - 1]]);
    }
  }
  return pieces;
}
