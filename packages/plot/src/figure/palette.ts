import type { SymbolName } from "@observablehq/plot";
import { invalidOption } from "conformal-core/internal";
import { color as parseColor } from "d3-color";

export const ink = "#1a1a1a";
export const muted = "#555555";
export const faint = "#b3b3b3";
/** For an observation that its region misses. It always comes with a shape of its own. */
export const missColor = "#a50f15";

// Okabe and Ito's colours for colour-blind readers, without the yellow, which fades on white.
const colors = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#666666"];
const dashes = [undefined, "6 3", "1.5 2.5", "8 3 1.5 3", "3 2", "12 3"];
const symbols: SymbolName[] = ["circle", "square", "diamond", "star", "wye", "cross"];

/** How one method is drawn. Dash and symbol repeat the colour's message for print in grey. */
export interface Style {
  color: string;
  dash: string | undefined;
  symbol: SymbolName;
}

/** The style of the method at `index`, in the colour that the `fill` option gives it, if any. */
export function methodStyle(index: number, fill?: string | readonly string[]): Style {
  const asked = Array.isArray(fill) ? fill[index] : fill;
  const parsed = parseColor(String(fill === undefined ? colors[index % colors.length] : asked));
  if (parsed === null || parsed.opacity === 0) {
    throw invalidOption(
      asked === undefined
        ? `fill has no colour for method ${index + 1}. Give one colour for each method.`
        : `fill "${asked}" is not a colour. Use a CSS name such as "teal", or "#0072b2".`,
    );
  }
  return {
    color: parsed.formatHex(),
    dash: dashes[index % dashes.length],
    symbol: symbols[index % symbols.length],
  };
}
