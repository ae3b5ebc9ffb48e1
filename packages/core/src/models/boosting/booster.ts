import { otherRows, type Rows } from "../../data/table.js";
import type { Twister } from "../../statistics/random.js";
import type { Bins } from "../trees/bins.js";
import { ROOT, TreeBuilder, type Trees } from "../trees/trees.js";
import { type Cut, Histograms } from "./histograms.js";

export interface TreeSettings {
  readonly leaves: number;
  readonly leafSize: number;
  readonly learningRate: number;
  /** How many features a tree may use. */
  readonly features: number;
  /** How many cuts of each a node tries. */
  readonly cuts: number;
}

/** Trees whose leaves' values add up to a prediction of one target. */
export interface TreeSum {
  readonly trees: Trees;
  readonly values: Float64Array;
}

/** Its training rows are `start` up to `end` in the list of rows, and its held rows `from` up to `to`. */
interface Leaf extends Cut {
  place: number;
  start: number;
  end: number;
  from: number;
  to: number;
  total: number;
}

/** Least-squares boosting of one target on all rows but `held`, with trees grown best leaf first. */
export class Booster {
  /** What the trees so far leave of the target, for the held rows too. */
  readonly residuals: Float64Array;
  readonly #bins: Bins;
  readonly #settings: TreeSettings;
  readonly #random: Twister;
  readonly #trained: number;
  /** The training rows and then the held ones, each in rising order. */
  readonly #order: Rows;
  readonly #rows: Rows;
  readonly #spare: Rows;
  readonly #packed: Float64Array;
  readonly #histograms: Histograms;
  readonly #builder = new TreeBuilder();
  readonly #values: number[] = [];

  constructor(
    bins: Bins,
    target: Float64Array,
    held: Rows,
    settings: TreeSettings,
    random: Twister,
  ) {
    this.residuals = target.slice();
    this.#bins = bins;
    this.#settings = settings;
    this.#random = random;
    this.#trained = bins.rows - held.length;
    this.#order = new Int32Array(bins.rows);
    this.#order.set(otherRows(held, bins.rows));
    this.#order.set(held, this.#trained);
    this.#rows = new Int32Array(bins.rows);
    this.#spare = new Int32Array(bins.rows);
    this.#packed = new Float64Array(bins.rows);
    this.#histograms = new Histograms(bins, settings.features, settings.leaves);
  }

  /** Adds a tree, and gives the held rows' sum of squares. */
  addTree(): number {
    const { residuals } = this;
    const rows = this.#rows;
    const packed = this.#packed;
    const trained = this.#trained;
    rows.set(this.#order);
    let sum = 0;
    let size = 1e-100;
    for (let i = 0; i < trained; i++) {
      sum += residuals[rows[i]];
      size += Math.abs(residuals[rows[i]]);
    }
    const shrink = 0.25 / size;
    for (let i = 0; i < trained; i++) packed[rows[i]] = 1 + residuals[rows[i]] * shrink;

    let squares = 0;
    for (const { place, start, end, from, to, total } of this.#grow(trained + sum * shrink)) {
      const mean = (total - (end - start)) / shrink / (end - start + 1);
      const value = this.#settings.learningRate * mean;
      this.#values[this.#builder.addLeaf(place)] = value;
      for (let i = start; i < end; i++) residuals[rows[i]] -= value;
      for (let i = from; i < to; i++) {
        const residual = residuals[rows[i]] - value;
        residuals[rows[i]] = residual;
        squares += residual * residual;
      }
    }
    return squares;
  }

  /** The first `count` trees. */
  build(count: number): TreeSum {
    const trees = this.#builder.build(count);
    return {
      trees,
      values: Float64Array.from(this.#values.slice(0, trees.feature.length + count)),
    };
  }

  #grow(total: number): Leaf[] {
    const { leaves: most, leafSize, cuts } = this.#settings;
    const histograms = this.#histograms;
    const { rows, edges } = this.#bins;
    const features = this.#random.sample(edges.length, this.#settings.features);
    const leaves: Leaf[] = [];
    const open = (
      index: number,
      place: number,
      start: number,
      end: number,
      from: number,
      to: number,
      total: number,
    ) => {
      const leaf = { place, start, end, from, to, total, gain: 0, slot: 0, bin: 0, left: 0 };
      leaves[index] = leaf;
      if (end - start < 2 * leafSize) return;
      histograms.search(index, features, total, leafSize, cuts, this.#random.uniform(), leaf);
    };
    histograms.fill(0, features, this.#rows, 0, this.#trained, this.#packed);
    open(0, ROOT, 0, this.#trained, this.#trained, rows, total);

    for (let added = 1; added < most; added++) {
      let best = 0;
      for (let i = 1; i < added; i++) if (leaves[i].gain > leaves[best].gain) best = i;
      const { place, start, end, from, to, total, gain, slot, bin, left } = leaves[best];
      if (gain === 0) break;
      const feature = features[slot];
      const link = this.#builder.addSplit(place, feature, edges[feature][bin]);
      const middle = this.#partition(start, end, feature, bin);
      const between = this.#partition(from, to, feature, bin);
      // Only the smaller side is counted. The larger is what that leaves of their parent.
      const isLeft = middle - start < end - middle;
      const first = isLeft ? start : middle;
      histograms.fill(added, features, this.#rows, first, isLeft ? middle : end, this.#packed);
      histograms.subtract(best, added);
      open(isLeft ? added : best, link, start, middle, from, between, left);
      open(isLeft ? best : added, link + 1, middle, end, between, to, total - left);
    }
    return leaves;
  }

  /** Keeps each side in rising order, so that memory is read forward. */
  #partition(start: number, end: number, feature: number, bin: number): number {
    const { codes, rows: stride } = this.#bins;
    const rows = this.#rows;
    const spare = this.#spare;
    const column = feature * stride;
    let middle = start;
    let right = 0;
    for (let i = start; i < end; i++) {
      const row = rows[i];
      const goesRight = (bin - codes[(column + row) | 0]) >>> 31;
      rows[middle] = row;
      spare[right] = row;
      middle = (middle + 1 - goesRight) | 0;
      right = (right + goesRight) | 0;
    }
    if (right > 100) rows.set(spare.subarray(0, right), middle);
    else for (let i = 0; i < right; i++) rows[middle + i] = spare[i];
    return middle;
  }
}
