import type { Cases, Outcome } from "../cases/cases.js";
import { gridOption, plainOptions, type Setting } from "./fit.js";
import { methods } from "./methods.js";
import type { Step } from "./plan.js";
import type { Region, Tracker, TrackerName } from "./twin.js";

export function startTracker({ name, flags }: Step, { twin, settings, layout }: Setting): Tracker {
  const method = methods[name];
  return twin[method.name as TrackerName]({
    ...plainOptions(method.options, flags),
    ...settings,
    ...gridOption(layout),
  });
}

/**
 * Hands a tracker some cases, in order. Each gets the region that was issued for it, from outcomes at
 * least --delay rows before. A case without its outcome holds up no other.
 */
export function follower(
  tracker: Tracker,
  record?: (region: Region, covered: boolean | null) => void,
) {
  let waiting = 0;
  return ({ predicted = [], y }: Cases): void =>
    predicted.forEach((prediction: Outcome, index) => {
      const outcome = y[index];
      const region = record && tracker.issued(prediction, outcome ? 0 : waiting);
      const covered = outcome && tracker.update(prediction, outcome);
      waiting = outcome ? 0 : waiting + 1;
      if (region) record(region, covered);
    });
}

/** A tracker as `evaluate` takes it where the cases' indices are dealt out in place of predictions. */
export function byIndex(tracker: Tracker, { predicted = [] }: Cases) {
  const { alpha, guarantee, warnings, steps } = tracker;
  return {
    ...{ alpha, guarantee, warnings, steps },
    issued: (index: number) => tracker.issued(predicted[index]),
    update: (index: number, y: Outcome) => tracker.update(predicted[index], y),
    predict: (index: number) => tracker.predict(predicted[index]),
  };
}
