import { oneLine } from "../text/escape.js";
import { textWidth } from "../text/width.js";
import { shorten, wrap } from "../text/wrap.js";
import { type Axis, tickFont } from "./axis.js";

const uprightLength = 110;
const uprightStep = 13;

/** A horizontal axis with the names at 0, 1, 2, ... Where they crowd, every few are labelled. */
export function categoryAxis(names: readonly string[], label: string): Axis {
  const ticks = (length: number) => {
    const step = length / names.length;
    const all = names.map((name, value) => ({ value, label: oneLine(name) }));
    const every = (room: number) => all.filter(({ value }) => value % Math.ceil(room / step) === 0);
    const widest = all.reduce((most, tick) => Math.max(most, textWidth(tick.label, tickFont)), 0);
    if (widest + 6 <= step) return all;
    if (widest <= 26) return every(widest + 14);
    if (step >= 64) {
      return all.map((tick) => ({
        ...tick,
        label: wrap(tick.label, step - 8, tickFont, 3).join("\n"),
      }));
    }
    return every(step >= uprightStep ? step : 2 * uprightStep).map((tick) => ({
      ...tick,
      label: shorten(tick.label, uprightLength, tickFont),
      upright: true,
    }));
  };
  return { domain: [-0.5, names.length - 0.5], label, ticks };
}
