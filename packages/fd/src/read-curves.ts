import {
  copyNumbers,
  createTable,
  describe,
  inOneRow,
  invalidData,
  isList,
  plural,
  readList,
  relocating,
  sum,
  type Table,
  toList,
  unusable,
} from "conformal-core/internal";

/** One observation: `curves[component][t]`, or `curves[t]` for one component. */
export type Curves = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

function componentsOf(
  value: unknown,
  name: string,
): { components: ArrayLike<unknown>; isFlat: boolean } {
  if (!isList(value))
    throw invalidData(name, `is ${describe(value)}, but must be a curve or a list of curves.`);
  const isFlat = !isList(value[0]);
  return { components: isFlat ? [value] : value, isFlat };
}

/** The number of points in each component of one observation. */
export function lengthsOf(value: unknown, name: string): number[] {
  return Array.from(componentsOf(value, name).components, (curve, c) => {
    const { length } = readList(curve, `${name}[${c}]`);
    if (length === 0) throw invalidData(name, `has an empty curve. Each needs at least one point.`);
    return length;
  });
}

/** The components of some curves, laid end to end. */
export class Layout {
  readonly size: number;

  constructor(readonly lengths: readonly number[]) {
    this.size = sum(lengths);
  }

  readOne(value: unknown, name: string): Float64Array {
    const flat = new Float64Array(this.size);
    relocating(inOneRow, () => this.copy(value, name, flat, 0));
    return flat;
  }

  readRows(value: unknown, name: string): Table {
    const rows = readList(value, name);
    const table = createTable(rows.length, this.size);
    for (let i = 0; i < rows.length; i++)
      this.copy(rows[i], `${name}[${i}]`, table.data, i * this.size);
    return table;
  }

  /** Cuts a flat observation back into its components. */
  split(flat: ArrayLike<number>, start = 0): number[][] {
    let at = start;
    return this.lengths.map((length) => {
      at += length;
      return toList(flat, at - length, length);
    });
  }

  private copy(value: unknown, name: string, target: Float64Array, start: number): void {
    const { lengths } = this;
    const { components, isFlat } = componentsOf(value, name);
    if (components.length !== lengths.length) {
      throw invalidData(
        name,
        `has ${plural(components.length, "component")}, but must have ${lengths.length}.`,
      );
    }
    let at = start;
    lengths.forEach((length, c) => {
      copyCurve(components[c], isFlat ? name : `${name}[${c}]`, length, target, at);
      at += length;
    });
  }
}

export function copyCurve(
  value: unknown,
  name: string,
  length: number,
  target: Float64Array,
  at: number,
): void {
  const curve = readList(value, name);
  if (curve.length !== length) {
    const fault =
      curve.length < length
        ? `point ${curve.length} is missing`
        : `point ${length} is one too many`;
    throw invalidData(
      name,
      `has ${plural(curve.length, "point")}, but the grid has ${length}: ${fault}.`,
      "Every curve must be observed on the same grid.",
    );
  }
  const bad = copyNumbers(curve, target, at);
  if (bad >= 0) throw unusable(`${name}[${bad}]`, curve[bad]);
}
