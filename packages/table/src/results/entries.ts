import type { Outcome } from "../cases/variable.js";
import type { Region } from "../fitting/numeric.js";
import type { Schema } from "../schema.js";
import type { Entry } from "./results.js";

/** What the JSON of a region holds of its shape, unless it is a box. */
export function shapeFields({ shape, pieces, parts: whole }: Region): Entry["fields"] {
  const parts = whole?.map(({ prediction, lower, upper, shape }) => ({
    prediction,
    lower,
    upper,
    shape,
  }));
  return shape || pieces || parts ? { shape, pieces, parts } : undefined;
}

/** Holds entries flat until all are made, since a run that fails halfway must print nothing. */
export class EntryStore {
  length = 0;
  private readonly values: Float64Array;
  private readonly outcomes: (boolean | null)[] = [];
  private readonly extras = new Map<number, Partial<Entry>>();
  /** The points of each response, for curves. */
  private readonly lengths: number[] | undefined;
  private readonly size: number;

  constructor({ curves, responses }: Schema, capacity: number) {
    this.lengths = curves?.grid.map((times) => times.length);
    this.size = curves?.grid.flat().length ?? responses.length;
    this.values = new Float64Array(3 * this.size * capacity);
  }

  add(region: Region, covered: boolean | null): void {
    const { prediction, lower, upper, isEmpty, quantiles, above, below, derived } = region;
    const fields = shapeFields(region);
    let at = 3 * this.size * this.length;
    for (const outcome of [prediction, lower, upper]) {
      for (const list of (this.lengths ? outcome : [outcome]) as number[][]) {
        for (const value of list) this.values[at++] = value;
      }
    }
    if (isEmpty || fields || quantiles || above || below || derived)
      this.extras.set(this.length, { isEmpty, fields, quantiles, above, below, derived });
    this.length = this.outcomes.push(covered);
  }

  at(index: number): Entry {
    let at = 3 * this.size * index;
    const take = (count: number) => {
      const values: number[] = [];
      while (values.length < count) values.push(this.values[at++]);
      return values;
    };
    const next = (): Outcome => this.lengths?.map(take) ?? take(this.size);
    const covered = this.outcomes[index];
    return {
      prediction: next(),
      lower: next(),
      upper: next(),
      isEmpty: false,
      covered,
      ...this.extras.get(index),
    };
  }
}
