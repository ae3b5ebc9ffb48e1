import { crc32 } from "node:zlib";

/** Little-endian fields, each given as its size in bytes and its value. */
function fields(...pairs) {
  return Buffer.concat(
    pairs.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** A zip archive without compression, so that its bytes depend on no library's version. */
function zip(files) {
  const [bodies, directory] = [[], []];
  let offset = 0;
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    const common = Buffer.concat([
      fields([2, 20], [2, 0], [2, 0], [2, 0], [2, 33], [4, crc32(data)]),
      fields([4, data.length], [4, data.length], [2, name.length], [2, 0]),
    ]);
    const body = Buffer.concat([fields([4, 0x04034b50]), common, name, data]);
    const place = fields([2, 0], [2, 0], [2, 0], [4, 0], [4, offset]);
    directory.push(Buffer.concat([fields([4, 0x02014b50], [2, 20]), common, place, name]));
    bodies.push(body);
    offset += body.length;
  }
  const [count, listing] = [bodies.length, Buffer.concat(directory)];
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, listing.length]);
  return Buffer.concat([...bodies, listing, end, fields([4, offset], [2, 0])]);
}

function sheetXml(rows) {
  const cell = (value, place) => {
    if (value === null) return "";
    return typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const lines = rows.map((row, i) => {
    const cells = row.map((value, j) => cell(value, `${String.fromCharCode(65 + j)}${i + 1}`));
    return `<row r="${i + 1}">${cells.join("")}</row>`;
  });
  return `<worksheet xmlns="${schemas}/spreadsheetml/2006/main"><sheetData>${lines.join("")}</sheetData></worksheet>`;
}

const schemas = "http://schemas.openxmlformats.org";
const relations = `${schemas}/officeDocument/2006/relationships`;
const link = (id, type, target) =>
  `<Relationship Id="${id}" Type="${relations}/${type}" Target="${target}"/>`;
const links = (inner) =>
  `<Relationships xmlns="${schemas}/package/2006/relationships">${inner}</Relationships>`;
const part = (path, type) =>
  `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;

/** An xlsx file from the rows of each sheet, by name. A sheet has at most 26 columns. */
export function workbook(sheets) {
  const all = Object.entries(sheets).map(([name, rows], index) => {
    return { name, rows, number: index + 1, path: `worksheets/sheet${index + 1}.xml` };
  });
  const each = (xml) => all.map(xml).join("");
  const tabs = each(({ name, number: n }) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`);
  const parts = part("workbook.xml", "sheet.main") + each(({ path }) => part(path, "worksheet"));
  return zip({
    "[Content_Types].xml": `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>${parts}</Types>`,
    "_rels/.rels": links(link("r1", "officeDocument", "xl/workbook.xml")),
    "xl/workbook.xml": `<workbook xmlns="${schemas}/spreadsheetml/2006/main" xmlns:r="${relations}"><sheets>${tabs}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": links(
      each(({ number, path }) => link(`r${number}`, "worksheet", path)),
    ),
    ...Object.fromEntries(all.map(({ path, rows }) => [`xl/${path}`, sheetXml(rows)])),
  });
}
