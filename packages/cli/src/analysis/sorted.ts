import type { Cases, Outcome } from "../cases/cases.js";
import type { Layout } from "../cases/layout.js";

/** The share of steps that may go the wrong way, as where a few rows were added or corrected. */
const strayShare = 0.02;

/** Shuffled rows look sorted less often than this. */
const byChance = 1e-3;

/** Follows a list of numbers, to tell whether it is sorted one way or the other. */
class Trend {
  private last = Number.NaN;
  private length = 0;
  private ties = 0;
  private rises = 0;
  private falls = 0;
  /** The logarithm of the number of ways to arrange the values, were they sorted. */
  private arrangements = 0;

  add(value: number): void {
    if (Number.isNaN(value)) return;
    this.rises += Number(value > this.last);
    this.falls += Number(value < this.last);
    this.ties = value === this.last ? this.ties + 1 : 1;
    this.arrangements += Math.log(++this.length / this.ties);
    this.last = value;
  }

  get strays(): number {
    return Math.min(this.rises, this.falls);
  }

  /** `tries` is the number of lists that are looked at, each of which may be sorted by chance. */
  isSorted(tries: number): boolean {
    const isClear = this.arrangements > Math.log((2 * tries) / byChance);
    return isClear && this.strays <= strayShare * (this.rises + this.falls);
  }
}

/** For each response, what one might sort by: its value, or a curve's points and their sum. */
function keysOf(outcome: Outcome): number[][] {
  return outcome.map((value) =>
    typeof value === "number" ? [value] : [...value, value.reduce((sum, point) => sum + point)],
  );
}

/** The name of a response in whose order the cases clearly stand. All must have their responses. */
export function sortingResponse({ responses }: Layout, { y }: Cases): string | undefined {
  const trends = keysOf(y[0] ?? []).map((keys) => keys.map(() => new Trend()));
  const all = trends.flat();
  for (const outcome of y) {
    for (const [response, keys] of keysOf(outcome ?? []).entries()) {
      for (const [at, key] of keys.entries()) trends[response][at]?.add(key);
    }
    if (all.every(({ strays }) => strays > strayShare * y.length)) return undefined;
  }
  return responses.find((_, at) => trends[at].some((trend) => trend.isSorted(all.length)));
}
