import * as Plot from "@observablehq/plot";
import { color as parseColor } from "d3-color";
import { type Axis, clamp } from "../axes/axis.js";

/** Colours in equal steps. Each level holds the values from `from` up to `to`. */
export type ColorScale = ReturnType<typeof colorScale>;

const steps = 20;

/** A scale over an axis. Both schemes run evenly in lightness, so they survive print in grey. */
export function colorScale(axis: Axis, scheme: "viridis" | "ylgnbu") {
  const [low, high] = axis.domain;
  const ramp = Plot.scale({ color: { type: "linear", scheme, domain: [0, steps - 1] } });
  const levels = Array.from({ length: steps }, (_, step) => ({
    from: low + ((high - low) * step) / steps,
    to: low + ((high - low) * (step + 1)) / steps,
    color: String(parseColor(ramp.apply(step))?.formatHex()),
  }));
  const levelOf = (value: number) => Math.floor(((value - low) / (high - low)) * steps);
  const colorOf = (value: number) => levels[clamp(levelOf(value), [0, steps - 1])].color;
  return { axis, levels, colorOf };
}
