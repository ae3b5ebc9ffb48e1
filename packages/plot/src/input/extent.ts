import { isList, someOf } from "conformal-core/internal";
import { readNumbers } from "./lists.js";

/** What is notable about a region or band as a whole. */
export type Extent = "bounded" | "one-sided" | "unbounded" | "empty";

/** What a region and a band may both say of their ends. */
export interface PlottableEnds {
  /** Whether it holds nothing at all. */
  readonly isEmpty?: boolean | undefined;
  /**
   * `false` says that an infinite end is the open side of a one-sided result. Otherwise such an end
   * is drawn as unbounded.
   */
  readonly unbounded?: boolean | undefined;
  /** The limits that it was cut to, for each response or component; infinite where there is none. */
  readonly limits?: Readonly<Record<"lower" | "upper", readonly number[]>> | undefined;
}

/** A number for each response of a region, or a curve for each component of a band. */
type Ends = readonly (number | readonly number[])[];
export type RegionOrBand = PlottableEnds & Readonly<Record<"lower" | "upper", Ends>>;

const flat = (ends: Ends) => [...ends].flatMap((end) => (isList(end) ? Array.from(end) : end));

/** Whether a result is empty, one-sided, unbounded somewhere, or none of these. */
export function extentOf(result: RegionOrBand): Extent {
  const [lower, upper] = [result.lower, result.upper].map(flat);
  if (result.isEmpty || lower.some((low, j) => low > upper[j])) return "empty";
  if (!lower.includes(-Infinity) && !upper.includes(Infinity)) return "bounded";
  const lacksBoth = lower.some((low, j) => low === -Infinity && upper[j] === Infinity);
  return result.unbounded === false && !lacksBoth ? "one-sided" : "unbounded";
}

/** For each response or component of a result, the finite limits that it reaches. */
export function readCuts(path: string, { limits, lower, upper }: RegionOrBand, each: string) {
  const ends = (limits ? (["lower", "upper"] as const) : []).map((end) =>
    readNumbers(`${path}.limits.${end}`, limits?.[end], lower.length, each, { infinite: true }),
  );
  return Array.from(lower, (low, j) => {
    const reached = limits ? flat([low, upper[j]]).filter(Number.isFinite) : [];
    return ends.map((end) => end[j]).filter((limit) => reached.includes(limit));
  });
}

/** An interval in words, from its ends as they are shown. */
export function intervalInWords(extent: Extent, lower: string, upper: string): string {
  if (extent === "empty") return "empty";
  if (extent === "one-sided" && lower.includes("∞")) return `at most ${upper}`;
  if (extent === "one-sided" && upper.includes("∞")) return `at least ${lower}`;
  return `${lower} to ${upper}`;
}

/** Says which of the named responses are bounded on one side only, given which end of each is open. */
export function oneSidedNotes(
  names: readonly string[],
  isOpen: (j: number, end: "lower" | "upper") => boolean,
): string[] {
  return (["lower", "upper"] as const).flatMap((end) => {
    const open = names.filter((_, j) => isOpen(j, end));
    const bound = end === "lower" ? "an upper" : "a lower";
    return open.length > 0 ? `One-sided, with ${bound} bound only: ${someOf(open)}.` : [];
  });
}
