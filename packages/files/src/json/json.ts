import type { Cell } from "conformal-table/internal";
import { badData, quote, type ReadOptions, Table } from "conformal-table/internal";
import { printParseErrorCode, visit } from "jsonc-parser";
import { jsonCell, readJsonColumns } from "./json-columns.js";

const advice =
  'Give a list of records, such as [{"x": 1, "y": 2}], one record a line, ' +
  'or columns, such as {"x": [1], "y": [2]}.';

/** Reads a JSON list of records, JSON Lines, or an object that holds a table. A key that a record lacks is a gap. */
export function readJson(name: string, written: string, options: ReadOptions): Table {
  const isList = /^\s*\[/.test(written);
  // Python writes NaN and Infinity, which JSON lacks. In quotes they read as they do in CSV.
  const text = /NaN|Infinity/.test(written)
    ? written.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|(NaN|-?Infinity)/g, (all, bare) =>
        bare ? `"${bare}"` : all,
      )
    : written;
  const table = new Table(name, options, isList ? "record" : "line");
  const positions = new Map<string, number>();
  const recordDepth = isList ? 2 : 1;

  /** `line` is the file's line on which `json` starts. */
  function read(json: string, line: number): void {
    let cells: (Cell | undefined)[] = [];
    let depth = 0;
    let position = 0;
    let nestedStart = 0;
    const notRecords = () => badData(`${name} does not hold records. ${advice}`);
    const open = (isObject: boolean) => (offset: number) => {
      depth++;
      if (depth === recordDepth && !isObject) throw notRecords();
      if (depth === recordDepth) cells = [];
      if (depth === recordDepth + 1) nestedStart = offset;
      if (depth > 100) throw notRecords();
    };
    const close = (offset: number) => {
      if (depth === recordDepth + 1) cells[position] = json.slice(nestedStart, offset + 1);
      if (depth === recordDepth) table.addRow(cells, isList ? table.rowCount + 1 : line);
      depth--;
    };
    visit(
      json,
      {
        onObjectBegin: open(true),
        onArrayBegin: open(false),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty(property, _offset, _length, at) {
          if (depth !== recordDepth) return;
          const key = property.trim();
          if (!positions.has(key)) {
            table.addColumn(key);
            positions.set(key, positions.size);
          }
          position = positions.get(key) ?? 0;
          if (cells[position] !== undefined) {
            throw badData(`Line ${line + at} of ${name} repeats the key ${quote(key)}. Keep one.`);
          }
        },
        onLiteralValue(value: Cell | boolean | null, offset, length) {
          if (depth < recordDepth) throw notRecords();
          if (depth > recordDepth) return;
          const written = () => json.slice(offset, offset + length);
          cells[position] = jsonCell(value, written, table.columns[position].holdsLabels);
        },
        onError(code, _offset, _length, at, character) {
          const cause = printParseErrorCode(code)
            .replace(/\B[A-Z]/g, " $&")
            .toLowerCase();
          throw badData(
            `${name} is not valid JSON at line ${line + at}, character ${character + 1} (${cause}). ${advice}`,
          );
        },
      },
      { allowTrailingComma: true, allowEmptyContent: true },
    );
  }

  const isOneValue = isList || !/^\s*\{.*\}[ \t]*$/m.test(text.trimStart().split("\n", 1)[0]);
  if (isOneValue) read(text, 1);
  else for (const [index, line] of text.split("\n").entries()) read(line, index + 1);
  const isWrapper = !isList && table.rowCount === 1;
  if (!isWrapper || !table.columns.some((column) => /^[[{]/.test(column.label(0)))) return table;
  const fields = new Map(table.columns.map((column) => [column.name, column.label(0)]));
  const lists = [...fields.values()].filter((json) => /^\[\s*\{/.test(json));
  const found =
    lists.length === 1
      ? readJson(name, lists[0], options)
      : readJsonColumns(new Table(name, options, "record"), fields);
  if (!found) throw badData(`${name} holds one object, which is not a table. ${advice}`);
  return found;
}
