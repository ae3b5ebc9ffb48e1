import type { Distribution } from "conformal-core";
import { mapOutcome } from "../cases/variable.js";
import { byName } from "../cells/by-response.js";
import type { Region } from "../fitting/numeric.js";
import { mapValues } from "../results/questions.js";
import type { Schema } from "../schema.js";
import type { Named } from "./named.js";

/** That of a record whose region is unbounded, since it cannot be predicted or has an unseen category. */
export const UNKNOWN: Distribution = {
  cdf: () => Number.NaN,
  above: () => Number.NaN,
  below: () => Number.NaN,
  quantile: (p) => (p < 0.5 ? -Infinity : Infinity),
  interval: () => [-Infinity, Infinity],
};

/** The distributions behind a result, by the names of the responses. Its other fields give way to those names. */
export function namedDistributions({ id, times, warnings, region }: Named, { responses }: Schema) {
  const unknown = ({ lower }: Pick<Region, "lower">) => mapOutcome(lower, () => UNKNOWN);
  const named = byName<unknown>(responses, region.distributions ?? unknown(region));
  const derived =
    region.distributions?.derived ?? (region.derived && mapValues(region.derived, unknown));
  for (const [name, value] of Object.entries({ id, times, warnings, derived })) {
    if (!responses.includes(name)) Object.defineProperty(named, name, { value });
  }
  return named;
}
