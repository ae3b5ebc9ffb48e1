import { plural } from "conformal-core/internal";
import { escapeMarkup } from "../text/escape.js";
import { formatTogether, grouped } from "../text/numbers.js";
import type { ReportTable } from "./options.js";

// A browser lays out this many cells in about a second.
const mostRows = 1000;
const mostCells = 50_000;

function textsOf(row: ReportTable["rows"][number]): string[] {
  const numbers = formatTogether(
    row.map((cell) => (typeof cell === "number" ? cell : NaN)),
    5,
  );
  return row.map((cell, c) => (typeof cell === "number" ? numbers[c] : String(cell ?? "")));
}

/** A field that finds rows, and all of them as data for the page's script, which shows them as text. */
function finderHtml(
  { columns, rows, total = rows.length }: ReportTable,
  findBy: readonly number[],
) {
  const label = escapeMarkup(findBy.map((column) => columns[column]).join(", "));
  const data = JSON.stringify({ findBy, most: mostRows, rows: rows.map(textsOf) });
  const scope = rows.length < total ? ` among the first ${plural(rows.length, "row")}` : "";
  return `<p id="finder" hidden><label>Find by ${label}${scope}: <input type="search"></label> <output class="note"></output></p>
<script type="application/json" id="rows">${data.replaceAll("<", "\\u003c")}</script>`;
}

/** The table as HTML, with a line that says how many rows it leaves out. */
export function tableHtml(given: ReportTable): string {
  const { columns, rows, missed, findBy, total = rows.length } = given;
  const shown = rows.slice(0, Math.min(mostRows, Math.ceil(mostCells / columns.length)));
  const alignment = columns.map((_, column) =>
    shown.some((row) => typeof row[column] === "number") ? ' class="number"' : "",
  );
  const cells = (tag: string, texts: readonly string[], isMissed = false) =>
    `<tr${isMissed ? ' class="missed"' : ""}>${texts.map((text, c) => `<${tag}${alignment[c]}>${escapeMarkup(text)}</${tag}>`).join("")}</tr>`;
  const marked = new Set(missed);
  const body = shown.map((row, index) => cells("td", textsOf(row), marked.has(index)));
  const note =
    shown.length < total
      ? `<p class="note">Showing the first ${grouped(shown.length)} of ${plural(total, "row")}.</p>`
      : "";
  const table = `<table><thead>${cells("th", columns)}</thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
  return `${findBy ? finderHtml(given, findBy) : ""}${note}<div class="table" tabindex="0">${table}</div>`;
}
