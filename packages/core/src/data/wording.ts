// A message that mentions an option or a function puts the name in backticks, as in "raise `alpha`",
// so that the command can show its own flag there.

/** Warnings by topic, so that a thousand fits with the same trouble give one warning. */
export type Notes = Record<string, string>;

/** A value as an error message shows it: short, and with its type plain to see. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value instanceof Date) return "a Date";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** `1 row`, `2 rows`. */
export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few names, and how many more there are. */
export function someOf(names: readonly string[], shown = 8): string {
  const rest = names.length > shown ? ` and ${names.length - shown} more` : "";
  return names.slice(0, shown).join(", ") + rest;
}

/** The choice that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const plain = (text: string) => text.toLowerCase().replace(/[-_. ]/g, "");
  let best: string | undefined;
  let fewest = Math.min(3, word.length);
  for (const choice of choices) {
    const edits = editDistance(plain(word).slice(0, 64), plain(choice));
    if (edits < fewest) [best, fewest] = [choice, edits];
  }
  return best;
}

function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j] + 1, above[j + 1] + 1, above[j] + (a[i] === b[j] ? 0 : 1)));
    }
    above = row;
  }
  return above[b.length];
}
