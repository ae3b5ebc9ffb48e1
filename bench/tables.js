// The files that the command is timed on. Each ends with 100 rows to predict.
import { appendFileSync, writeFileSync } from "node:fs";
import { generator, times } from "conformal-test-utils";
import { strToU8, Zip, ZipDeflate } from "fflate";
import { parquetWriteFile } from "hyparquet-writer";

const BLOCK = 10_000;

export const namesOf = (letter, count) => times(count, (index) => `${letter}${index}`);

/** Blocks of rows with `p` covariates and `q` responses, to five decimals. A gap is null. */
function* blocks(rows, p, q) {
  const random = generator(1);
  const rounded = (values) => values.map((value) => Math.round(1e5 * value) / 1e5);
  for (let made = 0; made < rows; made += BLOCK) {
    const { x, y } = random.linearData(BLOCK, p, q);
    yield x.map((row, i) => rounded([...row, ...y[i]]));
  }
  yield random.matrix(100, p).map((row) => [...rounded(row), ...times(q, () => null)]);
}

export function writeCsv(file, rows, p, q) {
  writeFileSync(file, `${[...namesOf("x", p), ...namesOf("y", q)]}\n`);
  for (const block of blocks(rows, p, q)) {
    appendFileSync(file, block.map((row) => `${row.map((value) => value?.toFixed(5))}\n`).join(""));
  }
}

/** Nullable doubles under Snappy, as pandas writes them. */
export function writeParquet(filename, rows, p, q) {
  const names = [...namesOf("x", p), ...namesOf("y", q)];
  const columnData = names.map((name) => ({ name, type: "DOUBLE", data: [] }));
  for (const block of blocks(rows, p, q)) {
    for (const row of block) for (const [j, value] of row.entries()) columnData[j].data.push(value);
  }
  parquetWriteFile({ filename, columnData, rowGroupSize: 1 << 20 });
}

/** Only the parts that hold the data, with each cell written as Excel writes it. */
export function writeXlsx(file, rows, p, q) {
  writeFileSync(file, "");
  const archive = new Zip((_, bytes) => appendFileSync(file, bytes));
  const part = (name, pieces) => {
    const member = new ZipDeflate(name, { level: 1 });
    archive.add(member);
    for (const piece of pieces) member.push(strToU8(piece));
    member.push(new Uint8Array(0), true);
  };
  let number = 0;
  const line = (values) => {
    number++;
    const cells = values.map((value, j) => {
      const start = `<c r="${String.fromCharCode(65 + j)}${number}"`;
      if (typeof value === "string") return `${start} t="inlineStr"><is><t>${value}</t></is></c>`;
      return value === null ? "" : `${start}><v>${value}</v></c>`;
    });
    return `<row r="${number}" spans="1:${p + q}">${cells.join("")}</row>`;
  };
  function* sheet() {
    yield `<worksheet><sheetData>${line([...namesOf("x", p), ...namesOf("y", q)])}`;
    for (const block of blocks(rows, p, q)) yield block.map(line).join("");
    yield "</sheetData></worksheet>";
  }
  part("xl/workbook.xml", ['<workbook><sheets><sheet name="Data" id="1"/></sheets></workbook>']);
  part("xl/_rels/workbook.xml.rels", [
    '<Relationships><Relationship Id="1" Type="/worksheet" Target="sheet.xml"/></Relationships>',
  ]);
  part("xl/sheet.xml", sheet());
  archive.end();
}

/** One number and one category as covariates, and one response. */
export function writeCategories(file, rows, levels) {
  const lines = generator(1)
    .matrix(rows + 100, 2)
    .map(([x, noise], i) => {
      const level = Math.floor(levels * ((i * 0.6180339887) % 1));
      return `${x.toFixed(5)},k${level},${i < rows ? (x + (level % 7) + noise).toFixed(5) : ""}\n`;
    });
  writeFileSync(file, `x0,kind,y0\n${lines.join("")}`);
}
