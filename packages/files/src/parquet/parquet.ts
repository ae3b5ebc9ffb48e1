import { badData, type Cell, type Column, quote, type Table } from "conformal-table/internal";
import {
  type AsyncBuffer,
  type Compressors,
  parquetMetadataAsync,
  parquetSchema,
  type RowGroup,
  type SchemaTree,
} from "hyparquet";
import { compressors as unguarded } from "hyparquet-compressors";
import { type Source, withRandomAccess } from "../bytes/source.js";
import { unreadable } from "../failure.js";
import { fileLimits, overLimit } from "../limits.js";
import { statisticOf } from "../sheet/statistic-names.js";
import { longestBlock } from "../sheet/summary-rows.js";
import { readAnnotations } from "./annotations.js";
import { type CellType, cellType } from "./cells.js";
import { type Page, pagesOf } from "./parquet-pages.js";

const tickNames: Record<number, string> = {
  1: "nanoseconds",
  1e3: "microseconds",
  1e6: "milliseconds",
  1e9: "seconds",
};

/** One file of a table. */
export interface Part {
  open(): Promise<Source>;
  /** The cells that its path gives to all its rows. */
  keys: ReadonlyMap<string, string>;
}

interface Field {
  tree: SchemaTree;
  column: Column;
  type: CellType;
}

/** Reads the flat columns of Parquet files, one at a time, so that little is held besides the table. */
export async function readParquet(table: Table, parts: Part[]): Promise<Table> {
  const reader = new PartReader(table);
  for (const [index, { open, keys }] of parts.entries()) {
    const source = await open();
    const report = (share: number) =>
      table.options.onProgress?.({ done: index + share, total: parts.length });
    await withRandomAccess(source, fileLimits.parquetBytes, (file) =>
      reader.read(source.name, file, keys, report).catch((error) => {
        throw unreadable(error, source.name, "Parquet", "file");
      }),
    );
  }
  return table;
}

class PartReader {
  /** The first part, and the columns by the names that it gives them. */
  private first: { name: string; columns: Map<string, Column> } | undefined;
  /** The unpacked size, as the files state it and again as their pages do. */
  private readonly sizes = { stated: 0, paged: 0 };
  private readonly compressors: Compressors = Object.fromEntries(
    Object.entries(unguarded).map(([codec, unpack]) => [
      codec,
      (input: Uint8Array, size: number) => {
        this.count("paged", size);
        // A column of nulls has a dictionary of no bytes, at which the decoder of LZ4 fails.
        return size === 0 ? new Uint8Array(0) : unpack(input, size);
      },
    ]),
  );

  constructor(private readonly table: Table) {}

  async read(name: string, file: AsyncBuffer, keys: Part["keys"], report: (share: number) => void) {
    const { table } = this;
    const metadata = await parquetMetadataAsync(file);
    const schema = parquetSchema(metadata);
    const groups = metadata.row_groups.filter(({ num_rows }) => num_rows > 0);
    const rows = groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
    if (rows === 0 && this.first) return;
    const { annotations, range } = readAnnotations(metadata, rows);
    const trees = schema.children.filter((tree) => this.isFlat(tree));
    const stored = trees.map(({ element }) => element.name);
    const implied = new Map<string, (row: number) => Cell>();
    if (range) implied.set(range.name, (row) => range.start + row * range.step);
    for (const [key, cell] of keys) implied.set(key, () => cell);
    for (const own of stored) implied.delete(own);
    const columnOf = this.columnsFor(name, [...stored, ...implied.keys()]);
    const total = table.rowCount + rows;
    table.checkSize(total);
    for (const { meta_data } of groups.flatMap(({ columns }) => columns)) {
      this.count("stated", Number(meta_data?.total_uncompressed_size));
    }
    const fields = trees.map((tree): Field => {
      const { element } = tree;
      const [column, said] = [columnOf(element.name), annotations.get(element.name)];
      const isEnum = (element.logical_type?.type ?? element.converted_type) === "ENUM";
      if ((isEnum || said?.isCategorical) && column.length === 0) column.declareCategorical();
      return { tree, column, type: cellType(element, column, said) };
    });

    const pages = async ({ tree, type }: Field, { columns, num_rows }: RowGroup, last?: number) => {
      const chunk = columns.find(
        ({ meta_data }) => meta_data?.path_in_schema[0] === tree.element.name,
      )?.meta_data;
      if (!chunk) throw new Error("a column is missing");
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const bytes = await file.slice(start, start + Number(chunk.total_compressed_size));
      const path = [schema, tree];
      return pagesOf(bytes, chunk, path, Number(num_rows), this.compressors, type.toCells, last);
    };
    const unused = new Set(fields.filter(({ column }) => table.isUnused(column)));
    // A text that is not used may yet label a last row as a total, which every column helps to check.
    for (const field of unused) {
      if (field.type.kind !== "text" || rows === 0) continue;
      const ending = [...(await pages(field, groups[groups.length - 1], longestBlock))];
      const cells = ending.flatMap(({ values }) => Array.from(values).slice(-longestBlock));
      if (cells.some((cell) => statisticOf(String(cell)))) unused.clear();
    }

    for (const [index, field] of fields.entries()) {
      const { column } = field;
      if (unused.has(field)) {
        column.addGaps(rows);
        continue;
      }
      if (column.tick) this.note(column.name, `holds durations, in ${tickNames[column.tick]}`);
      for (const group of groups)
        for (const page of await pages(field, group)) addPage(field, page);
      if (column.length !== total) throw new Error("its columns differ in length");
      table.checkSize(total);
      report((index + 1) / fields.length);
    }
    for (const [key, cellAt] of implied) {
      const column = columnOf(key);
      for (let row = 0; row < rows; row++) column.add(cellAt(row));
    }
    while (table.rowCount < total) table.endRow(table.rowCount + 1);
  }

  private isFlat({ element, children }: SchemaTree): boolean {
    const isNested = element.repetition_type === "REPEATED" || element.converted_type === "BSON";
    if (children.length === 0 && !isNested) return true;
    this.note(element.name, "holds lists or records, and is not read");
    return false;
  }

  /** Finds the table's columns for those of a part, which may come in any order. */
  private columnsFor(part: string, names: string[]): (name: string) => Column {
    const add = (name: string) => [name, this.table.addColumn(name.trim())] as const;
    this.first ??= { name: part, columns: new Map(names.map(add)) };
    const { name: first, columns } = this.first;
    const own = new Set(names);
    const odd = [...names, ...columns.keys()].find((name) => own.has(name) !== columns.has(name));
    if (odd !== undefined) {
      const [has, lacks] = own.has(odd) ? [part, first] : [first, part];
      throw badData(
        `${has} has a column ${quote(odd)}, and ${lacks} has none. Name one file, or keep only the parts of one table in the folder.`,
      );
    }
    return (name) => columns.get(name) as Column;
  }

  private note(column: string, fact: string): void {
    const text = `${this.table.about(column)} ${fact}.`;
    if (!this.table.options.notes.includes(text)) this.table.note(text);
  }

  private count(size: keyof PartReader["sizes"], bytes: number): void {
    this.sizes[size] += bytes;
    if (this.sizes[size] <= fileLimits.parquetBytes) return;
    throw overLimit(`${this.table.name} unpacks to`, fileLimits.parquetBytes);
  }
}

function addPage({ column, type }: Field, { values, presence }: Page): void {
  const add = (cell: Cell) => {
    if (type.kind === "time" && cell !== "") column.addWord(String(cell));
    else if (typeof cell === "string" || Number.isFinite(cell)) column.add(cell);
    else column.add(Number.isNaN(cell) ? "" : String(cell));
  };
  if (values instanceof Float64Array && !presence) {
    const { length } = values;
    const noMarks = new Uint8Array(length);
    for (let row = 0; row < length; row++) {
      row = column.addPlain(values, noMarks, row, length, 1);
      if (row < length) add(values[row]);
    }
    return;
  }
  for (let row = 0, next = 0; row < (presence ?? values).length; row++) {
    add(presence?.[row] === 0 ? "" : (values[next++] ?? ""));
  }
}
