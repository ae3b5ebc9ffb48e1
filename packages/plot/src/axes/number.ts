import { scaleLinear } from "d3-scale";
import { formatNumber, typeset } from "../text/numbers.js";
import { type Axis, mostTicks, type Range, roomyTicks } from "./axis.js";

/**
 * Labels evenly spaced round values. Of all the lists of ticks that are `alike`, the largest value
 * decides the notation, and the finest step the last digit shown.
 */
function numberLabels(values: number[], alike = [values], commas?: boolean): string[] {
  if (values.length < 2) return values.map((value) => typeset(String(value)));
  const largest = Math.max(...alike.flat().map(Math.abs));
  const step = Math.min(...alike.map((ticks) => ticks[1] - ticks[0]));
  const hasCommas = commas ?? largest >= 1e4;
  const last = Math.floor(Math.log10(step * 1.1));
  const first = Math.floor(Math.log10(largest));
  const scientific = (first >= 7 && first - last < 4) || first > 15 || first < -4;
  return values.map((value) => {
    if (!scientific) return typeset(value.toFixed(Math.max(0, -last)), hasCommas);
    return value === 0 ? "0" : typeset(Number(value.toPrecision(15)).toExponential());
  });
}

const ticksOver = (domain: Range, count: number) => scaleLinear().domain(domain).ticks(count);
const spanOf = ({ domain: [low, high] }: Axis) => high - low;

/**
 * All axes of measurements have thousands separators if one needs them. Those of one quantity also
 * share notation and decimals, unless their spans are so unlike that this would pad labels with zeros.
 */
function among(axis: Axis, axes: readonly Axis[]): Axis {
  const { domain, label } = axis;
  const measures = axes.filter((other) => other.among);
  const hasCommas = measures.some((other) => other.domain.some((end) => Math.abs(end) >= 1e4));
  const isAlike = (other: Axis) =>
    other.label === label && Math.abs(Math.log10(spanOf(other) / spanOf(axis))) < 1;
  const domains = new Map(measures.filter(isAlike).map(({ domain }) => [String(domain), domain]));
  const ticks: Axis["ticks"] = (length, side) => {
    const alike = Array.from(domains.values(), (each) => ticksOver(each, mostTicks(length, side)));
    const labels = (values: number[]) =>
      numberLabels(values, alike.length > 1 ? alike : [values], hasCommas);
    return roomyTicks(domain, (count) => ticksOver(domain, count), labels)(length, side);
  };
  return { domain, label, ticks };
}

/** An axis of plain numbers. With `whole` it counts, and no tick falls between two integers. */
export function numberAxis(domain: Range, label: string, whole = false): Axis {
  const propose = (count: number) =>
    ticksOver(domain, count).filter((value) => !whole || Number.isInteger(value));
  const axis: Axis = { domain, label, ticks: roomyTicks(domain, propose, numberLabels) };
  return whole ? axis : { ...axis, among: (axes) => among(axis, axes) };
}

/** An axis whose positions are base-ten logarithms, with ticks at powers of ten. */
export function logarithmicAxis(domain: Range, label: string): Axis {
  const propose = (count: number) => ticksOver(domain, count).filter(Number.isInteger);
  const labels = (exponents: number[]) => exponents.map((exponent) => formatNumber(10 ** exponent));
  return { domain, label, ticks: roomyTicks(domain, propose, labels) };
}
