import type { Covariate } from "../schema.js";
import { count, grouped, inWords } from "../wording.js";
/** What a model sees of a covariate, in a few words; nothing for a plain number. */
export function treatmentOf({ kind, levels, coding, cycles, varies }: Covariate): string {
  const pooled = levels && coding ? levels.length - coding.levels.length : 0;
  const hasCycle = (isOfYear: boolean) =>
    cycles?.periods.some((period) => (kind === "date" && period > 1) === isOfYear);
  const places = [
    hasCycle(false) && "day",
    cycles?.weekdays.length && "week",
    hasCycle(true) && "year",
  ];
  const within = places.filter((place) => typeof place === "string");
  return [
    levels && count(levels.length, "category", "categories"),
    pooled > 0 && `${grouped(pooled)} pooled as rare`,
    coding &&
      coding.pooled.length < coding.levels.length - 1 &&
      (coding.pooled.length > 0 ? "each by its mean outcome" : "with no effect"),
    kind === "date" && "in days",
    kind === "clock" && "in hours",
    within.length > 0 && `with its place in the ${inWords(within)}`,
    varies && "a curve",
  ]
    .filter(Boolean)
    .join(", ");
}
