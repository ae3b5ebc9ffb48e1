import { grouped } from "conformal-core/internal";

const superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A number as print has it: a true minus sign, and powers of ten. Years get no comma. */
export function typeset(digits: string, hasCommas = Math.abs(Number(digits)) >= 1e4): string {
  const [mantissa, exponent] = digits.replace("Infinity", "∞").split("e");
  const plain = hasCommas ? mantissa.replace(/\d+/, (whole) => grouped(Number(whole))) : mantissa;
  if (exponent === undefined) return plain.replace("-", "−");
  const power = String(Number(exponent))
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => superscripts[Number(digit)]);
  return `${plain.replace("-", "−")}×10${power}`;
}

/** Rounds numbers that are read side by side, keeping enough digits to tell them apart. */
export function formatTogether(values: readonly number[], leastDigits = 4): string[] {
  const sorted = [...new Set(values)].filter(Number.isFinite).sort((a, b) => a - b);
  const ranks = new Map(sorted.map((value, rank) => [value, rank]));
  return values.map((value) => {
    if (!Number.isFinite(value) || value === 0) return typeset(String(value));
    const at = Number(ranks.get(value));
    const gap = Math.min(
      value - (sorted[at - 1] ?? -Infinity),
      (sorted[at + 1] ?? Infinity) - value,
    );
    const magnitude = Math.floor(Math.log10(Math.abs(value)));
    const toTellApart = magnitude - Math.floor(Math.log10(gap)) + 2;
    const whole = magnitude < 7 ? magnitude + 1 : 0;
    const digits = Math.min(13, Math.max(leastDigits, whole, toTellApart));
    const rounded = Number(value.toPrecision(digits));
    const extreme = magnitude < -4 || magnitude >= Math.max(7, digits);
    return typeset(extreme ? rounded.toExponential() : String(rounded));
  });
}

/** One number, rounded for reading. */
export function formatNumber(value: number): string {
  return formatTogether([value])[0];
}

/** One of some rising numbers, with enough digits to tell it from its neighbour. */
export function formatAmong(values: readonly number[], at: number): string {
  return formatTogether([values[at], values[at + 1] ?? values[at - 1]])[0];
}
