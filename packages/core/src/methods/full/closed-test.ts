import { createTable, rowOf, singleRow, stackTables } from "../../data/table.js";
import { rankCandidate } from "../../fitting/candidate.js";
import type { AugmentedFit, CandidateTest, FastTest } from "../../scores/candidates.js";
import { l2Test } from "../../scores/l2.js";
import { mahalanobisTest } from "../../scores/mahalanobis.js";
import { maxTest } from "../../scores/max.js";
import { metricOf, type Score, type Scoring } from "../../scores/metric.js";
import { trainingResiduals } from "../../scores/residuals.js";

/** They stand apart from the scores' rules, so that only a bundle of `full` carries them. */
const FAST_TESTS: Partial<Record<Score, FastTest>> = {
  l2: l2Test,
  mahalanobis: mahalanobisTest,
  max: maxTest,
};

/** Full conformal p-values with no refit: by the score's own fast test, where it has one. */
export function closedTest(scoring: Scoring, fit: AugmentedFit): CandidateTest {
  const { rows: n, columns: d } = fit.y;
  const { blocks, residuals } = fit.projection;
  // Otherwise, write all n + 1 residuals out, and go on as a refit would.
  const general: CandidateTest = (row) => {
    const all = createTable(n + 1, d);
    const v = rowOf(all, n);
    return (candidates, at) => {
      fit.writeResidual(row, candidates, at, v);
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < d; j++) {
          const g = row.crossLeverage[(j % blocks) * n + i];
          all.data[i * d + j] = residuals.data[i * d + j] - g * v[j];
        }
      }
      const y = stackTables(fit.y, singleRow(candidates.subarray(at, at + d)));
      const training = trainingResiduals(all, y);
      return rankCandidate(metricOf(scoring, training, n + 1), all, training.response);
    };
  };
  return FAST_TESTS[scoring.settings.score]?.(fit) ?? general;
}
