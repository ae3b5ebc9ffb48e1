// Long lists of numbers as text, with nothing lost, in a third to a fifth of the room that JSON takes.
// A digit is one of the 90 characters from # to ~ that remain without \ and <, which JSON and HTML
// would have to escape.

const BASE = 90;
const CHARACTERS = Uint8Array.from({ length: 92 }, (_, at) => 35 + at).filter(
  (code) => code !== 60 && code !== 92,
);
const DIGITS = new Uint8Array(128);
for (const [digit, code] of CHARACTERS.entries()) DIGITS[code] = digit;

/** A digit below this ends a whole number. The others carry on, so 0 to 63 take one and up to 1,727 two. */
const ENDINGS = 64;
const CARRIES = BASE - ENDINGS;

const textOf = (codes: Uint8Array) => new TextDecoder().decode(codes);

/** Whole numbers from 0 up to 2³⁴. */
function writeCounts(counts: Int32Array | Float64Array): string {
  const codes = new Uint8Array(7 * counts.length);
  let end = 0;
  for (const count of counts) {
    for (
      let rest = Math.floor(count / ENDINGS);
      rest > 0;
      rest = Math.floor((rest - 1) / CARRIES)
    ) {
      codes[end++] = CHARACTERS[ENDINGS + ((rest - 1) % CARRIES)];
    }
    codes[end++] = CHARACTERS[count % ENDINGS];
  }
  return textOf(codes.subarray(0, end));
}

function readCounts(text: string): Float64Array {
  const counts = new Float64Array(text.length);
  let end = 0;
  for (let at = 0, unit = ENDINGS; at < text.length; at++) {
    const digit = DIGITS[text.charCodeAt(at)];
    if (digit < ENDINGS) {
      counts[end++] += digit;
      unit = ENDINGS;
    } else {
      counts[end] += (digit - ENDINGS + 1) * unit;
      unit *= CARRIES;
    }
  }
  return counts.subarray(0, end);
}

/**
 * Each number as its step from the last one of its sign: 4 × the step's size, plus 2 if it is down,
 * plus 1 if the number is negative. A tree's links to splits and to leaves each make a slow series.
 */
function toSteps(values: Int32Array): Float64Array {
  const last = [0, 0];
  const steps = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const sign = values[i] >>> 31;
    const step = values[i] - last[sign];
    last[sign] = values[i];
    steps[i] = 4 * Math.abs(step) + (step < 0 ? 2 : 0) + sign;
  }
  return steps;
}

function fromSteps(steps: Float64Array): Int32Array {
  const last = [0, 0];
  const values = new Int32Array(steps.length);
  for (let i = 0; i < steps.length; i++) {
    const sign = steps[i] % 2;
    last[sign] += Math.floor(steps[i] / 4) * (steps[i] % 4 < 2 ? 1 : -1);
    values[i] = last[sign];
  }
  return values;
}

/** IEEE 754 numbers of 4 or 8 bytes, with five digits for each 32 bits, and the highest first. */
function writeFloats(values: Float64Array, bytes: 4 | 8): string {
  const view = new DataView(new ArrayBuffer(bytes * values.length));
  values.forEach((value, i) => {
    if (bytes === 4) view.setFloat32(4 * i, value);
    else view.setFloat64(8 * i, value);
  });
  const codes = new Uint8Array((5 * view.byteLength) / 4);
  for (let word = 0; 5 * word < codes.length; word++) {
    for (
      let at = 4, rest = view.getUint32(4 * word);
      at >= 0;
      at--, rest = Math.floor(rest / BASE)
    ) {
      codes[5 * word + at] = CHARACTERS[rest % BASE];
    }
  }
  return textOf(codes);
}

function readFloats(text: string, bytes: 4 | 8): Float64Array {
  const view = new DataView(new ArrayBuffer((4 * text.length) / 5));
  for (let word = 0; 5 * word < text.length; word++) {
    let sum = 0;
    for (let at = 0; at < 5; at++) sum = sum * BASE + DIGITS[text.charCodeAt(5 * word + at)];
    view.setUint32(4 * word, sum);
  }
  return new Float64Array(view.byteLength / bytes).map((_, i) =>
    bytes === 4 ? view.getFloat32(4 * i) : view.getFloat64(8 * i),
  );
}

type Packed =
  | { $counts: string }
  | { $steps: string }
  | { $single: string }
  | { $double: string }
  | { $levels: Packed; codes: string };

export function pack(values: Int32Array | Float64Array): Packed {
  if (values instanceof Int32Array) {
    const $steps = writeCounts(toSteps(values));
    const $counts = values.every((value) => value >= 0) && writeCounts(values);
    return $counts && $counts.length <= $steps.length ? { $counts } : { $steps };
  }
  const few = fewLevels(values);
  if (few) return { $levels: pack(few.levels), codes: writeCounts(few.codes) };
  const isSingle = values.every((value) => Object.is(value, Math.fround(value)));
  return isSingle ? { $single: writeFloats(values, 4) } : { $double: writeFloats(values, 8) };
}

/** The distinct values and the place of each among them, if they are few, as a tree's thresholds are. */
function fewLevels(values: Float64Array) {
  const most = Math.min(values.length / 2, 2 ** 16);
  const places = new Map<number, number>();
  const codes = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    if (!places.has(values[i])) places.set(values[i], places.size);
    // A map cannot tell -0 from 0.
    if (places.size > most || Object.is(values[i], -0)) return undefined;
    codes[i] = places.get(values[i]) as number;
  }
  return { levels: Float64Array.from(places.keys()), codes };
}

/** Undefined for an object that `pack` did not give. */
export function unpack(value: object): Int32Array | Float64Array | undefined {
  const packed = value as Packed;
  if ("$counts" in packed) return new Int32Array(readCounts(packed.$counts));
  if ("$steps" in packed) return fromSteps(readCounts(packed.$steps));
  if ("$single" in packed) return readFloats(packed.$single, 4);
  if ("$double" in packed) return readFloats(packed.$double, 8);
  if (!("$levels" in packed)) return undefined;
  const levels = unpack(packed.$levels) as Float64Array;
  return readCounts(packed.codes).map((code) => levels[code]);
}
