import { scaleLinear, scaleLog } from "d3-scale";
import { formatNumber, typeset } from "../text/numbers.js";
import { type Axis, type Range, roomyTicks, type Tick } from "./axis.js";

function numberTicks(domain: Range, count: number): Tick[] {
  const values = scaleLinear().domain(domain).ticks(count);
  const step = values.length > 1 ? values[1] - values[0] : domain[1] - domain[0];
  const last = Math.floor(Math.log10(step * 1.01));
  const largest = Math.max(...values.map(Math.abs));
  const first = Math.floor(Math.log10(largest));
  const scientific = (first >= 7 && first - last < 4) || first > 15 || first < -4;
  return values.map((value) => {
    const digits = scientific
      ? Number(value.toPrecision(14))
          .toExponential()
          .replace(/^0e\+0$/, "0")
      : value.toFixed(Math.max(0, -last));
    return { value, label: typeset(digits, largest >= 1e4) };
  });
}

/** An axis of plain numbers. With `whole`, no tick falls between two integers. */
export function numberAxis(domain: Range, label: string, whole = false): Axis {
  const most = whole ? Math.max(1, Math.floor(domain[1] - domain[0])) : Infinity;
  const propose = (count: number) => numberTicks(domain, Math.min(count, most));
  return { domain, label, ticks: roomyTicks(domain, propose) };
}

/** An axis whose positions are base-ten logarithms. */
export function logarithmicAxis(domain: Range, label: string): Axis {
  const scale = scaleLog().domain(domain.map((exponent) => 10 ** exponent));
  const propose = (count: number) =>
    scale
      .ticks(count)
      .map((size) => ({ value: Math.log10(size), label: formatNumber(size) }))
      .filter(({ value }) => Math.abs(value - Math.round(value)) < 1e-9);
  return { domain, label, ticks: roomyTicks(domain, propose) };
}
