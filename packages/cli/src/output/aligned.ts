import stringWidth from "string-width";
import { printable } from "../terminal/log.js";
import type { Listing, Value } from "./listing.js";

/** A table for people: the first `textColumns` to the left, and the rest to the right. */
export function* toAligned({ columns, rows }: Listing, textColumns: number): Generator<string> {
  const show = (value: Value) => printable(String(value ?? "")).replaceAll("\n", " ");
  const measure = (text: string) => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));
  const widths = columns.map((name) => measure(show(name)));
  for (const row of rows()) {
    for (const [index, value] of row.entries())
      widths[index] = Math.max(widths[index], measure(show(value)));
  }
  const line = (row: Value[]) => {
    const cells = row.map(show).map((text, index) => {
      const padding = " ".repeat(widths[index] - measure(text));
      return index < textColumns ? text + padding : padding + text;
    });
    return `${cells.join("  ").trimEnd()}\n`;
  };
  yield line(columns);
  for (const row of rows()) yield line(row);
}
