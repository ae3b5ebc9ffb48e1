import { grouped } from "conformal-core/internal";
import { narrowed } from "../figure/figure.js";
import { toSvg } from "../node/svg.js";
import { escapeMarkup } from "../text/escape.js";
import type { ReportOptions } from "./options.js";
import { phoneWidth } from "./page.js";

/** The characters that the pictures of single cases may take, so that the page can still be mailed. */
const roomForCases = 8e6;
/** One drawing of this width serves a desk and a phone. */
const caseWidth = 460;

/** A figure comes twice where shrinking it to a phone would leave its text too small to read. */
export function figureHtml(figure: SVGSVGElement): string {
  const wide = toSvg(figure);
  const narrow = narrowed(figure, phoneWidth);
  if (!narrow) return `<figure>${wide}</figure>`;
  return `<figure class="wide">${wide}</figure>\n<figure class="narrow">${toSvg(narrow)}</figure>`;
}

/** The opening picture, and a list from which to put that of any one case in its place. */
export function chooserHtml(opening: string, cases: ReportOptions["cases"]): string {
  if (!cases || cases.names.length < 2) return opening;
  const { names, draw } = cases;
  const pictures: string[] = [];
  for (let size = 0; size < roomForCases && pictures.length < names.length; ) {
    const svg = toSvg(draw(pictures.length, { width: caseWidth }));
    pictures.push(`<figure>${svg}</figure>`);
    size += svg.length;
  }
  const listed = [...(opening ? ["Overview"] : []), ...names.slice(0, pictures.length)];
  const options = listed.map((name) => `<option>${escapeMarkup(name)}</option>`);
  const rest =
    pictures.length < names.length
      ? `<span class="note">The first ${grouped(pictures.length)} of ${grouped(names.length)} have a picture. Find the others in the table.</span>`
      : "";
  return [
    `<p class="controls" hidden><label>Show <select autocomplete="off">${options.join("")}</select></label> ${rest}</p>`,
    ...[opening, ...pictures]
      .filter(Boolean)
      .map((html, at) => `<div class="choice"${at > 0 ? " hidden" : ""}>${html}</div>`),
  ].join("\n");
}
