import { invalidData } from "conformal-core/internal";
import { svgNamespace } from "../figure/svg.js";
import { escapeMarkup } from "../text/escape.js";

const [elementNode, textNode] = [1, 3];

// linkedom's own output follows HTML's rules, which leave < and & in an attribute as they are.
function serialize(node: Node, extra = ""): string {
  if (node.nodeType === textNode) return escapeMarkup(node.textContent ?? "");
  if (node.nodeType !== elementNode) return "";
  const { localName, attributes, childNodes } = node as Element;
  const written = [...attributes]
    .filter(({ name }) => name !== "xmlns")
    .map(({ name, value }) => ` ${name}="${escapeMarkup(value)}"`);
  const content = [...childNodes].map((child) => serialize(child)).join("");
  return `<${localName}${extra}${written.join("")}${content ? `>${content}</${localName}>` : "/>"}`;
}

/**
 * The text of an SVG file that shows the figure. It holds only vector shapes and text, and can also
 * stand inside an HTML page.
 *
 * @throws ConformalError if `figure` is not an SVG element.
 */
export function toSvg(figure: SVGSVGElement): string {
  if (figure?.localName !== "svg") {
    throw invalidData(
      "The figure must be the SVG element that a plot function, such as plotRegions, returned.",
    );
  }
  return `${serialize(figure, ` xmlns="${svgNamespace}"`)}\n`;
}
