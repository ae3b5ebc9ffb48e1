import { isNumeric } from "../cells/number-text.js";
import { monthOf } from "./calendar.js";
import type { Axis, Context } from "./spelling.js";

const day = 86_400;

/** The units of time, in seconds. */
const durations: [RegExp, number][] = [
  [/^(?:ms|msecs?)$/, 0.001],
  [/^(?:s|secs?|seconds?)$/, 1],
  [/^(?:m|mins?|minutes?)$/, 60],
  [/^(?:h|hrs?|hours?)$/, 3600],
  [/^(?:d|days?)$/, day],
  [/^(?:w|wks?|weeks?)$/, 7 * day],
  [/^(?:mos?|mths?|months?)$/, 30.4375 * day],
  [/^(?:y|yrs?|years?)$/, 365.25 * day],
];

const secondsIn = (unit: string) =>
  durations.find(([pattern]) => pattern.test(unit.toLowerCase()))?.[1];

const quantityPattern =
  /^([-+−]?[\d.,]*\d)[ _]*[([]?((?:1\/)?[\p{L}°][\p{L}°/ ]*(?:\^?-1|⁻¹)?)[)\].]?$/u;

function partsOf(text: string): { amount: string; unit: string } | undefined {
  const [, amount, unit] = quantityPattern.exec(text) ?? [];
  return amount && isNumeric(amount) && monthOf(unit) === undefined ? { amount, unit } : undefined;
}

/** The unit of "400 nm". It is "" for "5 min" and "2 h", which convert, and for "1st" and "2nd". */
export function unitOf(text: string): string | undefined {
  const unit = partsOf(text)?.unit;
  return unit && (secondsIn(unit) || /^(?:st|nd|rd|th)$/.test(unit)) ? "" : unit;
}

/** Reads numbers with a unit. Different units of time are counted in the smallest of them. */
export function readQuantities(texts: string[], { numbers }: Context): Axis {
  const parts = texts.flatMap((text) => partsOf(text) ?? []);
  const amounts = numbers(parts.map(({ amount }) => amount));
  // Beside years, as on a yield curve, "3M" is months. Beside hours it is minutes.
  const isLong = parts.some(({ unit }) => (secondsIn(unit) ?? 0) > day);
  const sizes = parts.map(({ unit }) => secondsIn(isLong && /^m$/i.test(unit) ? "mo" : unit) ?? 1);
  const smallest = sizes.reduce((least, size) => Math.min(least, size));
  return { kind: "number", times: amounts.map((amount, at) => amount * (sizes[at] / smallest)) };
}
