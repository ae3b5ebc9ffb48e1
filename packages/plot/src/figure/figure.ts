import { ConformalError } from "conformal-core";
import type { FigureOptions } from "../input/options.js";
import { oneLine } from "../text/escape.js";
import { type Font, fontFamily } from "../text/width.js";
import { drawLegend, type Key } from "./legend.js";
import { ink, muted } from "./palette.js";
import { drawPanelGrid, type PanelGrid, reflow, shareNumberFormat } from "./panel-grid.js";
import { append, appendGroup, appendText, svgNamespace, textBlock } from "./svg.js";

/** A sentence, or nothing where it does not apply. */
export type Note = string | false | undefined;

/** What a figure shows, before it is laid out. */
export interface Content extends PanelGrid {
  /** For screen readers. */
  description: string;
  /** One that does not apply is `false`. */
  keys: (Key | false)[];
  /** Sentences under the panels: how to read them, and what they leave out. */
  notes: Note[];
  /** The width that suits the content, where the user sets none. */
  width: number;
}

const margin = 12;

const sources = new WeakMap<SVGSVGElement, { content: Content; options: FigureOptions }>();

/** A figure laid out anew in a smaller width; nothing if it fits already, or was not drawn here. */
export function narrowed(figure: SVGSVGElement, width: number): SVGSVGElement | undefined {
  const source = sources.get(figure);
  if (!source || Number(figure.getAttribute("width")) <= width) return undefined;
  return drawFigure(source.content, { ...source.options, width });
}

/** Lays out titles, legend, panels and notes as one SVG element. */
export function drawFigure(content: Content, options: FigureOptions): SVGSVGElement {
  const document = options.document ?? globalThis.document;
  if (typeof document?.createElementNS !== "function") {
    throw new ConformalError(
      "unsupported",
      'There is no document to draw in. In Node, import from "conformal-plot/node"; ' +
        "elsewhere, pass a DOM document as the document option.",
    );
  }
  const svg = document.createElementNS(svgNamespace, "svg");
  const background = append(svg, "rect", { fill: "#ffffff" });
  const header = appendGroup(svg, margin, margin);
  const body = append(svg, "g");
  const footer = appendGroup(svg, margin, margin);
  // The panels come first, since they may need more width than was asked for.
  const width = (options.width ?? content.width) - 2 * margin;
  const formatted = shareNumberFormat(content.rows);
  const rows = options.width === undefined ? formatted : reflow(formatted, width);
  const panels = drawPanelGrid(body, { ...content, rows }, width, options.aspect);

  let top = 0;
  const write = (parent: Element, text = "", font: Font, color: string, maxLines: number) => {
    const block = textBlock(text, panels.width, font, maxLines);
    appendText(parent, block, 0, top, { color });
    if (block.height > 0) top += block.height + 4;
  };
  write(header, options.title, { size: 15, bold: true }, ink, 3);
  write(header, options.subtitle, { size: 12 }, muted, 6);
  const keys = content.keys.filter((key) => key !== false);
  const notes = content.notes.filter(Boolean).join(" ");
  if (keys.length > 0) top += drawLegend(appendGroup(header, 0, top + 2), keys, panels.width) + 12;
  body.setAttribute("transform", `translate(${margin},${margin + top})`);
  top += panels.height + (notes ? 8 : 0);
  write(footer, notes, { size: 11 }, muted, 40);

  const size = { width: panels.width + 2 * margin, height: Math.ceil(top + 2 * margin) };
  for (const [name, value] of Object.entries(size)) background.setAttribute(name, String(value));
  const attributes = {
    ...size,
    viewBox: `0 0 ${size.width} ${size.height}`,
    role: "img",
    "aria-label": oneLine(options.title ?? content.description),
    "font-family": fontFamily,
    fill: ink,
    style: "max-width:100%;height:auto",
  };
  for (const [name, value] of Object.entries(attributes)) svg.setAttribute(name, String(value));
  sources.set(svg, { content, options });
  return svg;
}
