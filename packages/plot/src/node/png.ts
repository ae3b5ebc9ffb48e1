import { createRequire } from "node:module";
import { ConformalError } from "conformal-core";
import { plural } from "conformal-core/internal";
import { checkOptions, is } from "../input/options.js";
import { toSvg } from "./svg.js";

/** The options of {@link toPng}. */
export interface PngOptions {
  /**
   * Image pixels per pixel of the figure, from 0.25 to 16. The default is 3, which prints a figure
   * of 720 pixels 18 cm wide at 300 dpi; it is lower for a figure too large for that.
   */
  scale?: number;
}

const require = createRequire(import.meta.url);
const usualPixels = 16e6;
const mostPixels = 100e6;

/** Anything but Latin, Greek, Cyrillic, punctuation and the few signs that figures use. */
const beyondArimo = /[^\s -\u052f\u1e00-\u206f⁰⁴-⁹⁻€−∞≤≥\ufffd]/u;

/**
 * The bytes of a PNG file that shows the figure. Latin, Greek and Cyrillic text is set in a font
 * that comes with this package; other scripts need a font on the machine.
 *
 * @throws ConformalError if the image would have more than 100 million pixels.
 */
export function toPng(figure: SVGSVGElement, options: PngOptions = {}): Uint8Array {
  checkOptions("toPng", options, { scale: is.between(0.25, 16) });
  const svg = toSvg(figure);
  const area = Number(figure.getAttribute("width")) * Number(figure.getAttribute("height"));
  const scale = options.scale ?? Math.max(1, Math.min(3, Math.sqrt(usualPixels / area)));
  if (area * scale ** 2 > mostPixels) {
    throw new ConformalError(
      "too-large",
      `The PNG would have more than ${plural(mostPixels, "pixel")}. Lower the scale, or write an SVG.`,
    );
  }
  // Loaded here, so that SVG and HTML output work on a platform that has no build of resvg.
  const { Resvg }: typeof import("@resvg/resvg-js") = require("@resvg/resvg-js");
  const fontFiles = ["400Regular", "700Bold"].map((weight) =>
    require.resolve(`@expo-google-fonts/arimo/${weight}/Arimo_${weight}.ttf`),
  );
  const font = { fontFiles, defaultFontFamily: "Arimo", loadSystemFonts: beyondArimo.test(svg) };
  return new Resvg(svg, { font, fitTo: { mode: "zoom", value: scale }, logLevel: "off" })
    .render()
    .asPng();
}
