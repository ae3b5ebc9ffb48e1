import { createTable, type Table } from "../data/table.js";

/**
 * Moves the latest rows of the smoothers' `centres` toward the regression's, by the weight w that
 * would have served best on the paths that were complete by each origin. With e the smoothers' error
 * and d the regression's lead over them, w = Σed / Σd², within 0 and 1. A user's model has w = 1.
 */
export function blend(
  { responses, usesModel }: { responses: Table; usesModel: boolean },
  centres: Table,
  regression: Table,
) {
  const { rows, columns } = regression;
  const horizon = columns / responses.rows;
  const start = responses.columns + 1 - rows;
  const smoothed = centres.data.subarray((centres.rows - rows) * columns);
  const [weights, errorRatios] = [0, 0].map(() => createTable(rows, responses.rows));
  const decay = 1 - 1 / Math.max(50, 10 * horizon);
  for (let c = 0; c < responses.rows; c++) {
    let [ee, ed, dd, paths] = [0, 0, 0, 0];
    for (let i = 0; i < rows; i++) {
      const done = i - horizon;
      let [errors, products, leads] = [0, 0, 0];
      for (let h = 0; done >= 0 && h < horizon; h++) {
        const at = done * columns + c * horizon + h;
        const error = responses.data[c * responses.columns + start + done + h] - smoothed[at];
        if (Number.isNaN(error)) continue;
        const lead = regression.data[at] - smoothed[at];
        errors += error * error;
        products += error * lead;
        leads += lead * lead;
      }
      if (errors + leads > 0) {
        // A path counts for a few usual ones at most, so that a shock is soon forgotten.
        const share = Math.min(1, (5 * (ee + dd)) / paths / (errors + leads) || 1);
        ee = decay * ee + share * errors;
        ed = decay * ed + share * products;
        dd = decay * dd + share * leads;
        paths = decay * paths + 1;
      }
      // Overlapping paths say little, so until there are some separate ones the smoothers lead.
      const trust = paths / (paths + horizon / 2);
      const w = usesModel ? 1 : Math.min(1, Math.max(0, (trust * ed) / dd || 0));
      const left = ee > 0 ? Math.max(0, ee - 2 * w * ed + w * w * dd) / ee : 1;
      weights.data[i * responses.rows + c] = w;
      errorRatios.data[i * responses.rows + c] = Math.sqrt(1 + trust * (left - 1));
    }
  }
  for (let at = 0; at < smoothed.length; at++) {
    const w = weights.data[Math.floor(at / horizon)];
    smoothed[at] =
      w === 1 ? regression.data[at] : smoothed[at] + w * (regression.data[at] - smoothed[at]);
  }
  return { weights, errorRatios };
}
