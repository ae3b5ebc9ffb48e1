import { brief, plural } from "../data/wording.js";
import { option, say, type Text } from "../message.js";
import { type Fields, type Notice, notice } from "../warning.js";

/** In floating point 10 × (1 - 0.9) is below 1, so each ceiling and floor forgives this share. */
export const TOLERANCE = 1e-12;

export function tolerantCeil(value: number): number {
  return Math.ceil(value - TOLERANCE * Math.abs(value));
}

export function tolerantFloor(value: number): number {
  return Math.floor(value + TOLERANCE * Math.abs(value));
}

/** A p-value is a ratio of whole numbers; this keeps 3/30 from passing for more than 1 - 0.9. */
export function isAccepted(pValue: number, alpha: number): boolean {
  return pValue > alpha * (1 + TOLERANCE);
}

/**
 * The calibration weight that must lie at or below the radius: W + τw - α(W + w), where W is all
 * calibration weight and w the new row's. τ is 1 unless the method is randomized.
 */
export function weightToReach(total: number, own: number, alpha: number, tau: number): number {
  const exact = (1 - alpha) * (total + own) - (1 - tau) * own;
  return exact - TOLERANCE * (1 - alpha) * (total + own);
}

/** ⌈n + τ - (n + 1)α⌉, which for τ = 1 is ⌈(n + 1)(1 - α)⌉. */
export function conformalRank(count: number, alpha: number, tau = 1): number {
  return Math.max(0, Math.ceil(weightToReach(count, 1, alpha, tau)));
}

/** The fewest calibration scores that give a finite region. */
export function fewestRows(alpha: number, delta?: number): number {
  const usual = tolerantCeil(Math.min(1 / alpha, Number.MAX_VALUE)) - 1;
  return delta ? Math.max(usual, tolerantCeil(Math.log(delta) / Math.log1p(-alpha))) : usual;
}

/** Says, after `start`, that `count` of `noun` are too few for a finite region, and how many would do. */
export function tooFew(
  start: Text,
  { count, noun, alpha, delta }: { count: number; noun: string; alpha: number; delta?: number },
  fields?: Fields,
): Notice {
  const needed = fewestRows(alpha, delta);
  const beside = delta ? say` with ${option("delta")} ${delta}` : "";
  const text = say`${start} ${option("alpha")} ${brief(alpha, 6)}${beside} needs at least
    ${plural(needed, noun)}, and there ${count === 1 ? "is" : "are"} ${count}. Add data or raise
    ${option("alpha")}.`;
  return notice("too-few-rows", text, { alpha, count, needed, ...fields });
}

export const UNBOUNDED = "The region is unbounded:";

/** The warning, if it is due, of a method that takes its rank among all n rows. */
export function tooFewRows(count: number, alpha: number, noun = "row"): Notice[] {
  return conformalRank(count, alpha) <= count ? [] : [tooFew(UNBOUNDED, { count, noun, alpha })];
}
