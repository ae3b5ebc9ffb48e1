import { badData, type Cell, quote, type Table } from "conformal-table/internal";
import { visit } from "jsonc-parser";
import { matchCount } from "../sheet/header.js";

/** A JSON value as a cell. `written` is its text, since a long label has more digits than a number. */
export function jsonCell(
  value: Cell | boolean | null,
  written: () => string,
  isLabel: boolean,
): Cell {
  if (typeof value !== "number") return String(value ?? "").trim();
  const isLong = Math.abs(value) >= 2 ** 53 && (isLabel || /^-?\d+$/.test(written()));
  return isLong || !Number.isFinite(value) ? written() : value;
}

/** The members of a valid JSON object or list, in the order written. A nested one stays JSON. */
function membersOf(name: string, json: string): Map<string, Cell> {
  const members = new Map<string, Cell>();
  let [depth, nestedStart] = [0, 0];
  let key: string | undefined;
  const add = (cell: Cell) => {
    if (key !== undefined && members.has(key)) {
      throw badData(`${name} repeats the key ${quote(key)}. Keep one.`);
    }
    members.set(key ?? `${members.size}`, cell);
  };
  const open = (offset: number) => {
    if (++depth === 2) nestedStart = offset;
  };
  const close = (offset: number) => {
    if (depth-- === 2) add(json.slice(nestedStart, offset + 1));
  };
  visit(
    json,
    {
      ...{ onObjectBegin: open, onArrayBegin: open, onObjectEnd: close, onArrayEnd: close },
      onObjectProperty(property) {
        if (depth === 1) key = property.trim();
      },
      onLiteralValue(value, offset, length) {
        if (depth === 1) add(jsonCell(value, () => json.slice(offset, offset + length), true));
      },
    },
    { allowTrailingComma: true },
  );
  return members;
}

const isNumbering = (keys: string[]) => keys.every((key, index) => key === `${index}`);

/**
 * Reads one object whose fields are columns, as pandas writes by default, or its "index" or "split"
 * form, into an empty table. `fields` holds the JSON of each field. Undefined if it is none of these.
 */
export function readJsonColumns(table: Table, fields: Map<string, string>): Table | undefined {
  const { name, options } = table;
  const valuesOf = (json = "[]") => [...membersOf(name, json).values()];
  const addRow = (cells: (Cell | undefined)[]) => table.addRow(cells, table.rowCount + 1);
  if (fields.has("columns") && /^\[\s*\[/.test(fields.get("data") ?? "")) {
    const index = valuesOf(fields.get("index"));
    for (const column of ["", ...valuesOf(fields.get("columns"))]) table.addColumn(String(column));
    for (const [row, json] of valuesOf(fields.get("data")).entries()) {
      const cells = [index[row], ...valuesOf(String(json))];
      if (cells.length !== table.columns.length) return undefined;
      addRow(cells);
    }
    return table;
  }

  const texts = [...fields.values()];
  if (!texts.every((json) => json[0] === texts[0][0] && /^[[{]/.test(json))) return undefined;
  const members = texts.map((json) => membersOf(name, json));
  if (texts[0][0] === "[" && members.some(({ size }) => size !== members[0].size)) return undefined;
  const outer = [...fields.keys()];
  const inner = [...new Set(members.flatMap((cells) => [...cells.keys()]))];
  // A program that sorts keys as text puts row 10 before row 2.
  const numbered = inner.map((_, row) => `${row}`);
  if (numbered.toSorted().every((key, at) => key === inner[at])) inner.sort((a, b) => +a - +b);
  const lead = isNumbering(inner)
    ? 1
    : matchCount(outer, options.expected) - matchCount(inner, options.expected);
  const areColumns = lead === 0 ? !isNumbering(outer) : lead > 0;
  for (const column of ["", ...(areColumns ? outer : inner)]) table.addColumn(column);
  if (areColumns) for (const key of inner) addRow([key, ...members.map((cells) => cells.get(key))]);
  else {
    for (const [row, cells] of members.entries()) {
      addRow([outer[row], ...inner.map((key) => cells.get(key))]);
    }
  }
  return table;
}
