import { cached, describe, isList } from "conformal-core/internal";
import { badData } from "../refusal.js";
import { showTime } from "../times/time-text.js";
import { count, quote } from "../wording.js";
import { borrowColumns } from "./borrowed.js";
import type { Cell, Column } from "./column.js";
import { looseName } from "./names.js";
import { tableBehind } from "./public-table.js";
import { type Hints, Table } from "./table.js";

/** Arrow's ids for its types Date and Timestamp, whose values it gives as milliseconds. */
const arrowDates = [8, 10];

interface Described {
  /** d3-dsv keeps the order of the header here, which an object's own keys may not. */
  columns?: unknown;
  schema?: { fields?: { name: string; type?: { typeId?: number } }[] };
}

/** Records, an object of columns or a table, as a table. `name` is what messages call the data. */
export function tableOf(data: unknown, name: string, hints: Hints): Table {
  const options = { ...hints, notes: [] };
  const read = tableBehind(data);
  if (read) return read.view(options);
  const table = new Table(name, options, "record");
  const wanted = "It must be a list of records, an object of columns, or a table.";
  if (data instanceof Promise) throw badData(`${name} is a Promise. Await it first.`);
  if (typeof data === "string") {
    throw badData(`${name} is text. ${wanted} \`readTable\` of conformal-files reads a file.`);
  }
  if (typeof data !== "object" || data === null) {
    throw badData(`${name} is ${describe(data)}. ${wanted}`);
  }
  if (Symbol.iterator in data) addRecords(table, data as Iterable<unknown> & Described);
  else addColumns(table, data);
  for (const column of table.columns) {
    // A column that was not read gets gaps.
    column.addGaps(table.rowCount - column.length);
    column.finish();
  }
  return table;
}

/** Gives a field's column, with room for `rows` rows, or nothing where it is not to be used or is `whole` already. */
function columnFor(table: Table, key: string, rows: number, whole?: Column): Column | undefined {
  const { skipsOthers, expected } = table.options;
  const column = table.addColumn(key.trim());
  table.checkSize(rows);
  if (skipsOthers && !expected.has(looseName(key))) return undefined;
  if (whole?.name === column.name && !column.holdsLabels && column.gaps.given.size === 0) {
    table.replace(column, whole);
    return undefined;
  }
  column.reserve(rows - column.length);
  return column;
}

/** False for a value that is no cell, unless its column was asked for. */
function add(table: Table, column: Column, value: unknown): boolean {
  const cell = cellOf(value);
  if (cell !== undefined) column.add(cell);
  else if (table.options.expected.has(looseName(column.name))) {
    throw badData(
      `${table.about(column.name)} has ${describe(value)} on record ${column.length + 1}. `,
      "A value must be a number, a boolean, text, a Date or null.",
    );
  } else {
    table.note(`${table.about(column.name)} holds lists or records, and is not read.`);
    column.truncate(0);
  }
  return cell !== undefined;
}

function cellOf(value: unknown): Cell | undefined {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (value instanceof Date) return Number.isNaN(+value) ? `${value}` : showTime(+value, "date");
  const isPlain = ["string", "number", "boolean", "bigint"].includes(typeof value);
  return isPlain ? `${value}`.trim() : undefined;
}

function addColumns(table: Table, data: object): void {
  const lists = Object.entries(data).map(([key, value]: [string, unknown]) => {
    if (isList(value) && !isList(value[0])) return { key, value };
    throw isList(value)
      ? numericRows(table)
      : badData(
          `${table.name} has ${describe(value)} as its ${quote(key)}, where an object of columns has a list. `,
          "Write even a single record inside a list: [{ … }].",
        );
  });
  const [first] = lists;
  const length = first?.value.length ?? 0;
  for (const { key, value } of lists) {
    if (value.length !== length) {
      throw badData(
        `${table.about(key)} has ${count(value.length, "value")}, but ${quote(first.key)} has ${length}.`,
      );
    }
    const column = columnFor(table, key, length);
    for (let row = 0; column && row < length && add(table, column, value[row]); ) row++;
  }
  for (let row = 1; row <= length; row++) table.endRow(row);
}

function numericRows({ name }: Table) {
  return badData(
    `${name} holds rows of numbers, which have no names. Give records, such as [{ size: 3, price: 7 }], `,
    "or pass the rows to a method such as auto({ x, y }).",
  );
}

interface Field {
  key: string;
  /** Absent where the field is not read. */
  column: Column | undefined;
  isDate: boolean;
}

function addRecords(table: Table, records: Iterable<unknown> & Described): void {
  const dated = records.schema?.fields?.filter(({ type }) =>
    arrowDates.includes(type?.typeId ?? 0),
  );
  const borrowed = borrowColumns(records);
  const fields: Field[] = [];
  const byKey = new Map<string, Field>();
  const addField = (key: string): Field => {
    const isDate = dated?.some(({ name }) => name === key) ?? false;
    const rows = Array.isArray(records) ? records.length : table.rowCount;
    const column = columnFor(table, key, rows, borrowed.get(key));
    for (let row = 0; column && row < table.rowCount; row++) lack(table, column, row);
    return fields[fields.push({ key, column, isDate }) - 1];
  };
  const fieldOf = (key: string) => cached(byKey, key, () => addField(key));
  if (Array.isArray(records.columns)) for (const key of records.columns) fieldOf(`${key}`);
  const unread = [...borrowed.keys()].filter((key) => fieldOf(key).column);
  if (borrowed.size > 0 && unread.length === 0 && Array.isArray(records)) {
    for (let row = 1; row <= records.length; row++) table.endRow(row);
    return;
  }

  let getters: string[] | undefined;
  for (const record of records) {
    const number = table.rowCount + 1;
    if (typeof record === "number" || isList(record)) throw numericRows(table);
    if (typeof record !== "object" || record === null) {
      throw badData(
        `Record ${number} of ${table.name} is ${describe(record)}. It must be an object.`,
      );
    }
    getters ??= gettersOf(record, table.options.expected);
    addRecord(table, getters.length > 0 ? withFields(record, getters) : record, fields, fieldOf);
    table.endRow(number);
  }
}

/** The wanted fields that a record has through its class, as the rows of an ORM do. */
function gettersOf(record: object, expected: ReadonlySet<string>): string[] {
  const parent = Object.getPrototypeOf(record);
  if (parent === null || parent === Object.prototype) return [];
  const own = Object.entries(Object.getOwnPropertyDescriptors(parent));
  const wanted = own.filter(([key, { get }]) => get && expected.has(looseName(key)));
  return [...wanted.map(([key]) => key), ...gettersOf(parent, expected)];
}

const withFields = (record: object, keys: string[]) => ({
  ...record,
  ...Object.fromEntries(keys.map((key) => [key, Reflect.get(record, key)])),
});

function addRecord(table: Table, record: object, fields: Field[], fieldOf: (key: string) => Field) {
  let next = 0;
  for (const key in record) {
    // Records mostly list the same keys in the same order.
    const field = next < fields.length && fields[next].key === key ? fields[next] : fieldOf(key);
    next++;
    if (!field.column) continue;
    const value: unknown = record[key as keyof object];
    const isTime = field.isDate && Number.isFinite(value);
    if (!add(table, field.column, isTime ? new Date(Number(value)) : value))
      field.column = undefined;
  }
  for (const { column } of next < fields.length ? fields : []) {
    if (column?.length !== table.rowCount) continue;
    lack(table, column, column.length);
    column.add("");
  }
}

function lack({ lacking }: Table, { name }: Column, row: number): void {
  lacking.set(name, (lacking.get(name) ?? new Set()).add(row));
}
