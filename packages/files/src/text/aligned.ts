import { commonest, isNumeric } from "conformal-table/internal";

/** Some text on a line, and where it stands. */
interface Piece {
  text: string;
  start: number;
  end: number;
}

const wordPattern = /"((?:[^"\\]|\\.|"")*)"(?![^ \t])|[^ \t]+/g;
const phrasePattern = /\S+(?: \S+)*/g;
const labelPattern = /\S+(?:(?<=\p{L}) (?!NaN?\b|NA\b)\p{L}\S*)*/gu;
const ruleLine = /^(?=.*[-=]{3})[-=+| \t]+$/;
const commentLine = /^\s*(?:#(?!N\/A)|%)/;

function piecesOf(line: string, pattern: RegExp): Piece[] {
  return Array.from(line.matchAll(pattern), ({ 0: whole, 1: quoted, index }) => ({
    text: quoted?.replace(/["\\]"/g, '"').trim() ?? whole,
    start: index,
    end: index + whole.length,
  }));
}

const hasNumber = (row: Piece[]) => row.some(({ text }) => isNumeric(text));

const widthOf = (rows: Piece[][]) => commonest(rows.map(({ length }) => length));

/** A cell is a word, unless lines differ in length and labels of several words explain it. */
function patternFor(lines: string[]): RegExp {
  const data = lines.filter((line) => hasNumber(piecesOf(line, wordPattern)));
  const countOdd = (pattern: RegExp) => {
    const width = widthOf(lines.map((line) => piecesOf(line, pattern)));
    return data.filter((line) => width < 2 || piecesOf(line, pattern).length !== width).length;
  };
  const hasLongLabels = data.some((line) => /\p{L} \p{L}/u.test(line) && !line.includes('"'));
  if (!hasLongLabels || countOdd(wordPattern) === 0) return wordPattern;
  const patterns = [labelPattern, phrasePattern, wordPattern];
  const counts = patterns.map(countOdd);
  return patterns[counts.indexOf(Math.min(...counts))];
}

/** Splits lines at runs of spaces and tabs, as instruments and `print` write them. */
export class AlignedText {
  private readonly width: number;
  private readonly pattern: RegExp;
  /** Where each column stands, if they line up. Only then can a cell be empty, or hold a space. */
  private readonly columns: { start: number; end: number }[] = [];

  /** `sample` is the first lines of the text. */
  constructor(sample: readonly string[]) {
    const lines = sample.filter((line) => !commentLine.test(line) && !ruleLine.test(line));
    this.pattern = patternFor(lines);
    const rows = lines.map((line) => piecesOf(line, this.pattern));
    this.width = widthOf(rows);
    const full = rows.filter((row) => row.length === this.width && hasNumber(row));
    const columns = Array.from({ length: this.width }, (_, index) => ({
      start: Math.min(...full.map((row) => row[index].start)),
      end: Math.max(...full.map((row) => row[index].end)),
    }));
    const areApart = columns.slice(1).every(({ start }, index) => start > columns[index].end);
    const isPadded = full.some((row) =>
      row.some(({ start }, at) => start > (row[at - 1]?.end ?? 0) + 1),
    );
    if (areApart && isPadded && !lines.some((line) => line.includes("\t"))) this.columns = columns;
  }

  split(line: string): string[] {
    if (ruleLine.test(line)) return [];
    const isComment = commentLine.test(line);
    const words = piecesOf(isComment ? line.replace(/[#%]+/, "") : line, this.pattern);
    const texts = words.map(({ text }) => text);
    const isWordy = !texts.some(isNumeric);
    if (isComment) {
      const mayBeHeader = texts.length === this.width && (isWordy || texts.every(isNumeric));
      return mayBeHeader ? texts.with(0, `# ${texts[0]}`) : [`# ${texts.join(" ")}`];
    }
    if (texts.length === this.width || texts.length === 0) return texts;
    const names = isWordy ? piecesOf(line, wordPattern).map(({ text }) => text) : [];
    if (names.length === this.width) return names;
    const placed = this.place(texts.length > this.width ? piecesOf(line, phrasePattern) : words);
    // Other lines of words are titles and notes, or a header with no name for the index.
    return placed ?? (isWordy && texts.length !== this.width - 1 ? [line.trim()] : texts);
  }

  /** Each piece in the one column that it stands in, if each has its own. */
  private place(pieces: Piece[]): string[] | undefined {
    const cells = this.columns.map(() => "");
    let position = 0;
    for (const { text, start, end } of pieces) {
      while (this.columns[position]?.end <= start) position++;
      const [column, next] = [this.columns[position], this.columns[position + 1]];
      if (!column || end <= column.start || end > next?.start || cells[position]) return undefined;
      cells[position] = text;
    }
    return cells;
  }
}
