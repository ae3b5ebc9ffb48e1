import type { Cases } from "../cases/cases.js";
import type { Outcome } from "../cases/variable.js";
import type { Region, Tracker } from "./numeric.js";
export const predictedAt = (cases: Cases, index: number) =>
  cases.values(cases.variables.predicted ?? [], index) as Outcome;

/**
 * Hands a tracker some cases, in order. Each gets the region that was issued for it, from outcomes at
 * least `delay` rows before. A case without its outcome holds up no other.
 */
export function follow(
  tracker: Tracker,
  cases: Cases,
  record?: (region: Region, covered: boolean | null) => void,
): void {
  let waiting = 0;
  for (let index = 0; index < cases.count; index++) {
    const [prediction, outcome] = [predictedAt(cases, index), cases.outcome(index)];
    const region = record && tracker.issued(prediction, outcome ? 0 : waiting);
    const covered = outcome && tracker.update(prediction, outcome);
    waiting = outcome ? 0 : waiting + 1;
    if (region) record(region, covered);
  }
}
