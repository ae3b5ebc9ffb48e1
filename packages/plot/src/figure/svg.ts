import * as Plot from "@observablehq/plot";
import { type Range, tickFont } from "../axes/axis.js";
import { oneLine } from "../text/escape.js";
import { type Font, heldWidth } from "../text/width.js";
import { wrap } from "../text/wrap.js";
import { ink } from "./palette.js";
import type { Frame } from "./panel.js";

export const svgNamespace = "http://www.w3.org/2000/svg";

/** A hundredth of a pixel is finer than any printer, and makes files half the size. */
function rounded(geometry: string): string {
  return geometry.replace(/-?\d+\.\d{3,}(e-?\d+)?/g, (digits) => `${+Number(digits).toFixed(2)}`);
}

/** Adds an SVG element. */
export function append(
  parent: Element,
  tag: string,
  attributes: Record<string, string | number> = {},
): Element {
  const element = parent.ownerDocument.createElementNS(svgNamespace, tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, rounded(String(value)));
  }
  return parent.appendChild(element);
}

/** Adds a group whose origin is at (x, y). */
export function appendGroup(parent: Element, x: number, y: number, turn = 0): Element {
  return append(parent, "g", {
    transform: `translate(${x},${y})${turn ? ` rotate(${turn})` : ""}`,
  });
}

const bareScale = (domain: Range) => ({ type: "linear", domain, axis: null }) as const;

/** Draws in a frame with Plot and moves the marks into `parent`, without Plot's own root and style sheet. */
export function appendPlot(parent: Element, frame: Frame, marks: Plot.Markish[], clip?: boolean) {
  const scaled = { ...frame, x: bareScale(frame.x), y: bareScale(frame.y), margin: 0 };
  const plot = Plot.plot({ ...scaled, marks, clip, document: parent.ownerDocument });
  for (const element of plot.querySelectorAll("*")) {
    for (const { name, value } of [...element.attributes]) {
      const short = rounded(value);
      if (short !== value) element.setAttribute(name, short);
    }
  }
  for (const text of plot.querySelectorAll('[aria-label$="tick label"] text')) {
    const held = text.children.length === 0 && heldWidth(text.textContent ?? "", tickFont);
    for (const [name, value] of Object.entries(held)) text.setAttribute(name, rounded(`${value}`));
  }
  const group = append(parent, "g", { "text-anchor": "middle" });
  for (const child of [...plot.children]) {
    if (child.localName !== "style") group.appendChild(child);
  }
}

/** Text broken into lines, whose size is known before it is placed. */
export type TextBlock = ReturnType<typeof textBlock>;

const lineHeight = (font: Font) => Math.ceil(font.size * 1.25);

/** Lays text out in a given width. */
export function textBlock(text: string, width: number, font: Font, maxLines?: number) {
  const lines = wrap(text, width, font, maxLines);
  return { text, lines, font, height: lines.length * lineHeight(font) };
}

/** Adds a block of text with its top at `y`. A shortened text shows in full on hover. */
export function appendText(
  parent: Element,
  { text, lines, font }: TextBlock,
  x: number,
  y: number,
  { anchor = "start", color = ink } = {},
): void {
  if (lines.length === 0) return;
  const group = append(parent, "g", {
    "font-size": font.size,
    "text-anchor": anchor,
    fill: color,
    ...(font.bold && { "font-weight": "bold" }),
  });
  if (lines.some((line) => line.includes("…"))) append(group, "title").textContent = oneLine(text);
  for (const [index, line] of lines.entries()) {
    const baseline = y + index * lineHeight(font) + font.size * 0.95;
    append(group, "text", { x, y: baseline, ...heldWidth(line, font) }).textContent = line;
  }
}

/** Adds an axis's label, which reads upward. `x` is its left edge, and `y` its middle. */
export function appendUpright(parent: Element, label: TextBlock, x: number, y: number): void {
  appendText(appendGroup(parent, x, y, -90), label, 0, 0, { anchor: "middle" });
}
