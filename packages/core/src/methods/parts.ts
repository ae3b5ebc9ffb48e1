import { invalidData } from "../data/read.js";
import type { ConformalError } from "../error.js";
import type { Settings } from "../fitting/settings.js";
import { columnOf, say } from "../message.js";
import type { PredictorFacts } from "../results.js";

// Where responses have gaps, each is fitted on its own, and a predictor has a part for each.

/** The settings that list a value for each response, cut down to one of them. */
export function settingsOfPart({ limits, transform, side }: Settings, part: number) {
  const own = <T>(list?: T[]) => (list && list.length > 1 ? [list[part]] : list);
  return {
    limits: { lower: own(limits?.lower), upper: own(limits?.upper) },
    transform: own(transform),
    side: own(side),
  };
}

/** The error for response j, which has too few values, as `reason` says. */
export function sparseResponse(j: number, reason: string): ConformalError {
  return invalidData(say`${columnOf("y", j)} ${reason}. Leave that response out.`);
}

/** What the parts show of their fits. */
export function fitsOf(parts: readonly PredictorFacts[]) {
  const each = (name: string) => {
    const fits: unknown[] = parts.map((part) => Reflect.get(part, name));
    return fits.includes(undefined) ? undefined : fits;
  };
  return { fits: each("fit"), scaleFits: each("scaleFit") };
}
