import type { Progress } from "conformal-core";
import { readFlag, readOptions } from "conformal-core/internal";
import type { ColumnRoles, Table } from "conformal-table";
import { looseName, publicTable } from "conformal-table/internal";
import { isName, isNames, optional, readPath } from "./arguments.js";
import { readTable as read } from "./read.js";

/** What a file cannot say for itself. A warning or an error names the option when one is needed. */
export interface ReadTableOptions extends Pick<ColumnRoles, "decimal" | "dateOrder" | "na"> {
  /** Names that the header should hold. They tell it from a title, and choose among sheets. */
  columns?: readonly string[];
  /** The sheet of a workbook, by name or by number from 1. */
  sheet?: string | number;
  /** A code page, such as `"windows-1250"` or `"cp932"`. Unicode and Windows-1252 need none. */
  encoding?: string;
  /** The character between cells. */
  delimiter?: string;
  /** False if the first row is data. The columns are then named `"1"`, `"2"` and so on. */
  header?: boolean;
  /** Reads each column as a row. The header becomes a column, called `id` or by the name given. */
  transpose?: boolean | string;
  /** Called as the reading goes. `total` is 0 where it is not known. */
  onProgress?: (progress: Progress) => void;
}

const known = "columns sheet encoding delimiter decimal dateOrder header na transpose onProgress";
const isMarks = (value: unknown) => Array.isArray(value) && value.every(isMark);
const isMark = (value: unknown) => typeof value === "string" || Number.isFinite(value);

/**
 * Reads CSV or other text, JSON, xlsx, Parquet or ARFF, plain or compressed. The content tells the form.
 *
 * @param file A path or `file:` URL, which may be a folder of Parquet parts, or the bytes of a file.
 * @throws ConformalError if the file cannot be read for sure, or is past a limit.
 */
export async function readTable(
  file: string | URL | Uint8Array | ArrayBuffer,
  options?: ReadTableOptions,
): Promise<Table> {
  const bytes = file instanceof ArrayBuffer ? new Uint8Array(file) : file;
  const source = bytes instanceof Uint8Array ? bytes : readPath(file, "readTable", ", or bytes");
  const given: ReadTableOptions = readOptions(options, "readTable", known.split(" "));
  const take = optional(given);
  const either = <Name extends keyof ReadTableOptions>(name: Name, one: string, other: string) =>
    take(name, `"${one}" or "${other}"`, (v) => v === one || v === other);
  const transpose = take("transpose", "true, false or a name", (v) => isName(v) || v === !!v);
  const table = await read(source, {
    expected: new Set(take("columns", "a list of names", isNames)?.map(looseName)),
    sheet: take("sheet", "a name or a number", isMark)?.toString(),
    encoding: take("encoding", "the name of an encoding", isName),
    delimiter: take("delimiter", "one character", (v) => isName(v) && /^[^"\r\n]$/.test(v)),
    decimal: either("decimal", "point", "comma"),
    dateOrder: either("dateOrder", "day-first", "month-first"),
    header: readFlag(given.header, "header", true),
    na: take("na", "a list of texts and numbers", isMarks)?.map(String),
    transpose: transpose === true ? "id" : transpose || undefined,
    onProgress: take("onProgress", "a function", (v) => typeof v === "function"),
    labels: new Set(),
    notes: [],
  });
  return publicTable(table);
}
