import * as Plot from "@observablehq/plot";
import { color as parseColor } from "d3-color";
import { type Axis, clamp } from "../axes/axis.js";

/** Colours in equal steps. Each level holds the values from `from` up to `to`. */
export interface ColorScale {
  axis: Axis;
  levels: { from: number; to: number; color: string }[];
  colorOf(value: number): string;
}

const steps = 20;

/** A scale over an axis. Both schemes run evenly in lightness, so they survive print in grey. */
export function colorScale(axis: Axis, scheme: "viridis" | "ylgnbu"): ColorScale {
  const [low, high] = axis.domain;
  const ramp = Plot.scale({ color: { type: "linear", scheme, domain: [0, steps - 1] } });
  const levels = Array.from({ length: steps }, (_, step) => ({
    from: low + ((high - low) * step) / steps,
    to: low + ((high - low) * (step + 1)) / steps,
    color: String(parseColor(ramp.apply(step))?.formatHex()),
  }));
  const levelOf = (value: number) => Math.floor(((value - low) / (high - low)) * steps);
  return { axis, levels, colorOf: (value) => levels[clamp(levelOf(value), [0, steps - 1])].color };
}
