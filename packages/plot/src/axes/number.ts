import { scaleLinear } from "d3-scale";
import { formatNumber, typeset } from "../text/numbers.js";
import { type Axis, mostTicks, type Range, roomyTicks } from "./axis.js";

/** How the labels of an axis are written. */
interface Format {
  /** The largest value that decides the notation. */
  largest: number;
  /** The power of ten of the last digit shown. */
  last: number;
  hasCommas: boolean;
}

/** The format that evenly spaced round values need: down to the digit of their step. */
function formatOf(values: number[]): Format {
  const largest = Math.max(...values.map(Math.abs));
  const last = Math.floor(Math.log10((values[1] - values[0]) * 1.1));
  return { largest, last, hasCommas: largest >= 1e4 };
}

function numberLabels(values: number[], { largest, last, hasCommas }: Format): string[] {
  if (values.length < 2) return values.map((value) => typeset(String(value)));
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
    const labels = (values: number[]) => {
      const formats = (
        domains.size > 1
          ? [...domains.values()].map((each) => ticksOver(each, mostTicks(length, side)))
          : [values]
      ).map(formatOf);
      const largest = Math.max(...formats.map((format) => format.largest));
      const last = Math.min(...formats.map((format) => format.last));
      return numberLabels(values, { largest, last, hasCommas });
    };
    return roomyTicks(domain, (count) => ticksOver(domain, count), labels)(length, side);
  };
  return { domain, label, ticks };
}

/** An axis of plain numbers. With `whole` it counts, and no tick falls between two integers. */
export function numberAxis(domain: Range, label: string, whole = false): Axis {
  const propose = (count: number) =>
    ticksOver(domain, count).filter((value) => !whole || Number.isInteger(value));
  const labels = (values: number[]) => numberLabels(values, formatOf(values));
  const axis: Axis = { domain, label, ticks: roomyTicks(domain, propose, labels) };
  return whole ? axis : { ...axis, among: (axes) => among(axis, axes) };
}

/** An axis whose positions are base-ten logarithms, with ticks at powers of ten. */
export function logarithmicAxis(domain: Range, label: string): Axis {
  const propose = (count: number) => ticksOver(domain, count).filter(Number.isInteger);
  const labels = (exponents: number[]) => exponents.map((exponent) => formatNumber(10 ** exponent));
  return { domain, label, ticks: roomyTicks(domain, propose, labels) };
}
