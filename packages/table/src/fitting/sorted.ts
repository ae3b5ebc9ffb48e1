import { sum } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Variable } from "../cases/variable.js";
import { listOf } from "../design/design.js";
import type { Schema } from "../schema.js";
import { inputsOf } from "./fingerprints.js";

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

/** What one might sort by: a value, or a curve's points and their sum. */
function keysOf(value: number | number[]): number[] {
  return typeof value === "number" ? [value] : [...value, sum(value)];
}

function firstSorted(
  variables: readonly Variable[],
  { positions, count }: Cases,
): string | undefined {
  const trends = variables.map(({ read }) => {
    const own = keysOf(read(positions[0])).map(() => new Trend());
    for (const position of positions) {
      for (const [at, key] of keysOf(read(position)).entries()) own[at]?.add(key);
      if (own.every(({ strays }) => strays > strayShare * count)) break;
    }
    return own;
  });
  const tries = trends.flat().length;
  return variables.find((_, at) => trends[at].some((trend) => trend.isSorted(tries)))?.name;
}

/** Numbers a category's levels as they first occur, so that blocks in any order count as sorted. */
function byFirstOccurrence(variable: Variable): Variable {
  const numbers = new Map<string, number>();
  const read = (position: number) => {
    const text = variable.texts[listOf(variable.read(position))[0]];
    if (text === undefined) return Number.NaN;
    if (!numbers.has(text)) numbers.set(text, numbers.size);
    return numbers.get(text) ?? 0;
  };
  return { ...variable, read };
}

/** The name of a column in whose order the cases clearly stand. All must have their responses. */
export function sortingColumn({ covariates }: Schema, known: Cases): string | undefined {
  const { y, x, weights = [] } = known.variables;
  const ordered = x.map((each, at) => (covariates[at].levels ? byFirstOccurrence(each) : each));
  return firstSorted(y, known) ?? firstSorted([...inputsOf(known, ordered), ...weights], known);
}
