import type { Cell } from "conformal-table/internal";
import {
  type GapMarks,
  isEvenlySpaced,
  isGap,
  isMonotone,
  isNumeric,
  isPeriod,
  isTime,
  numberIn,
} from "conformal-table/internal";
import { filledCount } from "./header.js";

/** The names of the columns, and the rows that they were made from. */
export interface Header {
  names: string[];
  start: number;
  end: number;
}

/** Neighbouring columns under one label of the upper row. */
interface Span {
  label: string;
  positions: number[];
}

const textAt = (row: readonly Cell[], position: number) => String(row[position] ?? "");
const isPoint = (text: string) => isNumeric(text) || isTime(text) || isPeriod(text);
const hasRepeats = (texts: string[]) => new Set(texts).size < texts.length;
const filledTexts = (row: readonly Cell[]) => row.map(String).filter((text) => text !== "");

/** The header on row `found`, joined with a neighbour where one row spans the names of the other. */
export function joinHeaderRows(rows: readonly Cell[][], found: number): Header {
  // pandas writes the name of the index on a third row, which a flag may have led to.
  const starts = [found - 1, found, ...(filledCount(rows[found]) === 1 ? [found - 2] : [])];
  for (const start of starts.filter((start) => start >= 0 && start + 2 < rows.length)) {
    const [upper, lower, third] = rows.slice(start);
    const spans = spansOf(upper, lower);
    const names = joinedNames(upper, lower, spans);
    if (spans.length === 0 || hasRepeats(filledTexts(names))) continue;
    const areYears = spans.every(
      ({ label, positions }) => /^\d{4}$/.test(label) && isPeriod(names[positions[0]]),
    );
    const isJoined =
      start === found - 1
        ? hasRepeats(filledTexts(lower)) || (areYears && spans.length > 1)
        : continuesHeader(lower, spans, rows.slice(start + 2));
    if (!isJoined) continue;
    const first = spans[0].positions[0];
    const namesIndex = third.every((cell, at) => cell === "" || (at < first && !isNumeric(cell)));
    if (namesIndex) for (let at = 0; at < first; at++) names[at] = textAt(third, at) || names[at];
    return { names, start, end: start + (namesIndex ? 3 : 2) };
  }
  const start = [found, found - 2].find((start) => start >= 0 && hasIdleLevel(rows.slice(start)));
  if (start === undefined) return { names: rows[found].map(String), start: found, end: found + 1 };
  return { names: rows[start].with(0, rows[start + 2][0]).map(String), start, end: start + 3 };
}

/** Whether pandas wrote names, a second level that is one word throughout, and the index's name. */
function hasIdleLevel([upper, lower, third, ...data]: readonly Cell[][]): boolean {
  if (data.length === 0 || upper.length < 2 || hasRepeats(filledTexts(upper))) return false;
  const [word, ...others] = new Set(lower.slice(1).map(String));
  const isWord = (text: string) => !isGap(text) && !isPoint(text);
  const namesIndex = filledCount(third) === 1 && isWord(textAt(third, 0));
  return namesIndex && others.length === 0 && isWord(word ?? "") && holdsNumbers(data, 1);
}

/** A label spans the columns that repeat it, or that are empty after it, as a merged cell leaves them. */
function spansOf(upper: readonly Cell[], lower: readonly Cell[]): Span[] {
  const spans: Span[] = [];
  for (let position = 0; position < lower.length; position++) {
    const label = textAt(upper, position);
    if (label !== "" && label !== spans.at(-1)?.label) spans.push({ label, positions: [] });
    if (lower[position] !== "") spans.at(-1)?.positions.push(position);
  }
  return spans.filter(({ positions }) => positions.length > 1);
}

/** "hip" over "1" is "hip_1", as is "1" over "hip", and "2024" over "Q1" is "2024_Q1". */
function joinedNames(upper: readonly Cell[], lower: readonly Cell[], spans: Span[]): string[] {
  const names = Array.from({ length: Math.max(upper.length, lower.length) }, (_, position) => {
    const [above, below] = [textAt(upper, position), textAt(lower, position)];
    const continues = spans.length > 0 && position > spans[0].positions[0] && above && below;
    return continues && above !== below ? joined(above, below) : below || above;
  });
  for (const { label, positions } of spans) {
    for (const position of positions) names[position] = joined(label, textAt(lower, position));
  }
  return names;
}

function joined(above: string, below: string): string {
  if (isTime(`${above} ${below}`)) return `${above} ${below}`;
  return isPoint(above) && !isPoint(below) ? `${below}_${above}` : `${above}_${below}`;
}

/** Whether the row below a header is more of it: words above numbers, or times in order. */
function continuesHeader(lower: readonly Cell[], spans: Span[], data: readonly Cell[][]): boolean {
  const spanned = new Set(spans.flatMap(({ positions }) => positions));
  if (lower.some((cell, position) => !spanned.has(position) && isNumeric(cell))) return false;
  const labelsOf = ({ positions }: Span) => positions.map((position) => textAt(lower, position));
  return spans.every((span) => {
    const labels = labelsOf(span);
    if (!span.positions.every((position) => holdsNumbers(data, position))) return false;
    const times = labels.flatMap((label) => numberIn(label) ?? []);
    if (times.length === 0) return !labels.some(isGap);
    const isShared = spans.some((other) => other !== span && `${labelsOf(other)}` === `${labels}`);
    return isMonotone(times) && (isShared || isEvenlySpaced(times) || times.length > 5);
  });
}

function holdsNumbers(rows: readonly Cell[][], position: number): boolean {
  const cells = rows.map((row) => row[position] ?? "").filter((cell) => !isGap(String(cell)));
  return cells.filter(isNumeric).length > cells.length / 2;
}

/** How many rows below a header describe its columns, as units do: they have words for numbers. */
export function countUnitRows(rows: readonly Cell[][], gaps: GapMarks): number {
  const describes = (cells: readonly Cell[], index: number) => {
    const below = rows.slice(index + 1);
    const words = cells.filter((cell, at) => !gaps.has(String(cell)) && holdsNumbers(below, at));
    const isUnit = (cell: Cell) => /^[([].*[)\]]$/.test(String(cell));
    // One word all along a row is more often a mark of gaps, unless it is as short as "kg".
    const areUnits =
      new Set(words).size > 1 || cells[0] === "" || /^[\p{L}°%/]{1,4}$/u.test(String(words[0]));
    return (
      below.length > 2 &&
      !cells.some(isNumeric) &&
      ((words.length > 1 && areUnits) || words.some(isUnit)) &&
      !words.some((cell) => /^(?:true|false|yes|no)$/i.test(String(cell)))
    );
  };
  const first = rows.slice(0, 3).findIndex((cells, index) => !describes(cells, index));
  return first < 0 ? Math.min(3, rows.length) : first;
}
