// hyparquet's own readers build a JavaScript array of each nullable column, as for nested lists, which
// takes longer than all the rest. Flat columns need only its page decoders. These have no stable
// interface, so its version is pinned.
import type { ColumnMetaData, Compressors, DecodedArray, SchemaTree } from "hyparquet";
import { parquetHeader, readPage } from "hyparquet/src/column.js";
import { convert, convertWithDictionary, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { decompressPage, readDataPage, readDataPageV2 } from "hyparquet/src/datapage.js";
import { readVarInt } from "hyparquet/src/thrift.js";

type PageHeader = ReturnType<typeof parquetHeader>;
type Decoder = Parameters<typeof readDataPage>[2];

export interface Page {
  /** Those that are not null. */
  values: DecodedArray;
  /** For each row, 1 if it has a value. Undefined if all have. */
  presence?: ArrayLike<number>;
}

/** The pages of one column in one row group, which has `rows` rows. */
export function* pagesOf(
  chunk: ArrayBuffer,
  metadata: ColumnMetaData,
  schemaPath: SchemaTree[],
  rows: number,
  compressors: Compressors,
): Generator<Page> {
  const { element } = schemaPath[1];
  const pathInSchema = metadata.path_in_schema;
  const decoder = {
    ...metadata,
    pathInSchema,
    element,
    schemaPath,
    compressors,
    parsers: DEFAULT_PARSERS,
  };
  const reader = { view: new DataView(chunk), offset: 0 };
  let dictionary: DecodedArray | undefined;
  for (let left = rows; left > 0; ) {
    const header = parquetHeader(reader);
    const { data_page_header: first, data_page_header_v2: second } = header;
    const { num_values: count = 0, encoding = "PLAIN" } = first ?? second ?? {};
    const entries = header.dictionary_page_header?.num_values ?? 0;
    if (count > left || count < 0 || entries > header.uncompressed_page_size * 8) {
      throw new Error("a page has a wrong count");
    }
    if (!first && !second) {
      dictionary = convert(
        readPage(reader, header, decoder, undefined, undefined, 0).data ?? [],
        decoder,
      );
      continue;
    }
    const bytes = new Uint8Array(chunk, reader.offset, header.compressed_page_size);
    reader.offset += bytes.length;
    const { dataPage, definitionLevels } = decodePage(bytes, header, decoder);
    const values = convertWithDictionary(dataPage, dictionary, encoding, decoder);
    yield { values, presence: values.length === count ? undefined : definitionLevels };
    left -= count;
  }
}

/** A page with no null is read as one of a required column, which skips a list of all its rows. */
function decodePage(bytes: Uint8Array, header: PageHeader, decoder: Decoder) {
  const [root, field] = decoder.schemaPath;
  const element = { ...field.element, repetition_type: "REQUIRED" } as const;
  const required = { ...decoder, element, schemaPath: [root, { ...field, element }] };
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size } = header;
  if (!first) {
    if (second?.num_nulls !== 0) return readDataPageV2(bytes, header, decoder);
    const skipped = second.definition_levels_byte_length;
    const rest = {
      ...header,
      uncompressed_page_size: uncompressed_page_size - skipped,
      data_page_header_v2: { ...second, definition_levels_byte_length: 0 },
    };
    return readDataPageV2(bytes.subarray(skipped), rest, required);
  }
  const page = decompressPage(bytes, uncompressed_page_size, decoder.codec, decoder.compressors);
  if (field.element.repetition_type === "REQUIRED") return readDataPage(page, first, decoder);
  // The presence of values is run-length encoded, after four bytes that give its own length.
  const reader = { view: new DataView(page.buffer, page.byteOffset, page.length), offset: 4 };
  const isFull = readVarInt(reader) === 2 * first.num_values && page[reader.offset] === 1;
  return isFull
    ? readDataPage(page.subarray(4 + reader.view.getUint32(0, true)), first, required)
    : readDataPage(page, first, decoder);
}
