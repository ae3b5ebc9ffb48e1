import { createTable, type Table, transpose } from "../data/table.js";
import { addTables, joinColumns, pickColumns } from "../models/features/columns.js";
import { project } from "../models/features/components.js";
import { dot } from "../models/least-squares/vectors.js";
import { Cholesky, gramOf } from "../models/ridge/cholesky.js";

/** For each row, on standardised features. */
const PENALTIES = [100, 10, 3, 1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5, 1e-6];
const BLOCKS = 4;
/** Past this many rows or features, only the latest block is left out, which saves time. */
const MANY = { rows: 1000, columns: 200 };

/**
 * Ridge regression on centred rows in the order of time. Neighbouring windows share their outcomes,
 * and leaving one out would flatter a light penalty, so whole blocks are left out to choose it. All
 * is worked out from cross products. The search walks from `start`, the choice of the fit before.
 */
export function blockedRidge(x: Table, y: Table, start = 1) {
  const p = x.columns;
  const joined = joinColumns(x.rows, [x, y]);
  const blocks = Array.from({ length: BLOCKS }, (_, k) => {
    const [from, to] = [k, k + 1].map((edge) => Math.floor((edge * x.rows) / BLOCKS));
    return gramOf(transpose(rowsOf(joined, from, to)));
  });
  const all = blocks.reduce((sum, block) => addTables(sum, block));
  /** XᵀX and YᵀX. */
  const partsOf = (products: Table) => {
    const left = pickColumns(products, 0, p);
    return { xx: rowsOf(left, 0, p), yx: rowsOf(left, p, left.rows) };
  };
  const solve = ({ xx, yx }: ReturnType<typeof partsOf>, penalty: number) => {
    const targets = createTable(yx.rows, p);
    targets.data.set(yx.data);
    return new Cholesky(xx, penalty * x.rows).solve(targets);
  };
  const folds = blocks
    .slice(x.rows > MANY.rows || p > MANY.columns ? -1 : 0)
    .map((block) => ({ held: partsOf(block), rest: partsOf(addTables(all, block, -1)) }));
  /** The squared error of the held rows, less that of predicting 0. */
  const errorAt = (index: number) =>
    folds.reduce((error, { held, rest }) => {
      const slopes = solve(rest, PENALTIES[index]);
      const gain = addTables(project(slopes, held.xx), held.yx, -2);
      return error + dot(slopes.data, 0, gain.data, 0, gain.data.length);
    }, 0);

  const first = PENALTIES.indexOf(start);
  let [best, least] = [first, errorAt(first)];
  for (const direction of [1, -1]) {
    for (let index = first + direction; index in PENALTIES; index += direction) {
      const error = errorAt(index);
      if (!(error < least)) break;
      [best, least] = [index, error];
    }
    if (best !== first) break;
  }
  return { penalty: PENALTIES[best], slopes: solve(partsOf(all), PENALTIES[best]) };
}

function rowsOf({ columns, data }: Table, from: number, to: number): Table {
  return { rows: to - from, columns, data: data.subarray(from * columns, to * columns) };
}
