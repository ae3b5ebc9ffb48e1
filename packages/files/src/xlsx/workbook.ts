import { posix } from "node:path";
import { option, say } from "conformal-core/internal";
import {
  badUsage,
  type Cell,
  count,
  limits,
  list,
  looseName,
  quote,
  suggestion,
  type Table,
  tooLarge,
} from "conformal-table/internal";
import type { Member } from "../bytes/archive.js";
import { unreadable } from "../failure.js";
import { fileLimits, overLimit } from "../limits.js";
import { matchCount, searchedLines } from "../sheet/header.js";
import { SheetReader } from "../sheet/sheet.js";
import { readFormats } from "./formats.js";
import { type Book, readSharedStrings, visitRows } from "./rows.js";
import { mergeFiller, surveySheet } from "./survey.js";
import { elementsOf } from "./xml.js";

type Parts = Map<string, Member>;

/** A tab of a workbook. One that holds only a chart has no part with cells. */
interface Sheet {
  name: string;
  part?: Member;
}

/** Reads one sheet of an xlsx workbook, as a stream. */
export async function readWorkbook(table: Table, parts: Parts): Promise<Table> {
  const { name } = table;
  const xml = [...parts].filter(([path]) => /\.(?:xml|rels)$/.test(path));
  if (xml.reduce((sum, [, { size }]) => sum + size, 0) > fileLimits.workbookBytes) {
    throw overLimit(`${name} unpacks to`, fileLimits.workbookBytes, "Save the sheet as CSV.");
  }
  try {
    const { sheets, book, calculatesOnOpening } = await openBook(new Map(xml));
    const part = await chooseSheet(sheets, book, table);
    if (part) await readSheet(part, book, calculatesOnOpening, table);
    return table;
  } catch (error) {
    throw unreadable(error, name, "xlsx", "workbook");
  }
}

async function openBook(parts: Parts) {
  if (!parts.has("xl/workbook.xml")) throw new Error("it has no workbook in XML");
  const elements = await elementsOf(parts.get("xl/workbook.xml"));
  const links = (await elementsOf(parts.get("xl/_rels/workbook.xml.rels")))(
    "Relationships/Relationship",
  );
  const partOf = (type: string, id?: string) => {
    const link = links.find(({ Type, Id }) => Type?.endsWith(`/${type}`) && (id ?? Id) === Id);
    return link && parts.get(posix.resolve("/xl", link.Target ?? "").slice(1));
  };
  const isOn = (element: string, attribute: string) =>
    elements(`workbook/${element}`).some((found) => /^(?:1|true)$/.test(found[attribute] ?? ""));
  const book: Book = {
    strings: await readSharedStrings(partOf("sharedStrings") ?? parts.get("xl/sharedStrings.xml")),
    formats: await readFormats(partOf("styles") ?? parts.get("xl/styles.xml")),
    startsIn1904: isOn("workbookPr", "date1904"),
  };
  const sheets = elements("sheets/sheet").map(({ name = "", id = "" }) => ({
    name,
    part: partOf("worksheet", id),
  }));
  return { sheets, book, calculatesOnOpening: isOn("calcPr", "fullCalcOnLoad") };
}

async function readSheet(part: Member, book: Book, calculatesOnOpening: boolean, table: Table) {
  const { merges, isCalculated } = await surveySheet(part);
  // Where a workbook asks to be calculated on opening, XlsxWriter saves 0 for each formula.
  const hasPlaceholders = calculatesOnOpening && !isCalculated;
  const fillMerged = mergeFiller(merges);
  const reader = new SheetReader(table);
  let spanned = 0;
  await visitRows(part, { ...book, hasPlaceholders }, (cells, row) => {
    fillMerged(cells, row);
    spanned += cells.length;
    if (spanned > limits.cells) {
      throw tooLarge(
        `${table.name} spans over the limit of ${count(limits.cells, "cell")}. Delete stray cells far from the table.`,
      );
    }
    reader.add(cells, row);
  });
  reader.finish();
}

/** The sheet that the flag names, or else the only one that holds the expected columns. */
async function chooseSheet(sheets: Sheet[], book: Book, { name: file, options }: Table) {
  const { sheet: wanted, expected } = options;
  const namesOf = (some: Sheet[]) => some.map(({ name }) => name);
  if (wanted !== undefined) {
    const found =
      sheets.find(({ name }) => looseName(name) === looseName(wanted)) ??
      sheets[Number(wanted) - 1];
    if (found?.part) return found.part;
    const others = namesOf(sheets.filter(({ part }) => part));
    throw badUsage(
      say`${file} has no sheet ${found ? `of cells called ${quote(found.name)}` : quote(wanted)} (for ${option("sheet")}).`,
      `${suggestion(wanted, others)} Its sheets are ${list(others.map(quote))}.`,
    );
  }
  const filled: (Sheet & { matches: number })[] = [];
  for (const { name, part } of sheets) {
    const top: Cell[][] = [];
    const isDone = () => top.length >= searchedLines;
    if (part) await visitRows(part, book, (cells) => isDone() || top.push(cells), isDone);
    const matches = Math.max(...top.map((cells) => matchCount(cells, expected)));
    if (top.length > 0) filled.push({ name, part, matches });
  }
  if (filled.length <= 1) return filled[0]?.part;
  const most = Math.max(...filled.map(({ matches }) => matches));
  const best = filled.filter(({ matches }) => matches === most);
  if (best.length > 1) {
    throw badUsage(
      say`${file} has several sheets: ${list(namesOf(best).map(quote))}. Choose one with ${option("sheet")}.`,
    );
  }
  options.notes.push(
    say`Read the sheet ${quote(best[0].name)} of ${file}. ${option("sheet")} chooses another.`,
  );
  return best[0].part;
}
