import { oneLine } from "./escape.js";
import { type Font, textWidth } from "./width.js";

/** How many of the characters, from the first on, fit in the width. */
function fitting(characters: readonly string[], width: number, font: Font): number {
  let used = 0;
  const index = characters.findIndex((character) => {
    used += textWidth(character, font);
    return used > width;
  });
  return index < 0 ? characters.length : index;
}

/** Cuts a line to a width. The middle goes, since long names often differ only at their end. */
export function shorten(text: string, width: number, font: Font): string {
  const line = oneLine(text);
  if (textWidth(line, font) <= width) return line;
  const characters = [...line];
  const half = (width - textWidth("…", font)) / 2;
  const head = characters.slice(0, fitting(characters, half, font));
  const tail = characters.slice(characters.length - fitting(characters.toReversed(), half, font));
  return `${head.join("").trimEnd()}…${tail.join("").trimStart()}`;
}

/** Breaks text into lines no wider than `width`. What `maxLines` cannot hold is shortened. */
export function wrap(text: string, width: number, font: Font, maxLines = 12): string[] {
  const lines: string[] = [];
  let rest = [...oneLine(text)];
  while (rest.length > 0) {
    let end = Math.max(1, fitting(rest, width, font));
    if (end === rest.length || lines.length === maxLines - 1) {
      return [...lines, shorten(rest.join(""), width, font)];
    }
    const gap = rest.slice(0, end).findLastIndex((c, i) => /[_/-]/.test(c) || rest[i + 1] === " ");
    if (gap >= end / 3) end = gap + 1;
    lines.push(rest.slice(0, end).join(""));
    rest = rest.slice(rest[end] === " " ? end + 1 : end);
  }
  return lines;
}
