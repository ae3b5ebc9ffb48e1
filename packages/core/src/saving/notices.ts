import { type Notice, notice, wordsOf } from "../warning.js";

// A file holds each warning as its words, which every release reads. The notices behind them stand
// once, in a list of their own that an older release passes over.

/** Whatever lies under one of these names, at any depth, is a warning or a collection of them. */
const WARNING_FIELDS = ["warnings", "notes", "shortage"];

function mapWarnings(
  value: unknown,
  change: (warning: Notice | string) => unknown,
  isWithin = false,
): unknown {
  if (isWithin && (typeof value === "string" || "parts" in Object(value))) {
    return change(value as Notice | string);
  }
  if (Array.isArray(value)) return value.map((entry) => mapWarnings(entry, change, isWithin));
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value) || value instanceof Date) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, entry]) => [
      key,
      mapWarnings(entry, change, isWithin || WARNING_FIELDS.includes(key)),
    ]),
  );
}

/** What is written of a predictor. */
export function withWords(saved: object): object {
  const known = new Map<string, Notice>();
  const written = mapWarnings(saved, (warning) => {
    if (typeof warning === "string") return warning;
    if (warning.code !== "saved") known.set(wordsOf(warning), warning);
    return wordsOf(warning);
  });
  return { ...(written as object), notices: known.size > 0 ? [...known.values()] : undefined };
}

/** The reverse of `withWords`. */
export function withNotices(file: unknown): unknown {
  const { notices = [], ...written } = file as { notices?: Notice[]; alpha: number };
  const known = new Map(notices.map((each) => [wordsOf(each), each]));
  // The releases that kept only words named alpha in just those warnings that were about one level.
  const fromWords = (words: string) =>
    notice("saved", words, words.includes("alpha") ? { alpha: written.alpha } : undefined);
  return mapWarnings(written, (words) => known.get(`${words}`) ?? fromWords(`${words}`));
}
