import { scaleLinear } from "d3-scale";
import { formatNumber, typeset } from "../text/numbers.js";
import { type Axis, type Range, roomyTicks } from "./axis.js";

/** Labels for evenly spaced round values, all in one notation and down to the digit of the step. */
function numberLabels(values: number[]): string[] {
  if (values.length < 2) return values.map((value) => typeset(String(value)));
  const last = Math.floor(Math.log10((values[1] - values[0]) * 1.1));
  const largest = Math.max(...values.map(Math.abs));
  const first = Math.floor(Math.log10(largest));
  const scientific = (first >= 7 && first - last < 4) || first > 15 || first < -4;
  return values.map((value) => {
    if (!scientific) return typeset(value.toFixed(Math.max(0, -last)), largest >= 1e4);
    return value === 0 ? "0" : typeset(Number(value.toPrecision(15)).toExponential());
  });
}

/** An axis of plain numbers. With `whole`, no tick falls between two integers. */
export function numberAxis(domain: Range, label: string, whole = false): Axis {
  const scale = scaleLinear().domain(domain);
  const propose = (count: number) =>
    scale.ticks(count).filter((value) => !whole || Number.isInteger(value));
  return { domain, label, ticks: roomyTicks(domain, propose, numberLabels) };
}

/** An axis whose positions are base-ten logarithms, with ticks at powers of ten. */
export function logarithmicAxis(domain: Range, label: string): Axis {
  const scale = scaleLinear().domain(domain);
  const propose = (count: number) => scale.ticks(count).filter(Number.isInteger);
  const labels = (exponents: number[]) => exponents.map((exponent) => formatNumber(10 ** exponent));
  return { domain, label, ticks: roomyTicks(domain, propose, labels) };
}
