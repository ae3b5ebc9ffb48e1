import { finish } from "../data/steps.js";
import { sliceRows, type Table, transpose } from "../data/table.js";
import { gramOf, productsOf } from "../linear/cross-products.js";
import { addEquations, descend, lossOf, solveRidge } from "../linear/ridge.js";
import { sum } from "../linear/vectors.js";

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
  const blocks = Array.from({ length: BLOCKS }, (_, k) => {
    const [from, to] = [k, k + 1].map((edge) => Math.floor((edge * x.rows) / BLOCKS));
    const [inputs, outputs] = [x, y].map((table) => transpose(sliceRows(table, from, to)));
    return { gram: gramOf(inputs), products: productsOf(outputs, inputs) };
  });
  const all = blocks.reduce((sum, block) => addEquations(sum, block));
  const folds = blocks
    .slice(x.rows > MANY.rows || x.columns > MANY.columns ? -1 : 0)
    .map((held) => ({ held, rest: addEquations(all, held, -1) }));
  const trial = (penalty: number) => {
    const byFold = folds.map(({ held, rest }) => lossOf(held, solveRidge(rest, penalty * x.rows)));
    return { penalty, losses: [sum(byFold)] };
  };
  const first = PENALTIES.indexOf(start);
  const along = (steps: number) =>
    first + steps in PENALTIES ? trial(PENALTIES[first + steps]) : undefined;
  const [{ penalty }] = finish(descend(trial(start), along));
  return { penalty, slopes: solveRidge(all, penalty * x.rows) };
}
