/** What the separators in a number show about the decimal mark of its file. */
export const Mark = {
  /** `12`, or a number that the file stores as a number. */
  none: 0,
  /** `1.5`, `1,234.5`, `1,234,567`. */
  point: 1,
  /** `1,5`, `1.234,5`, `1.234.567`. */
  comma: 2,
  /** `1.234`: a fraction or a thousand. */
  unsurePoint: 3,
  /** `1,234`: a fraction or a thousand. */
  unsureComma: 4,
} as const;

export interface WrittenNumber {
  /** With an unsure mark, the reading as a fraction. */
  value: number;
  mark: number;
  /** A percent or currency sign, or "". */
  unit: string;
}

const plain = /^-?\d+(?:\.\d+)?$/;
const unsure = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const currency = String.raw`(?:US|R|A|C|NZ|HK)?\p{Sc}|EUR|USD|GBP|CHF`;
const decorated = new RegExp(
  String.raw`^([-+]?)\s*(?:(${currency})\s*([-+]?))?([\d.,][\d.,'’\s]*?)(?:e([-+]?\d+))?\s*(%|${currency})?$`,
  "iu",
);

/** Digits in threes (or in the Indian twos and a three), then a fraction after `decimal`. */
const notations = [
  { decimal: ".", mark: Mark.point, grouping: "," },
  { decimal: ",", mark: Mark.comma, grouping: "." },
].map(({ decimal, mark, grouping }) => ({
  mark,
  pattern: new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}([${grouping}'’\s])(?:\d{3}\2)*\d{3}|[1-9]\d?(?:${decimal === "." ? "," : "(?!)"}\d\d)+,\d{3})(?:[${decimal}](\d*))?$`,
  ),
}));

/** Reads a number as people and spreadsheets write it; undefined if the text is no number. */
export function readNumber(text: string): WrittenNumber | undefined {
  const number = plain.test(text) ? readPlain(text) : readDecorated(text);
  return number && Number.isFinite(number.value) ? number : undefined;
}

function readPlain(text: string): WrittenNumber {
  const isUnsure = text[text.length - 4] === "." && unsure.test(text);
  const mark = isUnsure ? Mark.unsurePoint : text.includes(".") ? Mark.point : Mark.none;
  return { value: Number(text), mark, unit: "" };
}

function readDecorated(text: string): WrittenNumber | undefined {
  if (text.length > 400) return undefined;
  // Accountants write a negative amount in brackets.
  const parts = decorated.exec(text.replace(/[−–‐‑‒]/g, "-").replace(/^\((.+)\)$/, "-$1"));
  if (!parts) return undefined;
  const [, outerSign, before, innerSign, digits, exponent, after] = parts;
  if ((outerSign && innerSign) || (before && after) || !/\d/.test(digits)) return undefined;
  const sign = outerSign || innerSign || "";
  const unit = before ?? after ?? "";
  const power = Number(exponent ?? 0) - (unit === "%" ? 2 : 0);
  const read = (whole: string, fraction = "") =>
    Number(`${sign}0${whole.replace(/\D/g, "")}.${fraction}e${power}`);

  if (unsure.test(digits)) {
    const isPoint = digits.includes(".");
    const sure = isPoint ? Mark.point : Mark.comma;
    const mark = exponent ? sure : isPoint ? Mark.unsurePoint : Mark.unsureComma;
    return { value: read(digits.slice(0, -4), digits.slice(-3)), mark, unit };
  }
  for (const { mark, pattern } of notations) {
    const match = pattern.exec(digits);
    if (match) {
      return {
        value: read(match[1], match[3]),
        mark: /[.,]/.test(digits) ? mark : Mark.none,
        unit,
      };
    }
  }
  return undefined;
}

/** The other reading of a number with an unsure mark: 1.234 as 1234. */
export function asThousands(value: number, unit: string): number {
  return unit === "%" ? Math.round(value * 1e5) / 100 : Math.round(value * 1e3);
}

export function numberIn(cell: string | number): number | undefined {
  return typeof cell === "number" ? cell : readNumber(cell)?.value;
}

export function isNumeric(cell: string | number): boolean {
  return numberIn(cell) !== undefined;
}
