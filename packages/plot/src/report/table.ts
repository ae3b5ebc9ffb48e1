import { grouped, plural } from "conformal-core/internal";
import { toCsv } from "conformal-files/internal/csv";
import { escapeMarkup } from "../text/escape.js";
import { formatTogether } from "../text/numbers.js";
import type { ReportTable } from "./options.js";

type Row = ReportTable["rows"][number];

// A browser lays out this many cells in about a second.
const mostRows = 1000;
const mostCells = 50_000;

function textsOf(row: Row): string[] {
  const numbers = formatTogether(
    row.map((cell) => (typeof cell === "number" ? cell : NaN)),
    5,
  );
  return row.map((cell, c) => (typeof cell === "number" ? numbers[c] : String(cell ?? "")));
}

/** Some rows as they are read. A column of numbers stands to the right. */
export function cellsHtml({ columns, rows, missed }: ReportTable): string {
  const isNumber = (cell: Row[number]) =>
    typeof cell === "number" || /^-?\d+(\.\d+)?%?$/.test(`${cell}`);
  const alignment = columns.map((_, c) =>
    rows.some((row) => isNumber(row[c])) ? ' class="number"' : "",
  );
  const cells = (tag: string, texts: readonly string[], isMissed = false) =>
    `<tr${isMissed ? ' class="missed"' : ""}>${texts.map((text, c) => `<${tag}${alignment[c]}>${escapeMarkup(text)}</${tag}>`).join("")}</tr>`;
  const marked = new Set(missed);
  const body = rows.map((row, index) => cells("td", textsOf(row), marked.has(index)));
  const table = `<table><thead>${cells("th", columns)}</thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
  return `<div class="table" tabindex="0">${table}</div>`;
}

/** All the rows for the page's script, and the CSV line of each that is more than its texts joined. */
function dataHtml({ columns, rows, missed, findBy }: ReportTable, most: number): string {
  const texts = rows.map(textsOf);
  const [header, ...all] = toCsv({ columns, rows: () => rows });
  const lines = Object.fromEntries(
    [...all.entries()].filter(([at, line]) => line !== `${texts[at].join(",")}\n`),
  );
  const data = JSON.stringify({ findBy, most, rows: texts, missed, header, lines });
  return `<script type="application/json" id="rows">${data.replaceAll("<", "\\u003c")}</script>`;
}

/** The first page of the table, and the means to search, turn and save it. */
export function tableHtml(table: ReportTable): string {
  const { columns, rows, findBy, total = rows.length } = table;
  const most = Math.min(mostRows, Math.ceil(mostCells / columns.length));
  const label = findBy ? `Find by ${findBy.map((column) => columns[column]).join(", ")}` : "Search";
  const status =
    rows.length > most ? `Showing the first ${grouped(most)} of ${plural(total, "row")}.` : "";
  const lacking =
    rows.length < total
      ? `<p class="note">This page holds the first ${grouped(rows.length)} of ${plural(total, "row")}.</p>`
      : "";
  return `<p class="controls" hidden><label>${escapeMarkup(label)} <input id="search" type="search"></label>
<button id="save">Save as CSV</button> <span><button id="back">Previous</button> <button id="next">Next</button></span></p>
<p class="note" id="status" role="status">${status}</p>${lacking}
<div class="rows">${cellsHtml({ ...table, rows: rows.slice(0, most) })}</div>${dataHtml(table, most)}`;
}
