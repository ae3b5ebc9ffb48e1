// Reads a figure as a person does: by its words, by its tick labels, and by its pixels.
import { Resvg } from "@resvg/resvg-js";
import { expect } from "vitest";
import { toSvg } from "../src/node.js";

const contents = (root, selector) => [...root.querySelectorAll(selector)].map((e) => e.textContent);

/** All that is written on the figure, with wrapped lines joined. */
export const words = (figure) => contents(figure, "text").join(" ");

export const hoverTexts = (figure) => contents(figure, "title");

export const tickLabels = (root, side) =>
  [...root.querySelectorAll(`[aria-label="${side}-axis tick label"] text`)].map((text) =>
    [...text.childNodes].map((line) => line.textContent).join("/"),
  );

function offsetOf(element) {
  if (element.localName === "svg") return [0, 0];
  const [, x = 0, y = 0] = /translate\((.+?),(.+?)\)/.exec(element.getAttribute("transform")) ?? [];
  const outer = offsetOf(element.parentNode);
  return [outer[0] + Number(x), outer[1] + Number(y)];
}

/** From a value to its pixel, by a straight line through the first and last labelled tick. */
function scaleOf(panel, side) {
  const ticks = [...panel.querySelectorAll(`[aria-label="${side}-axis tick label"] text`)]
    .map((text) => ({
      value: Number(text.textContent.replace("−", "-").replaceAll(",", "")),
      pixel: offsetOf(text)[side === "x" ? 0 : 1],
    }))
    .filter(({ value }) => !Number.isNaN(value));
  const [first, last] = [ticks[0], ticks.at(-1)];
  return (value) =>
    first.pixel + ((value - first.value) / (last.value - first.value)) * (last.pixel - first.pixel);
}

export function panelsOf(figure) {
  return [...figure.querySelectorAll('[aria-label="x-axis tick"]')].map(({ parentNode: panel }) => {
    const [left, top] = offsetOf(panel);
    const frame = panel.querySelector('[aria-label="frame"]');
    const [width, height] = ["width", "height"].map((name) => Number(frame.getAttribute(name)));
    return {
      element: panel,
      left,
      top,
      right: left + width,
      bottom: top + height,
      x: (value) => scaleOf(panel, "x")(value),
      y: (value) => scaleOf(panel, "y")(value),
    };
  });
}

/** The colour at each pixel, without the grey lines at the ticks. */
export function paint(figure) {
  const svg = toSvg(figure).replaceAll('stroke="#ebebeb"', 'stroke="none"');
  const fitTo = { mode: "zoom", value: 2 } as const;
  const { pixels, width } = new Resvg(svg, { fitTo, font: { loadSystemFonts: false } }).render();
  const rgb = (x, y) => {
    const start = 4 * (Math.floor(2 * y) * width + Math.floor(2 * x));
    return [...pixels.subarray(start, start + 3)];
  };
  return {
    rgb,
    isInked: (x, y) => rgb(x, y).some((channel) => channel < 255),
    lightness: (x, y) => rgb(x, y).reduce((sum, channel) => sum + channel),
  };
}

/** The places of the signs in a panel that have a given colour as `fill` or `stroke`. */
export function signsOf(panel, attribute, color) {
  const selector = `[aria-label="dot"][${attribute}="${color}"] > *`;
  return [...panel.element.querySelectorAll(selector)].map((sign) => {
    const [x, y] = offsetOf(sign);
    return [x + Number(sign.getAttribute("cx")), y + Number(sign.getAttribute("cy"))];
  });
}

export const crossesOf = (panel) => signsOf(panel, "stroke", "#a50f15");

export const arrowsOf = (panel) =>
  panel.element
    .querySelectorAll('[aria-label="dot"]')
    .flatMap((group) =>
      /^translate\((-?5,0|0,-?5)\)$/.test(group.getAttribute("transform"))
        ? [...group.children]
        : [],
    );

/** Matches the ConformalError with this code whose message holds `part`. */
export const failure = (code, part) =>
  expect.objectContaining({ name: "ConformalError", code, message: expect.stringContaining(part) });
