import { type Font, widestLine } from "../text/width.js";

/** The low and the high end. */
export type Range = readonly [number, number];

/** A labelled place on an axis. The label may have several lines. */
export interface Tick {
  value: number;
  label: string;
  /** Whether the label reads upward, which lets long names stand close together. */
  upright?: boolean;
}

/** Every axis is linear to Plot. Dates, categories and logarithms differ only in their ticks. */
export interface Axis {
  domain: Range;
  label: string;
  /** Ticks whose labels stay apart on an axis of `length` pixels. */
  ticks(length: number, side: "x" | "y"): Tick[];
  /** For an axis of measurements: the same axis, in the number format that it shares with these. */
  among?(axes: readonly Axis[]): Axis;
}

export const tickFont: Font = { size: 11 };

/** About how many ticks an axis of `length` pixels has where their labels are short. */
export function mostTicks(length: number, side: "x" | "y"): number {
  return Math.max(5, Math.round(length / (side === "x" ? 55 : 42)));
}

/**
 * As many ticks as stay apart. `propose` gives about `count` round values, and `label` names the
 * values that are kept, since a label may lean on the one before it.
 */
export function roomyTicks(
  domain: Range,
  propose: (count: number) => number[],
  label: (values: number[]) => string[],
): Axis["ticks"] {
  const labelled = (values: number[]) =>
    label(values).map((label, k) => ({ value: values[k], label }));
  return (length, side) => {
    const pixelsPerUnit = length / (domain[1] - domain[0]);
    const reach = (tick: Tick) => (side === "x" ? widestLine([tick.label], tickFont) / 2 + 4 : 9);
    const apart = (ticks: Tick[]) =>
      ticks
        .slice(1)
        .every((t, i) => (t.value - ticks[i].value) * pixelsPerUnit >= reach(t) + reach(ticks[i]));
    const most = mostTicks(length, side);
    let values = propose(most);
    for (let count = most - 1; count >= 2 && !apart(labelled(values)); count--) {
      const fewer = propose(count);
      if (fewer.length >= 2) values = fewer;
    }
    // Where one round step is too short and the next too long, every few ticks are kept.
    for (let stride = 1; ; stride++) {
      const ticks = labelled(values.filter((_, index) => index % stride === 0));
      if (apart(ticks)) return ticks;
    }
  };
}

/** An axis with one tick, for a lone value that is drawn wide only so that it can be seen. */
export function loneAxis(axis: Axis, tick: Tick): Axis {
  return { domain: axis.domain, label: axis.label, ticks: () => [tick] };
}

/** The least and greatest finite value, moved apart if they are equal. */
export function finiteRange(values: Iterable<number>): Range {
  let low = Infinity;
  let high = -Infinity;
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low > high) return [0, 1];
  if (high - low > 1e-13 * Math.abs(high)) return [low, high];
  const reach = Math.abs(high) / 10 || 1;
  return [low - reach, high + reach];
}

/** A range with a margin, wider on a side where a value is infinite so that it stands clear. */
export function paddedRange(values: readonly number[]): Range {
  const [low, high] = finiteRange(values);
  const margin = (open: number) => (high - low) * (values.includes(open) ? 0.22 : 0.07);
  return [low - margin(-Infinity), high + margin(Infinity)];
}

/** The value, or the nearer end of the range. */
export function clamp(value: number, [low, high]: Range): number {
  return Math.min(high, Math.max(low, value));
}

/** Whether a finite value lies outside a range, so that an axis over it would hide the value. */
export function isBeyond(value: number, [low, high]: Range): boolean {
  return Number.isFinite(value) && (value < low || value > high);
}
