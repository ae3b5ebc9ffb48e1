import { cached } from "../../data/cached.js";
import type { Label, RowTraits } from "../../data/labels.js";
import type { Table } from "../../data/table.js";
import { Ranked } from "../../statistics/ranked.js";
import { strataOf, type Weighting } from "../weighting.js";

/** What a new row is compared with. The residuals are sorted only once they are asked for. */
export interface Reference {
  ranked(): Ranked;
  /** Their sizes. It is absent under weights, where choosing a score by the row's own weight has no proof. */
  sizes?(): Ranked;
  /** The row's weight. */
  readonly own: number;
  readonly delta?: number;
}

/** Gives a new row's reference in a column of calibration residuals, and keeps all that it has sorted. */
export function referencesOf(weighting: Weighting) {
  let members: ReturnType<typeof strataOf> | undefined;
  const known = new Map<Table, Map<Label | undefined, Ranked[]>>();
  return (table: Table, column: number, traits: RowTraits, row: number): Reference => {
    members ??= strataOf(weighting, table.rows);
    const label = traits.strata?.[row];
    const { rows = [], shares } = members.strata.get(label) ?? {};
    const byLabel = cached(known, table, () => new Map());
    const slots: Ranked[] = cached(byLabel, label, () => []);
    const sorted = (slot: number, change: (residual: number) => number) => () => {
      const residualOf = (i: number) => change(table.data[i * table.columns + column]);
      slots[slot] ??= new Ranked(Float64Array.from(rows, residualOf), shares);
      return slots[slot];
    };
    return {
      ranked: sorted(2 * column, Number),
      sizes: traits.weights ? undefined : sorted(2 * column + 1, Math.abs),
      own: members.weightOf(traits.weights?.[row]),
      delta: weighting.delta,
    };
  };
}
