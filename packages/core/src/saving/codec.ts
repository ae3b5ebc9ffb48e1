import { pack, unpack } from "./packing.js";

/** A shorter list stays as numbers that a person can read. */
const LEAST_PACKED = 32;

/**
 * JSON that loses nothing. What JSON lacks is written as an object with a key that starts with
 * `$`. No key comes from users' data, so none can be mistaken for these. Only version 3 `packs`.
 */
export function encode(value: unknown, packs: boolean): unknown {
  if (typeof value === "number") {
    const written = encodeNumber(value);
    return typeof written === "number" ? written : { $number: written };
  }
  if (typeof value !== "object" || value === null) return value;
  const isNumbers = value instanceof Float64Array || value instanceof Int32Array;
  if (packs && isNumbers && value.length >= LEAST_PACKED) return pack(value);
  if (value instanceof Float64Array) return { $float64: Array.from(value, encodeNumber) };
  if (value instanceof Int32Array) return { $int32: Array.from(value) };
  if (value instanceof Date) return { $date: value.getTime() };
  if (Array.isArray(value)) return value.map((entry) => encode(entry, packs));
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(given.map(([key, entry]) => [key, encode(entry, packs)]));
}

function encodeNumber(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

export function decode(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(decode);
  if ("$number" in value) return Number(value.$number);
  if ("$float64" in value) return Float64Array.from(value.$float64 as unknown[], Number);
  if ("$int32" in value) return Int32Array.from(value.$int32 as number[]);
  if ("$date" in value) return new Date(Number(value.$date));
  return (
    unpack(value) ??
    Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, decode(entry)]))
  );
}

/**
 * 32-bit FNV-1a over the UTF-16 code units of the value's JSON, written with no spaces and with its
 * keys sorted. So a file survives a formatter or a database, but not a changed digit.
 */
export function checksumOf(value: unknown): string {
  let hash = 0x811c9dc5;
  const add = (text: string) => {
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  };
  const walk = (node: unknown) => {
    if (typeof node !== "object" || node === null) return add(JSON.stringify(node));
    const isList = Array.isArray(node);
    const keys = isList ? node.keys() : Object.keys(node).sort();
    let separator = "";
    add(isList ? "[" : "{");
    for (const key of keys) {
      add(isList ? separator : `${separator}${JSON.stringify(key)}:`);
      walk(Reflect.get(node, key));
      separator = ",";
    }
    add(isList ? "]" : "}");
  };
  walk(value);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
