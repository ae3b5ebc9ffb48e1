import { ConformalError } from "conformal-core";
import type { Cell, Column } from "conformal-table/internal";
import {
  badData,
  clockText,
  dateText,
  quote,
  type ReadOptions,
  Table,
  tooLarge,
} from "conformal-table/internal";
import {
  type AsyncBuffer,
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import { compressors as unguarded } from "hyparquet-compressors";
import { type Source, withRandomAccess } from "../bytes/source.js";
import { reasonOf } from "../failure.js";
import { fileLimits, inMegabytes } from "../limits.js";
import { type Page, pagesOf } from "./parquet-pages.js";

const advice = "Keep fewer rows or columns.";

/** Reads the flat columns of a Parquet file, one at a time, so that little is held besides the table. */
export function readParquet(source: Source, options: ReadOptions): Promise<Table> {
  return withRandomAccess(source, fileLimits.parquetBytes, advice, async (file) => {
    try {
      return await readColumns(new Table(source.name, options, "row"), file);
    } catch (error) {
      if (error instanceof ConformalError) throw error;
      throw badData(
        `${source.name} is not a readable Parquet file (${reasonOf(error)}). Save it again as Parquet or CSV.`,
      );
    }
  });
}

async function readColumns(table: Table, file: AsyncBuffer): Promise<Table> {
  const metadata = await parquetMetadataAsync(file);
  const schema = parquetSchema(metadata);
  const fields = schema.children.filter(({ element, children }) => {
    if (children.length === 0 && element.repetition_type !== "REPEATED") return true;
    table.note(
      `Column ${quote(element.name)} of ${table.name} holds lists or records, and is not read.`,
    );
    return false;
  });
  const columns = fields.map(({ element }) => table.addColumn(element.name.trim()));
  const rowCount = metadata.row_groups.reduce((sum, { num_rows }) => sum + Number(num_rows), 0);
  table.checkSize(rowCount);
  const compressors = boundedCompressors(table.name, metadata);

  const { onProgress } = table.options;
  for (const [index, field] of fields.entries()) {
    for (const { columns: chunks, num_rows } of metadata.row_groups) {
      const chunk = chunks.find(
        ({ meta_data }) => meta_data?.path_in_schema[0] === field.element.name,
      )?.meta_data;
      if (!chunk) throw new Error("a column is missing");
      const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
      const bytes = await file.slice(start, start + Number(chunk.total_compressed_size));
      for (const page of pagesOf(bytes, chunk, [schema, field], Number(num_rows), compressors)) {
        addPage(columns[index], page, field.element);
      }
    }
    if (columns[index].length !== rowCount) throw new Error("its columns differ in length");
    table.checkSize(rowCount);
    onProgress?.({ done: index + 1, total: fields.length });
  }
  for (let row = 1; row <= rowCount; row++) table.endRow(row);
  return table;
}

/** Checks the sizes that the file states, and again those that its pages do. */
function boundedCompressors(name: string, { row_groups }: FileMetaData): Compressors {
  const check = (size: number) => {
    if (size <= fileLimits.parquetBytes) return;
    throw tooLarge(
      `${name} unpacks to over the limit of ${inMegabytes(fileLimits.parquetBytes)}. ${advice}`,
    );
  };
  const chunks = row_groups.flatMap(({ columns }) => columns);
  check(chunks.reduce((sum, { meta_data }) => sum + Number(meta_data?.total_uncompressed_size), 0));
  let unpacked = 0;
  return Object.fromEntries(
    Object.entries(unguarded).map(([codec, unpack]) => [
      codec,
      (input: Uint8Array, size: number) => {
        unpacked += size;
        check(unpacked);
        return unpack(input, size);
      },
    ]),
  );
}

function addPage(column: Column, { values, presence }: Page, field: SchemaElement): void {
  const ticks = ticksPerMillisecond(field);
  if (values instanceof Float64Array && !presence) {
    const { length } = values;
    const noMarks = new Uint8Array(length);
    for (let row = 0; row < length; row++) {
      row = column.addPlain(values, noMarks, row, length, 1);
      if (row < length) column.add(cellOf(values[row], false));
    }
    return;
  }
  for (let row = 0, next = 0; row < (presence ?? values).length; row++) {
    const value = presence?.[row] === 0 ? null : values[next++];
    column.add(
      ticks && value !== null
        ? clockText(Number(value) / ticks)
        : cellOf(value, column.holdsLabels),
    );
  }
}

/** For a time of day, which the library gives as a bare count. */
function ticksPerMillisecond({ logical_type, converted_type }: SchemaElement): number | undefined {
  const unit =
    logical_type?.type === "TIME" ? logical_type.unit : converted_type?.split("TIME_")[1];
  return { MILLIS: 1, MICROS: 1e3, NANOS: 1e6 }[unit ?? ""];
}

function cellOf(value: unknown, isLabel: boolean): Cell {
  if (value === null || value === undefined || Number.isNaN(value)) return "";
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "bigint" && !isLabel) return Number(value);
  if (value instanceof Date) return dateText(value.getTime());
  return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
}
