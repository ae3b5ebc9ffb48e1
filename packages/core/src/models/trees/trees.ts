import type { Rows, Table } from "../../data/table.js";

/**
 * Binary trees, laid end to end. A link is the number of a split or, if negative, ~n for leaf n.
 * Split s sends a row to link 2s if its `feature` is at most `threshold`, and else to link 2s + 1.
 */
export interface Trees {
  readonly roots: Int32Array;
  readonly feature: Int32Array;
  readonly threshold: Float64Array;
  readonly links: Int32Array;
}

const descending = new Int32Array(256);

/**
 * Writes the leaf of each of `rows` to its place in `leaves`. A step down waits on the one before,
 * so the rows all take one step at a time, and the processor overlaps them.
 */
export function findLeaves(
  trees: Omit<Trees, "roots">,
  root: number,
  x: Table,
  rows: Rows,
  leaves: Int32Array,
): void {
  const { feature, threshold, links } = trees;
  const { columns, data } = x;
  for (let start = 0; start < rows.length; start += descending.length) {
    let count = Math.min(descending.length, rows.length - start);
    for (let i = 0; i < count; i++) {
      descending[i] = rows[start + i];
      leaves[descending[i]] = ~root;
    }
    while (root >= 0 && count > 0) {
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const row = descending[i];
        const split = ~leaves[row];
        const link = links[2 * split + +(data[row * columns + feature[split]] > threshold[split])];
        leaves[row] = ~link;
        descending[kept] = row;
        kept += 1 + (link >> 31);
      }
      count = kept;
    }
  }
}

/** Stands for the place of a link that no split holds. */
export const ROOT = -1;

/** Collects trees as they grow. `findLeaves` can search it meanwhile. */
export class TreeBuilder {
  readonly roots: number[] = [];
  feature = new Int32Array(256);
  threshold = new Float64Array(256);
  links = new Int32Array(512);
  splits = 0;
  leaves = 0;

  /** Hangs a split at `place`, and gives the place of its left link. The right one follows it. */
  addSplit(place: number, feature: number, threshold: number): number {
    if (this.splits === this.feature.length) {
      this.feature = doubled(this.feature, Int32Array);
      this.threshold = doubled(this.threshold, Float64Array);
      this.links = doubled(this.links, Int32Array);
    }
    this.feature[this.splits] = feature;
    this.threshold[this.splits] = threshold;
    this.#link(place, this.splits);
    return 2 * this.splits++;
  }

  /** Hangs a leaf at `place`, and gives its number. */
  addLeaf(place: number): number {
    this.#link(place, ~this.leaves);
    return this.leaves++;
  }

  /** The first `count` trees. A tree with s splits has s + 1 leaves, which they number from 0. */
  build(count = this.roots.length): Trees {
    const splits = this.roots.slice(count).find((root) => root >= 0) ?? this.splits;
    return {
      roots: Int32Array.from(this.roots.slice(0, count)),
      feature: this.feature.slice(0, splits),
      threshold: this.threshold.slice(0, splits),
      links: this.links.slice(0, 2 * splits),
    };
  }

  #link(place: number, link: number): void {
    if (place === ROOT) this.roots.push(link);
    else this.links[place] = link;
  }
}

function doubled<A extends Int32Array | Float64Array>(values: A, Type: new (length: number) => A) {
  const longer = new Type(2 * values.length);
  longer.set(values);
  return longer;
}
