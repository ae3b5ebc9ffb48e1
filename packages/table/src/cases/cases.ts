import type { RowList } from "conformal-core/internal";
import type { Reader } from "../cells/numbers.js";
import type { Frame } from "../frames/frame.js";
import { ColumnRows, withNulls } from "./column-rows.js";
import type { Outcome, Variable, Variables } from "./variable.js";
import type { Course } from "./visits.js";

/** All the rows or curves of a table. */
interface Source {
  readonly frame: Frame;
  readonly noun: "row" | "curve";
  /** Among the covariates, a category is still a code into its texts. */
  readonly variables: Variables;
  /** For each, 1 if its responses are known. */
  readonly isObserved: Uint8Array;
  /** Of irregular curves. Their responses stand at the times of their visits. */
  readonly course?: Course;
}

/** Some rows or curves. Their values stay in the table's columns. */
export class Cases {
  /** `positions` says where each stands among all those of its table, from 0. */
  constructor(
    readonly source: Source,
    readonly positions: Int32Array,
  ) {}

  get count(): number {
    return this.positions.length;
  }

  get noun(): Source["noun"] {
    return this.source.noun;
  }

  get file(): string {
    return this.source.frame.table.name;
  }

  get variables(): Variables {
    return this.source.variables;
  }

  select(indices: ArrayLike<number>): Cases {
    const positions = new Int32Array(indices.length);
    for (let at = 0; at < positions.length; at++) positions[at] = this.positions[indices[at]];
    return new Cases(this.source, positions);
  }

  slice(start: number, end: number): Cases {
    return new Cases(this.source, this.positions.subarray(start, end));
  }

  /** Those whose responses are known, or the others. */
  observed(isWanted = true): Cases {
    const { isObserved } = this.source;
    const all = this.positions;
    const kept = new Int32Array(all.length);
    let length = 0;
    for (let at = 0; at < all.length; at++) {
      if ((isObserved[all[at]] === 1) === isWanted) kept[length++] = all[at];
    }
    return new Cases(this.source, length === all.length ? all : kept.slice(0, length));
  }

  map<T>(make: (index: number) => T): T[] {
    return Array.from(this.positions, (_, index) => make(index));
  }

  id(index: number): string | number {
    return this.source.frame.id(this.positions[index]);
  }

  values(variables: readonly Variable[], index: number): (number | number[])[] {
    return variables.map(({ read }) => read(this.positions[index]));
  }

  /** Null where the responses are not known. A gap among them is NaN. */
  outcome(index: number): Outcome | null {
    const isKnown = this.source.isObserved[this.positions[index]];
    return isKnown ? (this.values(this.variables.y, index) as Outcome) : null;
  }

  times(index: number): number[] | undefined {
    return this.source.course?.visits?.timesOf(this.positions[index]);
  }

  /** With those of the visits that are given before them. */
  allTimes(index: number): number[] | undefined {
    const first = this.source.course?.first?.timesOf(this.positions[index]);
    return first ? [...first, ...(this.times(index) ?? [])] : this.times(index);
  }

  /** Some variables as the methods take them. Only curves need a list for each case. */
  rows(variables: readonly Variable[]): RowList {
    if (this.noun === "curve") return this.map((index) => withNulls(this.values(variables, index)));
    return new ColumnRows(
      variables.map(({ read }) => read as Reader),
      this.positions,
    );
  }

  /** The strata, weights and groups, and the times of visits, as the options of a method. */
  traits() {
    const { strata, weights, groups } = this.variables;
    const visits = this.source.course?.visits;
    const numbers = ({ read }: Variable) => Array.from(this.positions, (at) => Number(read(at)));
    const labels = (variable: Variable) => numbers(variable).map((code) => variable.texts[code]);
    return {
      strata: strata && labels(strata[0]),
      weights: weights && numbers(weights[0]),
      groups: groups && labels(groups[0]),
      times: visits && Array.from(this.positions, visits.timesOf),
    };
  }

  /** "row 6 (line 7 of days.csv)", or `curve "boy3" (line 4 of growth.csv)`. */
  place(index: number): string {
    const { frame } = this.source;
    const position = this.positions[index];
    const line = frame.table.place(frame.row(position));
    if (this.noun === "curve") return `curve "${this.id(index)}" (${line})`;
    return frame.table.lineWord === "line" ? `row ${position + 1} (${line})` : line;
  }
}

/** With `partial`, a fitted case may lack a response, and can then be neither drawn nor tested. */
export function isWhole(outcome: Outcome): boolean {
  return !outcome.some(Number.isNaN);
}
