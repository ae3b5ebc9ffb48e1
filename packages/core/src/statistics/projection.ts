import type { Table } from "../data/table.js";
import type { Notes } from "../warning.js";

/**
 * A fit that projects the responses onto the columns of a design Z with an intercept, as least
 * squares does. What is derived from it is wrong for other linear smoothers, such as ridge
 * regression. Response j belongs to block j mod `blocks`.
 */
export interface Projection {
  readonly blocks: number;
  readonly notes: Notes;
  readonly residuals: Table;
  /** The same residuals, response after response. */
  readonly byResponse: Float64Array;
  /** hᵢ = zᵢᵀ(ZᵀZ)⁻¹zᵢ, block after block. */
  readonly leverage: Float64Array;
  at(x: unknown, row: number): NewRow;
}

export interface NewRow {
  readonly prediction: Float64Array;
  /** gᵢ = zᵢᵀ(ZᵀZ)⁻¹z, block after block. The next call of `at` overwrites it. */
  readonly crossLeverage: Float64Array;
  /** c = 1 + zᵀ(ZᵀZ)⁻¹z for each block. */
  readonly inflation: Float64Array;
  /** 1 for each block where z lies outside the row space of Z. */
  readonly outside: Uint8Array;
}
