import { plural } from "conformal-core/internal";
import { escapeMarkup } from "../text/escape.js";
import { formatTogether, grouped } from "../text/numbers.js";
import type { ReportTable } from "./options.js";

// A browser lays out this many cells in about a second.
const mostRows = 1000;
const mostCells = 50_000;

/** The table as HTML, with a line that says how many rows it leaves out. */
export function tableHtml({ columns, rows, missed, total = rows.length }: ReportTable): string {
  const shown = rows.slice(0, Math.min(mostRows, Math.ceil(mostCells / columns.length)));
  const alignment = columns.map((_, column) =>
    shown.some((row) => typeof row[column] === "number") ? ' class="number"' : "",
  );
  const cells = (tag: string, texts: readonly string[], isMissed = false) =>
    `<tr${isMissed ? ' class="missed"' : ""}>${texts.map((text, c) => `<${tag}${alignment[c]}>${escapeMarkup(text)}</${tag}>`).join("")}</tr>`;
  const marked = new Set(missed);
  const body = shown.map((row, index) => {
    const numbers = formatTogether(
      row.map((cell) => (typeof cell === "number" ? cell : NaN)),
      5,
    );
    return cells(
      "td",
      row.map((cell, c) => (typeof cell === "number" ? numbers[c] : String(cell ?? ""))),
      marked.has(index),
    );
  });
  const note =
    shown.length < total
      ? `<p class="note">Showing the first ${grouped(shown.length)} of ${plural(total, "row")}.</p>`
      : "";
  const table = `<table><thead>${cells("th", columns)}</thead><tbody>\n${body.join("\n")}\n</tbody></table>`;
  return `${note}<div class="table" tabindex="0">${table}</div>`;
}
