import { expect } from "vitest";
import { ALPHA } from "./sample.js";

/** Issues a region for each row, hands the outcome over `delay` - 1 rows later, and compares notes. */
export async function checkRecord({ twin, fit, rows, newRows }) {
  const all = [...rows, ...newRows];
  let predictor = await fit([]);
  const issued = [];
  let misses = 0;
  for (const [t, row] of all.entries()) {
    issued.push(predictor.predict(row.predicted));
    const due = t + 1 - predictor.delay;
    if (due < 0) continue;
    if (t % 8 === 0) predictor = twin.api.load(twin.api.save(predictor));
    expect(predictor.issued(all[due].predicted)).toStrictEqual(issued[due]);
    const isCovered = issued[due].contains(all[due].y);
    expect(predictor.update(all[due].predicted, all[due].y)).toBe(isCovered);
    misses += Number(!isCovered);
  }
  expect(predictor.missRate).toBe(misses / predictor.steps);
  expect(Math.abs(predictor.missRate - ALPHA)).toBeLessThanOrEqual(predictor.missRateBound);
}
