// Parquet has no type for a duration, a period or a category, and no index. Arrow and pandas store
// plain numbers and texts, and say what they are in the file's key-value metadata.
import type { FileMetaData } from "hyparquet";

export interface Annotation {
  isCategorical?: boolean;
  /** Of a duration: how many nanoseconds its unit has. */
  nanoseconds?: number;
  /** Of a period of pandas, such as "M" or "Q-DEC". */
  frequency?: string;
}

/** An index of pandas that counts, and so is not stored. */
export interface RangeIndex {
  name: string;
  start: number;
  step: number;
}

interface Pandas {
  columns?: { name: unknown; field_name?: string; pandas_type?: string; numpy_type?: string }[];
  index_columns?: (string | (RangeIndex & { stop: number }))[];
}

/** What is said of each column, by its name, and the named range index if it fits the `rows`. */
export function readAnnotations({ key_value_metadata: pairs }: FileMetaData, rows: number) {
  const said = (name: string) => pairs?.find(({ key }) => key === name)?.value;
  const arrow = said("ARROW:schema");
  const annotations = new Map(arrow ? arrowFields(Buffer.from(arrow, "base64")) : []);
  // Python writes NaN, as in a frame's own attributes, and JSON has none.
  const json = said("pandas")?.replace(/(?<=[:,[] ?)(?:NaN|-?Infinity)(?=[,\]}])/g, "null");
  const { columns = [], index_columns: indexes = [] }: Pandas = JSON.parse(json || "{}");
  for (const { name, field_name: field = String(name), pandas_type, numpy_type = "" } of columns) {
    const known = annotations.get(field);
    annotations.set(field, {
      ...known,
      isCategorical: known?.isCategorical || pandas_type === "categorical",
      frequency: /^period\[(.+)\]$/.exec(numpy_type)?.[1],
    });
  }
  // A writer that splits or filters a frame leaves the range of the whole.
  const range = indexes
    .filter((index) => typeof index !== "string")
    .find(({ name, start, stop, step }) => name && Math.ceil((stop - start) / step) === rows);
  return { annotations, range: range && { ...range, name: String(range.name) } };
}

/** The place of Duration in the union `Type` of Arrow's Schema.fbs. */
const durationType = 18;

/**
 * Reads Arrow's schema, which is a message in FlatBuffers. A table there starts with the distance
 * back to a list of where its slots lie, and a slot that has its default is left out.
 */
function arrowFields(bytes: Buffer): [string, Annotation][] {
  const follow = (at: number) => at + bytes.readUInt32LE(at);
  function slot(table: number, index: number): number {
    const list = table - bytes.readInt32LE(table);
    const entry = 4 + 2 * index;
    const offset = entry < bytes.readUInt16LE(list) ? bytes.readUInt16LE(list + entry) : 0;
    return offset && table + offset;
  }
  // Before Arrow 0.15, the length of the message had no marker before it.
  const message = follow(bytes.readInt32LE(0) === -1 ? 8 : 4);
  const fields = follow(slot(follow(slot(message, 2)), 1));
  const found: [string, Annotation][] = [];
  for (let index = 1; index <= bytes.readUInt32LE(fields); index++) {
    const field = follow(fields + 4 * index);
    const [name, , type, details, dictionary] = [0, 1, 2, 3, 4].map((at) => slot(field, at));
    const annotation: Annotation = { isCategorical: dictionary > 0 };
    if (type && bytes[type] === durationType) {
      const unit = slot(follow(details), 0);
      annotation.nanoseconds = [1e9, 1e6, 1e3, 1][unit ? bytes.readInt16LE(unit) : 1];
    }
    if (!name) continue;
    const start = follow(name) + 4;
    found.push([bytes.toString("utf8", start, start + bytes.readUInt32LE(start - 4)), annotation]);
  }
  return found;
}
