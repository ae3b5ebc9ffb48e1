import { type Axis, paddedRange } from "../axes/axis.js";
import { logarithmicAxis, numberAxis } from "../axes/number.js";

/** Sizes that differ by more than this factor get a logarithmic scale. */
const linearSpread = 100;

/**
 * The axis of sizes, with the place of each size on it. Infinite ones stand side by side in a slot
 * of their own, labelled ∞, which begins at `slotStart`, where the scale ends.
 */
export function sizeAxis(sizes: readonly number[], label: string) {
  const finite = sizes.filter(Number.isFinite);
  const least = Math.min(...finite);
  const isLogarithmic = least > 0 && Math.max(...finite) > linearSpread * least;
  const place = isLogarithmic ? Math.log10 : Number;
  const [low, high] = paddedRange(finite.map(place));
  const scale = isLogarithmic
    ? logarithmicAxis([low, high], `${label}, on a logarithmic scale`)
    : numberAxis([low, high], label);
  const scaleTicks: Axis["ticks"] = (length, side) =>
    finite.length === 0
      ? []
      : scale.ticks(length, side).filter(({ value }) => isLogarithmic || value >= 0);
  const infinite = sizes.length - finite.length;
  if (infinite === 0) return { axis: { ...scale, ticks: scaleTicks }, positions: sizes.map(place) };

  const slot = (high - low) * Math.min(0.6, 0.16 + 0.04 * infinite);
  const start = finite.length === 0 ? high : low;
  let used = 0;
  const ticks: Axis["ticks"] = (length, side) => [
    ...scaleTicks((length * (high - low)) / (high + slot - low), side),
    { value: high + slot / 2, label: "∞" },
  ];
  const axis: Axis = { label: scale.label, domain: [start, high + slot], ticks };
  const positions = sizes.map((size) =>
    size < Infinity ? place(size) : high + (slot * ++used) / (infinite + 1),
  );
  return { axis, positions, slotStart: high };
}
