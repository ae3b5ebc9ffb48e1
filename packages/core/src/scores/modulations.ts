import type { Table } from "../data/table.js";
import { quantileModulation } from "../statistics/quantile-modulation.js";
import { selectKth } from "../statistics/select.js";
import type { TrainingResiduals } from "./residuals.js";

/**
 * What each coordinate's residual is divided by, so that wide and narrow ones count alike. It is
 * taken from the residuals of the rows that the model was trained on.
 *
 * - `st-dev`: their standard deviation.
 * - `identity`: 1.
 * - `alpha-max`: their largest size, once the most extreme rows are set aside.
 * - `quantile`: half the shortest interval that holds most of them. The region is centred on that
 *   interval too, which removes a model's bias and follows a skew.
 *
 * @useDeclaredType
 */
export type Modulation = keyof typeof table;

interface ModulationRule {
  /** How much of the training residuals it needs. */
  readonly needs: "nothing" | "moments" | "rows";
  /** Whether it gives a `shift`, and so matters even for one response, where a scale cancels out. */
  readonly shifts?: boolean;
  /** Absent where it needs nothing. `keep` is the conformal rank among the training rows. */
  estimate?(
    training: TrainingResiduals,
    keep: number,
    alpha: number,
  ): { scale: Float64Array; shift?: Float64Array };
}

const table = {
  "st-dev": { needs: "moments", estimate: ({ residual }) => ({ scale: residual.sd }) },
  identity: { needs: "nothing" },
  "alpha-max": {
    needs: "rows",
    estimate: ({ residuals }, keep) => ({ scale: envelopeOf(residuals(), keep) }),
  },
  quantile: {
    needs: "rows",
    shifts: true,
    estimate({ residuals }, _keep, alpha) {
      const { center, halfWidth } = quantileModulation(residuals(), alpha);
      return { scale: halfWidth, shift: center };
    },
  },
} satisfies Record<string, ModulationRule>;

export const MODULATIONS: Record<Modulation, ModulationRule> = table;

/** The envelope of the `keep` rows whose largest residual is smallest. */
export function envelopeOf({ rows, columns, data }: Table, keep: number): Float64Array {
  const largest = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const size = Math.abs(data[i * columns + j]);
      if (size > largest[i]) largest[i] = size;
    }
  }
  // Rows that tie with the cut are all kept, however each was rounded.
  const cut = selectKth(largest.slice(), Math.max(1, keep)) * (1 + 1e-9);
  const envelope = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    if (largest[i] > cut) continue;
    for (let j = 0; j < columns; j++) {
      const size = Math.abs(data[i * columns + j]);
      if (size > envelope[j]) envelope[j] = size;
    }
  }
  return envelope;
}
