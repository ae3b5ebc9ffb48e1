import { invalidData } from "../data/read.js";
import type { ConformalError } from "../error.js";
import { readSettings, type Settings } from "../fitting/settings.js";
import { columnOf, say } from "../message.js";
import type { PredictorFacts } from "../results.js";
import { type Internals, internalsOf } from "./predictor.js";

// Where responses have gaps, each is fitted on its own, and a predictor has a part for each.

/** The settings, with those that list a value for each response cut down to one of them. */
export function settingsOfPart(settings: Settings, part: number): Settings {
  const { limits, transform, side } = settings;
  const own = <T>(list: T[]) => (list.length === 1 ? list : [list[part]]);
  return readSettings({
    ...settings,
    limits: limits && { lower: own(limits.lower), upper: own(limits.upper) },
    transform: transform && own(transform),
    side: side && own(side),
  });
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

/** What lies behind a part, which one of the methods made. */
export function internalsOfPart<State>(part: PredictorFacts) {
  return internalsOf(part) as Internals & { state: State };
}
